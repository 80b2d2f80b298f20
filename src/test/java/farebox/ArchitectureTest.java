package farebox;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import farebox.engine.model.Scenario;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Scenario.class.getProtectionDomain().getCodeSource().getLocation());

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
