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
import java.util.List;
import java.util.Set;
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
      method:             sales
      simulation:         sales pricing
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
      live:               controls sales method policy policy.auto run catalogue pricing simulation solver.fluid
      timetable:          validation
      season:             sales method pricing validation history forecast controls catalogue policy policy.auto policy.baseline
      history:            validation
      experiment:         history
      report:             live
      example:            method policy policy.baseline sales simulation history
      forecast:           sales history simulation timetable validation solver.smooth
      """;

  /** What each package of the formats may use of the others, besides {@code file}. */
  private static final String FORMAT =
      """
      file, document, benchmark:
      table, scenario: document
      gtfs, sales:     table
      run:             document table scenario
      workbook:        document table scenario
      booking:         document table run sales
      forecast:        table scenario
      season:          table run sales
      timetable:       table scenario forecast gtfs
      """;

  /** The parts of the server that every feature may use unless that makes a cycle. */
  private static final List<String> SERVER_FOUNDATIONS =
      List.of("database", "web", "clock", "account", "job");

  /** Which other features each feature of the server may use. A new feature adds its row. */
  private static final String SERVER =
      """
      database, web, clock, account, job, scenario, help:
      run:       scenario
      timetable: scenario
      estimate:  scenario
      home:      scenario run
      sweep:     scenario run
      schedule:  scenario run
      departure: scenario run
      line:      scenario departure estimate
      """;

  /** The packages that only the engine itself may use. */
  private static final String[] INTERNAL = {"farebox.engine.solver..", "farebox.engine.policy.*.."};

  @Test
  void eachPackageOfTheEngineUsesOnlyWhatItMay() {
    assertThat(new AllowedUses("farebox.engine", FOUNDATIONS, ENGINE).breaches(PRODUCT)).isEmpty();
  }

  @Test
  void eachFormatUsesOnlyWhatItMay() {
    assertThat(new AllowedUses("farebox.format", List.of("file"), FORMAT).breaches(PRODUCT))
        .isEmpty();
  }

  @Test
  void eachFeatureOfTheServerUsesOnlyWhatItMay() {
    assertThat(new AllowedUses("farebox.server", SERVER_FOUNDATIONS, SERVER).breaches(PRODUCT))
        .isEmpty();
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
  void noTwoClassesShareAName() {
    assertThat(
            PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
        .allMatch(each -> each.isAnnotatedWith(NullMarked.class));
  }
}
