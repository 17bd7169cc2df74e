package org.seqbayes.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.seqbayes");

    @Test
    void modulesUseOnlyThoseBelowThem() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("core")
                .definedBy("org.seqbayes.core..")
                .layer("censoring")
                .definedBy("org.seqbayes.censoring..")
                .layer("allocation")
                .definedBy("org.seqbayes.allocation..")
                .layer("selection")
                .definedBy("org.seqbayes.selection..")
                .layer("input")
                .definedBy("org.seqbayes.io..")
                .layer("report")
                .definedBy("org.seqbayes.report..")
                .layer("command")
                .definedBy("org.seqbayes.cli.command..")
                .whereLayer("core")
                .mayNotAccessAnyLayer()
                .whereLayer("censoring")
                .mayOnlyAccessLayers("core")
                .whereLayer("allocation")
                .mayOnlyAccessLayers("core")
                .whereLayer("selection")
                .mayOnlyAccessLayers("core", "censoring")
                .whereLayer("input")
                .mayOnlyAccessLayers("core", "censoring")
                .whereLayer("report")
                .mayOnlyAccessLayers("core", "censoring", "allocation", "selection")
                .check(CLASSES);
    }

    @Test
    void proceduresNeverSeeAConcreteFamily() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.seqbayes.core..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.seqbayes.core.families..")
                .check(CLASSES);
    }

    @Test
    void librariesTouchNoFileAndNoTerminal() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.seqbayes.cli..", "org.seqbayes.io..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.nio\\.file\\..*|java\\.io\\.(File.*|PrintStream)|picocli\\..*")
                .check(CLASSES);
    }
}
