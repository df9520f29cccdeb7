package typetrace;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** The layers of docs/architecture.md. */
class ArchitectureTest {
    /** A package may import only those before it. */
    private static final List<String> LAYERS = List.of(
            "support",
            "syntax",
            "document",
            "render",
            "grammar",
            "parse",
            "types",
            "course",
            "scope",
            "rules",
            "trace",
            "infer",
            "repair",
            "explain",
            "engine",
            "check",
            "exercise",
            "handout",
            "web",
            "cli");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importUrl(Typetrace.class.getProtectionDomain().getCodeSource().getLocation());

    private static String[] packages(List<String> layers) {
        return layers.stream().map(layer -> "typetrace." + layer + "..").toArray(String[]::new);
    }

    @Test
    void everyClassIsInALayerOrTheFacade() {
        classes()
                .should()
                .resideInAnyPackage(packages(LAYERS))
                .orShould()
                .resideInAPackage("typetrace")
                .check(PRODUCT);
    }

    @Test
    void importsRunOneWay() {
        for (int i = 0; i < LAYERS.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(LAYERS.subList(i, i + 1)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(LAYERS.subList(i + 1, LAYERS.size())))
                    .orShould()
                    .dependOnClassesThat()
                    .resideInAPackage("typetrace")
                    .check(PRODUCT);
        }
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("typetrace.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void renderersKnowNoTypingRule() {
        noClasses()
                .that()
                .resideInAPackage("typetrace.render..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("typetrace.syntax")
                .check(PRODUCT);
    }

    @Test
    void stylesKnowNoFormat() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(LAYERS.subList(LAYERS.indexOf("grammar"), LAYERS.indexOf("check"))))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("typetrace.render..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandLineAndThePlaygroundDoInputAndOutput() {
        noClasses()
                .that()
                .resideOutsideOfPackages("typetrace.cli", "typetrace.web")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.net..", "picocli..")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(java.io.File.class, java.io.PrintStream.class, ProcessBuilder.class)
                .check(PRODUCT);
    }

    @Test
    void everyWrittenPackageIsNullMarked() {
        assertThat(PRODUCT)
                .filteredOn(type -> !type.getPackageName().equals("typetrace.grammar"))
                .allMatch(type -> type.getPackage().isAnnotatedWith(NullMarked.class));
    }
}
