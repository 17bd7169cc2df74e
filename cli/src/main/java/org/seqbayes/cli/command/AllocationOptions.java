package org.seqbayes.cli.command;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.seqbayes.allocation.Component;
import org.seqbayes.allocation.Design;
import org.seqbayes.allocation.Designs;
import org.seqbayes.allocation.Problem;
import org.seqbayes.allocation.Structure;
import org.seqbayes.core.Belief;
import org.seqbayes.core.PassFailBelief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.analysis.ComponentRow;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;
import org.seqbayes.io.ReadOptions;
import picocli.CommandLine.Option;

/** The flags that describe an allocation problem and its designs. */
final class AllocationOptions {
    static final String DESIGNS = "equal, fixed, two-stage, three-stage, staged, sequential or optimal";

    @Option(names = "--prior", paramLabel = "SPEC", order = 1, description = Descriptions.PRIOR_HELP)
    List<String> priorSpecs = new ArrayList<>();

    @Option(
            names = "--cost",
            paramLabel = "NAME=C",
            order = 2,
            description = "The cost of one test, in the unit of the budget (default: 1).")
    List<String> costSpecs = new ArrayList<>();

    @Option(
            names = "--components",
            paramLabel = "FILE",
            order = 3,
            description = "A table of component, prior and cost; flags override it.")
    @Nullable
    String file;

    @Option(
            names = "--system",
            paramLabel = "STRUCTURE",
            order = 4,
            description = "Such as 'series(A,parallel(B,C),atleast(2,D,E,F))' (default: all in series).")
    @Nullable
    String system;

    @Option(
            names = "--stages",
            paramLabel = "N",
            order = 20,
            description = "The stages of the staged design (default: 3).")
    int stages = 3;

    @Option(
            names = "--first-stage",
            paramLabel = "N",
            order = 21,
            description = "Two- and three-stage: each component's tests in stage 1.")
    @Nullable
    Integer firstStage;

    @Option(
            names = "--second-stage",
            paramLabel = "N",
            order = 22,
            description = "Three-stage: the tests in all by the end of stage 2.")
    @Nullable
    Integer secondStage;

    /** The components' priors and costs, from the file and then the flags. */
    final class Parts {
        final PerGroup<Belief> priors = new PerGroup<>("--prior", priorSpecs, Priors::parse);
        private final PerGroup<Double> costs =
                new PerGroup<>("--cost", costSpecs, text -> Numbers.parse("--cost", text));
        private final Set<String> names = new LinkedHashSet<>();

        Parts(LegacyTask task, ReadOptions options) {
            for (ComponentRow row : file == null
                    ? List.<ComponentRow>of()
                    : task.accept(task.open(file, options).components())) {
                names.add(row.name());
                row.prior().ifPresent(prior -> priors.named.putIfAbsent(row.name(), prior));
                row.cost().ifPresent(cost -> costs.named.putIfAbsent(row.name(), cost));
            }
            Require.that(
                    !priors.isEmpty(),
                    "--prior is needed for each component, such as --prior A=beta:1,1 --prior B=beta:9,1; or give --components");
            names.addAll(priors.named.keySet());
        }

        Problem problem(LegacyTask task, Collection<String> logged, double budget) {
            Structure structure = system == null ? null : Structure.parse(system);
            names.addAll(structure == null ? List.of() : structure.components());
            names.addAll(logged);
            Require.that(!names.isEmpty(), "the components need names: give --prior NAME=SPEC for each, or --system");
            costs.within(names);
            List<Component> components = names.stream()
                    .map(name -> new Component(
                            name, priors.get(name), costs.find(name).orElse(1.0)))
                    .toList();
            Problem problem = structure == null
                    ? Problem.of(components, budget)
                    : Problem.of(components, budget).withStructure(structure);
            Descriptions.notePriors(task.report, priors.forAll(names));
            task.report.assume(
                    isPassFail(problem)
                            ? "Components are independent, and the system is %s."
                            : "Components are independent, and the product of their means is estimated.",
                    problem.structure().toString());
            if (structure == null && names.size() > 1 && names.stream().anyMatch("system"::equalsIgnoreCase)) {
                task.report.warn(
                        "'System' is counted as one more component in series; if its rows test the whole system, give --exclude System.");
            }
            return problem;
        }
    }

    static boolean isPassFail(Problem problem) {
        return problem.components().stream().allMatch(component -> component.prior() instanceof PassFailBelief);
    }

    List<Design> designs(LegacyTask task, List<String> names) {
        List<String> known = names.stream()
                .map(name -> LegacyTask.choice("--design", name.strip(), DESIGNS.split(", | or ", -1)))
                .distinct()
                .toList();
        if (!known.contains("staged")) {
            task.refuse("without the staged design", "--stages");
        }
        if (!known.contains("three-stage")) {
            task.refuse("without the three-stage design", "--second-stage");
            if (!known.contains("two-stage")) {
                task.refuse("without the three-stage design", "--first-stage");
            }
        }
        return known.stream().map(this::design).toList();
    }

    private Design design(String name) {
        return switch (name) {
            case "equal" -> Designs.equal();
            case "fixed" -> Designs.fixed();
            case "two-stage" -> firstStage == null ? Designs.twoStage() : Designs.twoStage(firstStage);
            case "three-stage" ->
                Designs.threeStage(
                        firstStage == null ? OptionalInt.empty() : OptionalInt.of(firstStage),
                        secondStage == null ? OptionalInt.empty() : OptionalInt.of(secondStage));
            case "staged" -> Designs.staged(stages);
            case "sequential" -> Designs.sequential();
            default -> Designs.optimal();
        };
    }
}
