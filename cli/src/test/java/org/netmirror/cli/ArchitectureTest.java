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

  @Test
  void modulesDependOnCoreAlone() {
    assertThat(CLASSES.stream().map(ArchitectureTest::module).distinct())
        .containsExactlyInAnyOrder(
            "core", "models", "embeddings", "dissimilarities", "localizers", "cli");
    for (JavaClass type : CLASSES) {
      assertThat(
              type.getDirectDependenciesFromSelf().stream()
                  .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                  .filter(target -> CLASSES.contain(target.getName()))
                  .map(ArchitectureTest::module))
          .as(type.getName())
          .isSubsetOf("core", module(type));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "smile.., ..reducers",
    "org.ojalgo.., ..localizers",
    "picocli.., ..cli..",
    "com.google.inject.., ..internal.catalog"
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
            "..statistics")
        .and()
        .arePublic()
        .and()
        .areTopLevelClasses()
        .should()
        .beAnnotatedWith(PluginInfo.class)
        .check(CLASSES);
  }

  @Test
  void thePublicApiShowsNoInternalTypeAndNoLibrary() {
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
        .allMatch(name -> name.matches("|java\\..*|org\\.netmirror\\.(?!internal).*"));
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(CLASSES).allMatch(type -> type.getPackage().isAnnotatedWith(NullMarked.class));
  }
}
