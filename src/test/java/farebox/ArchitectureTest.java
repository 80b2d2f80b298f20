package farebox;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import farebox.engine.demand.LogitDemand;
import farebox.engine.demand.SegmentDemand;
import farebox.engine.demand.WillingnessDemand;
import farebox.engine.model.Demand;
import farebox.engine.model.Scenario;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Scenario.class.getProtectionDomain().getCodeSource().getLocation());

  /** The engine's foundations, which every package may use unless that makes a cycle. */
  private static final List<String> FOUNDATIONS =
      List.of("model", "compiled", "demand", "numeric", "text", "work");

  /** What each package of the engine, with those below it, may use besides the foundations. */
  private static final String ENGINE =
      """
      model, compiled, demand, numeric, text, work, pricing, solver.lp, solver.smooth, solver.emsr:
      validation, sales:  pricing
      method, simulation: sales
      solver.assortment:  sales solver.lp
      solver.ladder:      sales method solver.lp
      solver.dp:          sales method solver.assortment solver.ladder
      solver.lagrangian:  sales method solver.assortment solver.dp
      solver.refined:     sales method solver.assortment solver.dp simulation
      solver.fluid:       sales pricing solver.smooth
      solver.network:     sales method pricing solver.smooth solver.fluid
      bound:              sales method solver
      policy:             sales method solver.fluid
      policy.seatvalue:   sales method policy solver
      policy.baseline, policy.coach, policy.markup, policy.network: sales method policy solver pricing
      policy.ladder, policy.choice: sales method policy policy.seatvalue solver simulation
      policy.auto:        sales method policy policy.seatvalue solver simulation policy.baseline policy.coach policy.network
      controls:           pricing sales method policy
      catalogue:          controls method bound policy policy.auto policy.baseline policy.coach policy.ladder policy.markup policy.choice policy.network
      explain:            sales method policy pricing validation
      run:                sales method policy bound catalogue simulation validation
      sweep:              method policy run pricing simulation validation
      live:               sales method policy run catalogue pricing simulation solver.fluid
      timetable:          validation
      season:             sales method pricing validation history forecast controls catalogue policy policy.auto policy.baseline
      history:            validation
      forecast:           sales history simulation timetable validation solver.smooth
      """;

  /** The packages that only the engine itself may use. */
  private static final String[] INTERNAL = {"farebox.engine.solver..", "farebox.engine.policy.*.."};

  @Test
  void eachPackageOfTheEngineUsesOnlyWhatItMay() {
    Map<String, List<String>> allowed = new HashMap<>();
    ENGINE
        .lines()
        .map(line -> line.split(":", -1))
        .forEach(
            sides -> {
              for (String user : sides[0].split(", ")) {
                allowed.put(user, List.of(sides[1].strip().split(" ")));
              }
            });
    Set<String> forbidden = new TreeSet<>();
    for (JavaClass user : PRODUCT) {
      rowOf(user, allowed.keySet())
          .ifPresent(
              from ->
                  user.getDirectDependenciesFromSelf().stream()
                      .flatMap(use -> rowOf(use.getTargetClass(), allowed.keySet()).stream())
                      .filter(to -> !to.equals(from) && !FOUNDATIONS.contains(to))
                      .filter(to -> !allowed.get(from).contains(to))
                      .filter(
                          to -> !(to.startsWith("solver.") && allowed.get(from).contains("solver")))
                      .forEach(to -> forbidden.add(from + " uses " + to)));
    }
    assertThat(forbidden).isEmpty();
  }

  /** The most specific row of an engine class. A package without a row fails the test. */
  private static Optional<String> rowOf(JavaClass type, Set<String> rows) {
    String name = type.getPackageName() + ".";
    if (!name.startsWith("farebox.engine.")) {
      return Optional.empty();
    }
    return Optional.of(
        rows.stream()
            .filter(row -> name.startsWith("farebox.engine." + row + "."))
            .max(Comparator.comparingInt(String::length))
            .orElseThrow(() -> new AssertionError("List what " + name + " may use.")));
  }

  @Test
  void solversAndPapersStayInsideTheEngine() {
    noClasses()
        .that()
        .resideOutsideOfPackage("farebox.engine..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(INTERNAL)
        .check(PRODUCT);
  }

  @Test
  void fewClassesKnowTheKindsOfDemandApart() {
    Set<String> kinds =
        Set.of(
            LogitDemand.class.getName(),
            WillingnessDemand.class.getName(),
            Demand.Logit.class.getName(),
            Demand.Willingness.class.getName());
    Set<String> dispatchers = Set.of(Demand.class.getName(), SegmentDemand.class.getName());
    assertThat(
            PRODUCT.stream()
                .filter(
                    type ->
                        !type.getPackageName().equals("farebox.engine.demand")
                            && !type.isEquivalentTo(Demand.class))
                .filter(
                    type ->
                        type.getInstanceofChecks().stream()
                                .anyMatch(check -> kinds.contains(check.getRawType().getName()))
                            || type.getReferencedClassObjects().stream()
                                .anyMatch(literal -> kinds.contains(literal.getValue().getName()))
                            || type.getMethodCallsFromSelf().stream()
                                .anyMatch(
                                    call ->
                                        dispatchers.contains(call.getTargetOwner().getName())
                                            && Set.of("match", "visit").contains(call.getName())))
                .map(JavaClass::getSimpleName))
        .containsExactlyInAnyOrder(
            "Requirement", "DemandChecks", "MarketDemand", "ForecastWriter", "ForecastTables");
  }

  @Test
  void importsRunOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("cli")
        .definedBy("farebox.cli..")
        .layer("server")
        .definedBy("farebox.server..")
        .layer("format")
        .definedBy("farebox.format..")
        .layer("engine")
        .definedBy("farebox.engine..")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("server")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("format")
        .mayOnlyBeAccessedByLayers("cli", "server")
        .ensureAllClassesAreContainedInArchitecture()
        .check(PRODUCT);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("farebox.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theEngineIsPlainJavaWithoutInputOrOutput() {
    noClasses()
        .that()
        .resideInAPackage("farebox.engine..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "com.fasterxml..",
            "picocli..",
            "java.io..",
            "java.nio.file..",
            "java.net..",
            "java.sql..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheServerKnowsQuarkus() {
    noClasses()
        .that()
        .resideOutsideOfPackage("farebox.server..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.quarkus..", "io.vertx..", "jakarta..", "org.hibernate..")
        .check(PRODUCT);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
        .allMatch(each -> each.isAnnotatedWith(NullMarked.class));
  }
}
