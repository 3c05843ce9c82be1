package descent;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** As docs/architecture.md draws them. */
    private static final List<List<String>> ROWS = List.of(
            List.of("ui", "cli"),
            List.of("lecture"),
            List.of("export"),
            List.of("picture", "practice"),
            List.of("diagnosis", "fit", "codegen"),
            List.of("transform"),
            List.of("notation", "parser"),
            List.of("lexer", "analysis"),
            List.of("grammar"),
            List.of("source"),
            List.of("system", "start"));

    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("descent");

    @Test
    void aPackageUsesOnlyThoseOnLowerRows() {
        List<String> seen = new ArrayList<>(List.of("descent"));
        for (List<String> row : ROWS) {
            List<String> packages =
                    row.stream().map(name -> "descent." + name + "..").toList();
            seen.addAll(packages);
            for (String own : packages) {
                noClasses()
                        .that()
                        .resideInAPackage(own)
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(seen.stream()
                                .filter(other -> !other.equals(own))
                                .toArray(String[]::new))
                        .check(SOURCE);
            }
        }
        classes().should().resideInAnyPackage(seen.toArray(String[]::new)).check(SOURCE);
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
    void onlyExportAndTheDialogOfAFailedStartSeeAwt() {
        noClasses()
                .that()
                .resideOutsideOfPackages("descent.export..", "descent.start")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.awt..", "javax.imageio..", "javax.swing..")
                .check(SOURCE);
    }
}
