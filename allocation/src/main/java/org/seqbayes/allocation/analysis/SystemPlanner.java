package org.seqbayes.allocation.analysis;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.seqbayes.allocation.levels.Moments;
import org.seqbayes.allocation.levels.SystemPosterior;
import org.seqbayes.allocation.levels.SystemState;
import org.seqbayes.allocation.mix.MixDesign;
import org.seqbayes.allocation.mix.MixRisk;
import org.seqbayes.allocation.model.DesignKind;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Roots;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.notes.Refusal;
import org.seqbayes.core.precision.PrecisionGoal;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Optionals;
import org.seqbayes.core.support.Words;
import org.seqbayes.core.support.Work;

/** Makes one {@link SystemPlan}. */
final class SystemPlanner {
    /** The {@link Work} of simulating one design by default, at each budget of a search or a chart, and at most. */
    private static final double USUAL_WORK = Work.ofSeconds(4);

    private static final double ROUGH_WORK = Work.ofSeconds(0.4);
    private static final double MAX_WORK = Work.ofSeconds(1000);

    /** The search for a budget ends at so many tests. */
    private static final double MOST_TESTS = 1e6;

    private final AllocationOptions options;
    private final StatedSystem system;
    private final Notes notes;
    private final SystemState start;
    private final SystemFindings findings;
    private final Moments prior;
    private final List<String> roughlyValued;
    private final List<MixDesign> designs = new ArrayList<>();

    SystemPlanner(StatedSystem system, Notes notes) {
        this.system = system;
        this.notes = notes;
        options = system.options;
        Require.unused("withTruth", !options.truth.isEmpty(), "with copies, a mission or tests above the parts");
        start = new ProblemBuilder(system).levels(Objects.requireNonNullElse(options.budget, 0.0));
        roughlyValued = system.roughlyValued();
        List<Integer> candidates = system.candidates();
        Require.that(!candidates.isEmpty(), "%s", StatedSystem.NOTHING_TO_TEST);
        List<Integer> parts = candidates.stream().filter(system.diagram::isPart).toList();
        boolean mixed = parts.size() < candidates.size();
        designs.addAll(options.mixDesigns(
                start,
                candidates,
                mixed
                        ? List.of(DesignKind.SEQUENTIAL)
                        : List.of(DesignKind.EQUAL, DesignKind.FIXED, DesignKind.STAGED)));
        if (mixed && !parts.isEmpty()) {
            designs.add(new MixDesign("parts-alone", DesignKind.SEQUENTIAL, parts, 1));
        }
        if (candidates.size() > 1 && candidates.contains(system.diagram.whole())) {
            designs.add(new MixDesign("whole-alone", DesignKind.EQUAL, List.of(system.diagram.whole()), 1));
        }
        // The replications that were stated are those of the risks.
        findings = new SystemFindings(
                system, 0.025, options.simulation.withReplications(SystemPosterior.usualDraws(start)), notes);
        prior = findings.posterior.orElseThrow().moments();
        if (options.targetSd != null) {
            system.floorAbove(candidates, Require.positive("targetSd", options.targetSd), prior)
                    .ifPresent(floor -> {
                        throw Require.refusal("{withTargetSd} cannot be reached: %s", floor);
                    });
        }
    }

    SystemPlan plan() {
        List<OptionalDouble> smallest =
                designs.stream().map(this::smallestBudget).toList();
        double budget = options.budget != null
                ? options.budget
                : smallest.stream()
                        .flatMapToDouble(OptionalDouble::stream)
                        .min()
                        .orElseThrow(() -> Require.refusal(
                                "no design reaches {withTargetSd} %s within the budgets that can be planned",
                                Objects.requireNonNull(options.targetSd)));
        SystemState state = start.withBudget(budget);
        List<MixRisk> risks = designs.stream()
                .map(design -> new MixRisk(state, design, prior))
                .toList();
        double work = risks.stream().mapToDouble(MixRisk::work).max().orElseThrow();
        Require.within("replications", options.simulation.simulation(2).replications(), 2, (long)
                Math.min(Simulation.MAX_REPLICATIONS, MAX_WORK / work));
        PrecisionGoal goal =
                new PrecisionGoal(0.002, "0.2 % of each simulated risk", 1000, replications(USUAL_WORK, work));
        PrecisionGoal.Outcome<List<Figure>> found = goal.run(
                options.simulation,
                simulation -> risks.stream().map(risk -> risk.risk(simulation)).toList(),
                figures -> figures.stream()
                        .mapToDouble(SystemPlanner::relativeError)
                        .max()
                        .orElseThrow());
        List<SystemPlan.Entry> entries = IntStream.range(0, designs.size())
                .mapToObj(i -> new SystemPlan.Entry(
                        designs.get(i).name(),
                        marked(found.result().get(i)),
                        byName(designs.get(i).advise(state, prior)),
                        smallest.get(i)))
                .toList();
        explain(found.result());
        Optional<Simulation> used = Optional.of(found.simulation()).filter(simulation -> work > 0);
        used.ifPresent(simulation -> {
            notes.simulation(simulation);
            goal.explain(found.ending(), notes);
        });
        return new SystemPlan(
                new SystemPlan.Parts(
                        budget,
                        Optionals.of(options.targetSd),
                        entries,
                        findings.nodes(node -> 0, new int[system.diagram.size()]),
                        used,
                        notes.toList()),
                design -> Maps.toMap(
                        List.of(0.0, 0.25 * budget, 0.5 * budget, 0.75 * budget),
                        less -> risk(designs.get(design), less, ROUGH_WORK)));
    }

