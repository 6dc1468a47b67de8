package dev.scrawl.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Set;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ArchitectureTest {
    private final JavaClasses classes = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("-test/"))
            .importPackages("dev.scrawl");

    @Test
    void modulesDependOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("model")
                .definedBy("dev.scrawl.model..")
                .layer("storage")
                .definedBy("dev.scrawl.storage..")
                .layer("themes")
                .definedBy("dev.scrawl.themes..")
                .layer("app")
                .definedBy("dev.scrawl.app..")
                .whereLayer("app")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("storage")
                .mayOnlyBeAccessedByLayers("app")
                .whereLayer("themes")
                .mayOnlyBeAccessedByLayers("app")
                .check(classes);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.scrawl.(**)").should().beFreeOfCycles().check(classes);
    }

    @Test
    void onlyTheAppKnowsJavaFx() {
        forbid(
                "dev.scrawl.model..|dev.scrawl.storage..|dev.scrawl.themes..",
                "javafx..",
                "org.fxmisc..",
                "javax.swing..");
    }

    @Test
    void theAppKnowsNeitherSqlNorLucene() {
        forbid("dev.scrawl.app..", "java.sql..", "org.sqlite..", "org.apache.lucene..");
    }

    @Test
    void theWorkbenchKnowsNoFeature() {
        forbid(
                "dev.scrawl.app.workbench..|dev.scrawl.app.ui..|dev.scrawl.app.view..|dev.scrawl.app.services..",
                "dev.scrawl.app.features..");
    }

    @Test
    void theModelTouchesNoFileThreadOrClock() {
        Set<String> clockReads = Set.of("now", "currentTimeMillis", "nanoTime");
        forbid("dev.scrawl.model..", "java.nio.file..", "java.nio.channels..");
        noClasses()
                .that()
                .resideInAPackage("dev.scrawl.model..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.io\\.File.*|java\\.lang\\.Thread|java\\.time\\.Clock|java\\.util\\.concurrent\\.(Executor|.*Future).*")
                .check(classes);
        assertThat(classes.that(JavaClass.Predicates.resideInAPackage("dev.scrawl.model..")))
                .flatMap(JavaClass::getMethodCallsFromSelf)
                .noneMatch(call ->
                        call.getTargetOwner().getName().startsWith("java.") && clockReads.contains(call.getName()));
    }

    @Test
    void nothingUsesTheNetwork() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.net\\.(http\\..*|Inet.*|.*Socket|.*URLConnection)")
                .check(classes);
    }

    @Test
    void noStaticFieldIsReassigned() {
        fields().that()
                .areStatic()
                .and()
                .doNotHaveModifier(JavaModifier.SYNTHETIC)
                .should()
                .beFinal()
                .check(classes);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(classes.stream()
                        .map(JavaClass::getPackage)
                        .distinct()
                        .filter(it -> !it.isAnnotatedWith(NullMarked.class))
                        .map(it -> it.getName()))
                .isEmpty();
    }

    private void forbid(String sources, String... targets) {
        noClasses()
                .that()
                .resideInAnyPackage(sources.split("\\|", -1))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(targets)
                .check(classes);
    }
}
