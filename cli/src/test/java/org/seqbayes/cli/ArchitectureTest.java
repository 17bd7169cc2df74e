package org.seqbayes.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.seqbayes.core.Belief;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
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
                .layer("study")
                .definedBy("org.seqbayes.study..")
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
                .whereLayer("study")
                .mayOnlyAccessLayers("core", "report")
                .check(CLASSES);
    }

    @Test
    void noModuleHasAPackageCycle() {
        slices().matching("org.seqbayes.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void theCommandLineUsesNoNumericalLibrary() {
        noClasses()
                .that()
                .resideInAPackage("org.seqbayes.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.hipparchus..",
                        "org.ejml..",
                        "org.apache.commons.statistics..",
                        "org.apache.commons.numbers..",
                        "org.apache.commons.rng..",
                        "org.seqbayes.core.distributions..")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("org\\.seqbayes\\..*\\.(Roots|Quadrature)(\\$.*)?")
                .check(CLASSES);
    }

    @Test
    void theCommandLineUsesMathOnlyToParse() {
        noClasses()
                .that()
                .resideInAPackage("org.seqbayes.cli..")
                .should()
                .accessTargetWhere(DescribedPredicate.describe("Math computes", ArchitectureTest::computes))
                .check(CLASSES);
    }

    /** Parsing may check that a number is whole, and clamp an index. */
    private static boolean computes(JavaAccess<?> access) {
        boolean math = Set.of("java.lang.Math", "java.lang.StrictMath")
                .contains(access.getTargetOwner().getName());
        boolean checksWhole = access.getOrigin().getName().equals("whole")
                && Set.of("rint", "abs").contains(access.getName());
        boolean clampsIndex = access.getTarget().getFullName().equals("java.lang.Math.max(int, int)");
        return math && !checksWhole && !clampsIndex;
    }

    @Test
    void onlyTheCommandLineUsesPicocli() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.seqbayes.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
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
                .resideOutsideOfPackages("org.seqbayes.cli..", "org.seqbayes.io..", "org.seqbayes.study")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.nio\\.file\\..*|java\\.io\\.(File.*|PrintStream)")
                .check(CLASSES);
    }

    /** A procedure that read a family's name, class or parameters could choose by them. It asks the belief's model instead. */
    @Test
    void proceduresNeverAskWhichFamilyTheyHave() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "org.seqbayes.allocation..",
                        "org.seqbayes.censoring..",
                        "org.seqbayes.selection..",
                        "org.seqbayes.io..",
                        "org.seqbayes.core.analysis..",
                        "org.seqbayes.core.support..")
                .should()
                .accessTargetWhere(DescribedPredicate.describe("it identifies a family", ArchitectureTest::identifies))
                .orShould()
                .dependOnClassesThat()
                .haveSimpleName("BuiltIn")
                .check(CLASSES);
    }

    private static boolean identifies(JavaAccess<?> access) {
        return access.getTargetOwner().isAssignableTo(Belief.class)
                && Set.of("family", "parameters", "getClass").contains(access.getName());
    }
}