    private Figure marked(Figure risk) {
        return roughlyValued.isEmpty() ? risk : Figure.approximate(risk.value());
    }

    private static long replications(double allowed, double work) {
        return (long) Numbers.significant(Doubles.constrainToRange(allowed / work, 100, 200_000), 2);
    }

    private static double relativeError(Figure risk) {
        if (risk.accuracy() == Figure.Accuracy.APPROXIMATE) {
            return Double.POSITIVE_INFINITY;
        }
        return risk.standardError() > 0 ? risk.standardError() / risk.value() : 0;
    }

    private Map<String, Integer> byName(int[] batch) {
        return system.candidates().stream()
                .collect(ImmutableMap.toImmutableMap(system.diagram::name, node -> batch[node]));
    }

    private Figure risk(MixDesign design, double budget, double work) {
        MixRisk risk = new MixRisk(start.withBudget(budget), design, prior);
        return risk.risk(options.simulation
                .simulation(2)
                .withReplications(Math.min((long) (work / 4000), replications(work, risk.work()))));
    }

    /** Returns a design's smallest budget for the target, unless there is none or it cannot be followed so far. */
    private OptionalDouble smallestBudget(MixDesign design) {
        if (options.targetSd == null) {
            return OptionalDouble.empty();
        }
        double target = Require.positive("targetSd", options.targetSd) * options.targetSd;
        if (system.floorAbove(design.candidates(), options.targetSd, prior).isPresent()) {
            return OptionalDouble.empty();
        }
        double unit =
                design.candidates().stream().mapToDouble(start::cost).min().orElseThrow();
        try {
            return Optionals.map(fewestTests(design, unit, target), tests -> Numbers.significant(tests * unit, 12));
        } catch (Refusal tooMuchWork) {
            return OptionalDouble.empty();
        }
    }

    /** Doubles the tests until the target is met. An exact risk is then bisected, and a simulated one interpolated. */
    private OptionalDouble fewestTests(MixDesign design, double unit, double target) {
        double few = 0;
        double many = 0;
        Figure before = Figure.exact(prior.variance(system.diagram.whole()));
        Figure risk = before;
        while (risk.value() > target) {
            if (many > MOST_TESTS) {
                return OptionalDouble.empty();
            }
            few = many;
            before = risk;
            many = Math.max(8, 2 * many);
            risk = risk(design, many * unit, ROUGH_WORK);
        }
        if (risk.accuracy() == Figure.Accuracy.EXACT) {
            return OptionalDouble.of((double) Roots.firstWhole(
                    tests -> risk(design, (double) tests * unit, ROUGH_WORK).value() <= target, (long) few, (long)
                            many));
        }
        // One over the risk is nearly linear in the budget, so a precise risk at a first guess corrects that guess.
        double slope = (1 / risk.value() - 1 / before.value()) / (many - few);
        double guess = Math.ceil(many - (1 / risk.value() - 1 / target) / slope);
        double correction =
                (1 / target - 1 / risk(design, guess * unit, USUAL_WORK).value()) / slope;
        return OptionalDouble.of(Math.ceil(Doubles.constrainToRange(guess + correction, guess / 2, 2 * guess)));
    }

    private void explain(List<Figure> risks) {
        notes.assume(
                Note.Kind.METHOD, "The risk is the posterior variance expected at the end, averaged over the priors.");
        if (designs.stream()
                .anyMatch(design -> design.kind() == DesignKind.FIXED || design.kind() == DesignKind.STAGED)) {
            notes.assume(
                    Note.Kind.METHOD,
                    "A batch is shared by what each part explains on its own, so it is not proven best.");
        }
        if (options.targetSd != null) {
            notes.assume(
                    Note.Kind.METHOD,
                    "The target is for the root of the risk. A budget that rests on a simulated risk is good to a few per cent; a design has none if it did not reach the target within the limit on work.");
        }
        if (!roughlyValued.isEmpty()) {
            notes.warn(
                    Note.Kind.MODEL,
                    "Tests of %s are valued as if the lives were Weibull with a known shape, so the risks are approximate. With an unknown shape they can be several times too small, and so can a budget; compare the plans at several values of {withShape}.",
                    Words.and(roughlyValued));
        }
        List<String> doubtful = IntStream.range(0, designs.size())
                .filter(design -> risks.get(design).accuracy() == Figure.Accuracy.APPROXIMATE)
                .mapToObj(design -> designs.get(design).name())
                .toList();
        if (!doubtful.isEmpty()) {
            notes.warn(
                    Note.Kind.SIMULATION,
                    "Too few replications met the rare cases that decide the risk of %s. Such a figure is marked approximate, and may be far off; raise {withReplications}.",
                    Words.and(doubtful));
        }
    }
}
