package descent;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> LAYERS = Stream.of(
                    "source",
                    "grammar",
                    "lexer",
                    "analysis",
                    "parser",
                    "notation",
                    "transform",
                    "diagnosis",
                    "fit",
                    "codegen",
                    "practice",
                    "picture",
                    "export",
                    "ui",
                    "cli")
            .map(name -> "descent." + name + "..")
            .toList();
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("descent");

    @Test
    void aPackageUsesOnlyThoseAboveIt() {
        for (int i = 0; i < LAYERS.size(); i++) {
            String[] below = Stream.concat(Stream.of("descent"), LAYERS.stream().skip(i + 1L))
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(LAYERS.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(below)
                    .check(SOURCE);
        }
        noClasses()
                .that()
                .resideInAPackage("descent.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("descent.ui..")
                .check(SOURCE);
        classes()
                .that()
                .resideOutsideOfPackage("descent")
                .should()
                .resideInAnyPackage(LAYERS.toArray(String[]::new))
                .check(SOURCE);
    }

    @Test
    void noPackagesFormACycleAtAnyDepth() {
        slices().matching("descent.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void aPackageHasAboutTwentyFilesAtMost() {
        assertThat(SOURCE.stream()
                        .filter(type ->
                                type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                        .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting())))
                .allSatisfy((name, files) -> assertThat(files).as(name).isLessThanOrEqualTo(22));
    }

    @Test
    void theWindowsStateHasNoControlsAndItsControlsKnowNoGrammar() {
        noClasses()
                .that()
                .resideInAPackage("descent.ui.state")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx.scene..")
                .check(SOURCE);
        noClasses()
                .that()
                .resideInAPackage("descent.ui.controls")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("descent.grammar", "descent.parser..", "descent.notation..")
                .check(SOURCE);
    }

    @Test
    void onlyTheWindowSeesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("descent.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(SOURCE);
    }

    @Test
    void onlyExportSeesAwt() {
        noClasses()
                .that()
                .resideOutsideOfPackage("descent.export..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.awt..", "javax.imageio..", "javax.swing..")
                .check(SOURCE);
    }
}
