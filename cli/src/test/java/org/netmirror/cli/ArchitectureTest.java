package org.netmirror.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netmirror.plugin.PluginInfo;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(
              location -> !location.contains("test-classes") && !location.contains("-tests.jar"))
          .importPackages("org.netmirror");

  private static String module(JavaClass type) {
    return type.getSource()
        .orElseThrow()
        .getUri()
        .toString()
        .replaceFirst(".*/(?:([a-z]+)/target/classes/|netmirror-([a-z]+)-[^/]*\\.jar).*", "$1$2");
  }

  private static final List<String> PLUGIN_MODULES =
      List.of("models", "embeddings", "dissimilarities", "detection", "localizers");

  private static Stream<JavaClass> usedBy(String module) {
    List<JavaClass> members = CLASSES.stream().filter(type -> module(type).equals(module)).toList();
    assertThat(members).as(module).isNotEmpty();
    return members.stream()
        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
        .map(dependency -> dependency.getTargetClass().getBaseComponentType())
        .distinct();
  }

  /** A module also sees what those that it depends on depend on. */
  @Test
  void formatsOfTablesAndGraphsUseThePublicInterface() {
    List<String> used =
        usedBy(
            "formats", ".*\\.formats\\.(parquet|excel|graphml|gexf|gml|pajek|nodelink|nodes|xml)");
    assertThat(used)
        .contains("org.netmirror.plugin.Format$Contents")
        .noneMatch(
            name ->
                name.matches(
                    ".*\\.formats\\.((snapshots|columns|time|rows)\\..*|text\\.InputFile)"));
  }

  private static List<String> usedBy(String module, String packages) {
    return CLASSES.stream()
        .filter(type -> module(type).equals(module) && type.getPackageName().matches(packages))
        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
        .map(use -> use.getTargetClass().getName())
        .distinct()
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "api, api",
    "formats, api",
    "core, api formats",
    "models, api",
    "embeddings, api",
    "dissimilarities, api",
    "detection, api",
    "localizers, api",
    "report, api formats core",
    "cli, api formats core report"
  })
  void aModuleUsesOnlyThoseBelowIt(String module, String below) {
    assertThat(
            usedBy(module)
                .filter(target -> CLASSES.contain(target.getName()))
                .map(ArchitectureTest::module))
        .isSubsetOf((module + " " + below).split(" ", -1));
  }

  @Test
  void theApiNeedsNoFramework() {
    assertThat(usedBy("api").map(JavaClass::getName))
        .noneMatch(
            name -> name.matches("(com.google.inject|jakarta.inject|com.fasterxml|picocli).*"));
  }

  @Test
  void builtInPluginsUseNothingInternal() {
    assertThat(PLUGIN_MODULES.stream().flatMap(ArchitectureTest::usedBy).map(JavaClass::getName))
        .noneMatch(name -> name.startsWith("org.netmirror.internal"));
    noClasses()
        .that()
        .resideOutsideOfPackage("org.netmirror.detection..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.netmirror.detection.internal..")
        .check(CLASSES);
  }

  @Test
  void noInjectorIsStatic() {
    assertThat(
            CLASSES.stream()
                .flatMap(type -> type.getFields().stream())
                .filter(field -> field.getModifiers().contains(JavaModifier.STATIC))
                .flatMap(field -> field.getAllInvolvedRawTypes().stream())
                .map(JavaClass::getSimpleName))
        .isNotEmpty()
        .doesNotContain("Injector", "CompositionRoot", "Catalog");
  }

  @ParameterizedTest
  @CsvSource({
    "smile.., ..reducers",
    "org.ojalgo.., ..localizers",
    "picocli.., ..cli..",
    "org.jfree.., ..internal.report"
  })
  void librariesStayInTheirPackage(String library, String user) {
    noClasses()
        .that()
        .resideOutsideOfPackage(user)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(CLASSES);
  }

  @Test
  void onlyTheListOfDefaultsKnowsAView() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.netmirror.views")
        .and()
        .doNotHaveSimpleName("Multiview")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.netmirror.views")
        .check(CLASSES);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.netmirror.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void pluginModulesPublishOnlyTheirPlugins() {
    classes()
        .that()
        .resideInAnyPackage(
            "..models",
            "..embeddings",
            "..reducers",
            "..dissimilarities",
            "..localizers",
            "..statistics",
            "..views",
            "..detection")
        .and()
        .resideOutsideOfPackage("..internal..")
        .and()
        .arePublic()
        .and()
        .areTopLevelClasses()
        .should()
        .beAnnotatedWith(PluginInfo.class)
        .check(CLASSES);
  }

  @Test
  void thePublicApiShowsNoInternalTypeAndNoLibraryButGuice() {
    assertThat(
            CLASSES.stream()
                .filter(
                    type ->
                        !type.getPackageName().contains(".internal")
                            && Modifier.isPublic(type.reflect().getModifiers()))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                .map(JavaClass::getPackageName)
                .distinct())
        .isNotEmpty()
        .allMatch(
            name ->
                name.matches(
                    "|java\\..*|com\\.google\\.inject|org\\.netmirror(?!.*\\.internal).*"));
  }

  @Test
  void onlyTheCommandLineLeavesPropertiesInItsJvm() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..cli")
        .should()
        .callMethod(System.class, "getProperties")
        .orShould()
        .callMethod(System.class, "setProperty", String.class, String.class)
        .check(CLASSES);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(CLASSES).allMatch(type -> type.getPackage().isAnnotatedWith(NullMarked.class));
  }
}
