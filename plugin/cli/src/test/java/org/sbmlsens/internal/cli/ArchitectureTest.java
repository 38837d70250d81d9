package org.sbmlsens.internal.cli;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Data flows one way: file, importer, network, engine, result, output. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/testmodels/"))
          .importPackages("org.sbmlsens");

  private static final String[] API = {
    "org.sbmlsens", "org.sbmlsens.study", "org.sbmlsens.spi", "org.sbmlsens.diagnostic"
  };
  private static final String[] NETWORK = internal("network");
  private static final String[] IMPORT = internal("file", "markup", "comp", "importer");
  private static final String[] SIMULATION =
      internal(
          "ensemble",
          "graph",
          "integrator",
          "code",
          "process",
          "path",
          "kernel",
          "simulator",
          "coupling",
          "random");
  private static final String[] ESTIMATION_IN_ORDER = {
    "statistics",
    "structure",
    "question",
    "ode",
    "guide",
    "sampling",
    "estimator",
    "difference",
    "likelihood",
    "result",
    "steady",
    "engine"
  };
  private static final String[] ESTIMATION = internal(ESTIMATION_IN_ORDER);
  private static final String[] WIRING =
      join(internal("analysis", "wiring"), new String[] {"org.sbmlsens"});
  private static final String[] LIBRARY = join(WIRING, internal("annotation", "archive"));
  private static final String[] REPORT = internal("conclusion", "format", "page");
  private static final String[] BATCH = internal("manifest", "folder", "worker", "batch");
  private static final String[] CLI = internal("cli");

  @Test
  void eachLayerUsesOnlyThoseBeforeIt() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("diagnostic")
        .definedBy("org.sbmlsens.diagnostic")
        .layer("study")
        .definedBy("org.sbmlsens.study", "org.sbmlsens.spi")
        .layer("network")
        .definedBy(NETWORK)
        .layer("import")
        .definedBy(IMPORT)
        .layer("x86")
        .definedBy(internal("x86"))
        .layer("simulation")
        .definedBy(SIMULATION)
        .layer("estimation")
        .definedBy(ESTIMATION)
        .layer("library")
        .definedBy(LIBRARY)
        .layer("report")
        .definedBy(REPORT)
        .layer("batch")
        .definedBy(BATCH)
        .layer("cli")
        .definedBy(CLI)
        .whereLayer("diagnostic")
        .mayNotAccessAnyLayer()
        .whereLayer("study")
        .mayOnlyAccessLayers("diagnostic")
        .whereLayer("network")
        .mayOnlyAccessLayers("diagnostic")
        .whereLayer("import")
        .mayOnlyAccessLayers("diagnostic", "network")
        .whereLayer("x86")
        .mayNotAccessAnyLayer()
        .whereLayer("x86")
        .mayOnlyBeAccessedByLayers("simulation")
        .whereLayer("simulation")
        .mayOnlyAccessLayers("diagnostic", "network", "study", "x86")
        .whereLayer("estimation")
        .mayOnlyAccessLayers("diagnostic", "network", "study", "simulation")
        .whereLayer("report")
        .mayOnlyAccessLayers("diagnostic", "network", "study", "estimation")
        .whereLayer("report")
        .mayOnlyBeAccessedByLayers("batch", "cli")
        .whereLayer("batch")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .check(PRODUCT);
  }

  @Test
  void eachPackageOfTheEstimationUsesOnlyThoseBeforeIt() {
    for (int i = 0; i + 1 < ESTIMATION.length; i++) {
      noClasses()
          .that()
          .resideInAPackage(ESTIMATION[i])
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(Arrays.copyOfRange(ESTIMATION, i + 1, ESTIMATION.length))
          .check(PRODUCT);
    }
  }

  @Test
  void noTwoClassesShareAName() {
    Set<String> seen = new HashSet<>();
    List<String> repeated =
        PRODUCT.stream()
            .filter(JavaClass::isTopLevelClass)
            .map(JavaClass::getSimpleName)
            .filter(name -> !name.equals("package-info") && !seen.add(name))
            .toList();
    assertEquals(List.of(), repeated);
  }

  /** Looks at the sources, since a package-info without annotations leaves no class. */
  @Test
  void everyPackageSaysWhatItIsFor() throws IOException {
    List<Path> silent = new ArrayList<>();
    for (String folder : List.of("../../sbml-import", "../../plugin", "../../test-models")) {
      try (Stream<Path> files = Files.walk(Path.of(folder))) {
        files
            .filter(file -> file.toString().matches(".*src.main.java.*\\.java"))
            .map(Path::getParent)
            .distinct()
            .filter(sources -> !Files.exists(sources.resolve("package-info.java")))
            .forEach(silent::add);
      }
    }
    assertEquals(List.of(), silent, "packages without a package-info.java");
  }

  @Test
  void internalPackagesFormNoCycle() {
    slices().matching("org.sbmlsens.internal.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void frameworksStayWhereTheyBelong() {
    confine("org.sbml.jsbml..", join(IMPORT, LIBRARY));
    confine("com.google.inject..", WIRING);
    confine("picocli..", CLI);
  }

  @Test
  void theEngineSeesNoFile() {
    noClasses()
        .that(resideInAnyPackage(join(NETWORK, SIMULATION, ESTIMATION)))
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.nio\\.file\\..*|java\\.io\\.(RandomAccess)?File.*")
        .check(PRODUCT);
  }

  @Test
  void theLibraryPrintsNothing() {
    noClasses()
        .that()
        .resideOutsideOfPackages(join(CLI, BATCH))
        .should(ACCESS_STANDARD_STREAMS)
        .check(PRODUCT);
  }

  @Test
  void nothingUsesTheNetwork() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.net\\.(http\\..*|.*Socket|.*Connection|InetAddress)")
        .orShould()
        .callMethodWhere(
            describe(
                "opens a URL, or uploads the model to be checked",
                call -> call.getName().matches("openStream|checkConsistency")))
        .check(PRODUCT);
  }

  @Test
  void pathsDrawOnlyFromTheirOwnStreams() {
    noClasses()
        .that(resideInAnyPackage(SIMULATION))
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.util\\.(concurrent\\.ThreadLocal)?Random")
        .orShould()
        .callMethod(Math.class, "random")
        .check(PRODUCT);
  }

  @Test
  void thePublicApiShowsNothingInternal() {
    List<String> leaks =
        PRODUCT.that(resideInAnyPackage(API)).stream()
            .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .filter(
                member ->
                    member.getAllInvolvedRawTypes().stream()
                        .map(JavaClass::getName)
                        .anyMatch(name -> name.startsWith("org.sbmlsens.internal.")))
            .map(JavaMember::getFullName)
            .toList();
    assertEquals(List.of(), leaks);
  }

  private static void confine(String framework, String[] packages) {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(framework)
        .check(PRODUCT);
  }

  private static String[] internal(String... names) {
    return Stream.of(names)
        .map(name -> "org.sbmlsens.internal." + name + "..")
        .toArray(String[]::new);
  }

  private static String[] join(String[]... packages) {
    return Stream.of(packages).flatMap(Arrays::stream).toArray(String[]::new);
  }
}
