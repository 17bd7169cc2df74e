package org.seqbayes.selection.analysis;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.precision.PrecisionGoal;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Optionals;
import org.seqbayes.core.support.PerGroup;
import org.seqbayes.core.support.Words;
import org.seqbayes.selection.IndifferenceZone;
import org.seqbayes.selection.Loss;
import org.seqbayes.selection.SelectionPlan;

/** Plans a life test that treats all groups alike: to a number of failures, or to a time. */
final class LifeTestPlanner {
    private static final double ERROR = 0.003;
    private static final long PILOT = 20_000;

    /** A plan warns if the priors make the choice with more than this probability. */
    private static final double OFTEN = 0.25;

    private final SelectionPlanOptions options;
    private final Notes notes = new Notes();
    private final PerGroup<LifetimeBelief> stated;
    private final List<String> names;

    LifeTestPlanner(SelectionPlanOptions options) {
        this.options = options;
        Require.that(
                options.ratio != null || options.censorAt != null,
                "{withRatio} is needed to find the failures for each group, or {withCensorAt} to simulate a censored test");
        stated = options.priors.map(Prior::lifetimeBelief);
        names = options.names();
    }

    SelectionPlanResult plan() {
        Optional<IndifferenceZone> zone = Optional.ofNullable(options.ratio)
                .map(ratio -> IndifferenceZone.of(names.size(), ratio, options.confidenceOrDefault()));
        Double end = options.censorAt;
        Optional<SelectionPlan.Characteristics> censored = Optional.empty();
        Optional<Simulation> simulation = Optional.empty();
        if (end == null) {
            refuseSimulationOptions();
        } else {
            PrecisionGoal.Outcome<SelectionPlan.Characteristics> run = simulate(end);
            simulation = Optional.of(run.simulation());
            censored = Optional.of(run.result());
        }
        notes.assume(Note.Kind.MODEL, "Lifetimes are exponential, and groups are independent.");
        return new SelectionPlanResult(new SelectionPlanResult.Parts(
                names, Optionals.of(options.ratio), zone, Optionals.of(end), censored, simulation, notes.toList()));
    }

    private void refuseSimulationOptions() {
        String situation = "without {withCensorAt}";
        Require.unused("withUnits", options.units, situation);
        Require.unused("withTarget", options.target, situation);
        Require.unused("withPrior", !stated.isEmpty(), situation);
        Require.unused("withMeans", !options.means.isEmpty(), situation);
        Require.unused("withLoss", options.loss, situation);
        Require.unused("withBest", options.best, situation);
    }

    /** The cap keeps the work to seconds. Each replication costs a quadrature under the zero-one loss, and many under the squared. */
    private PrecisionGoal goal() {
        Loss loss = options.rule().loss();
        long groupRuns = Map.of(Loss.LINEAR, 200_000L, Loss.ZERO_ONE, 30_000L).getOrDefault(loss, 1200L);
        if (options.units != null) {
            groupRuns = Math.min(groupRuns, 100_000_000 / Math.max(1, options.units));
        }
        long most = Math.max(50, groupRuns / names.size());
        return new PrecisionGoal(ERROR, ERROR + " in each chance of a correct selection", PILOT, most);
    }

    private SelectionPlan.Characteristics figures(SelectionPlan plan, Simulation simulation) {
        long units = options.units != null
                ? options.units
                : plan.fewestUnits(Objects.requireNonNull(options.target), simulation);
        return plan.characteristics(units, simulation);
    }

    private static double largestError(SelectionPlan.Characteristics figures) {
        return figures.rules().stream()
                .mapToDouble(rule -> rule.correctSelection().standardError())
                .max()
                .orElseThrow();
    }

    private PrecisionGoal.Outcome<SelectionPlan.Characteristics> simulate(double end) {
        List<Double> means = options.means;
        Require.that(!stated.isEmpty() || !means.isEmpty(), "{withPrior} or {withMeans} is needed to simulate a test");
        Require.that(
                (options.units == null) != (options.target == null),
                "either {withUnits} or {withTarget} is needed with {withCensorAt}");
        Map<String, LifetimeBelief> priors = stated.isEmpty() ? Map.of() : stated.forAll(names);
        SelectionPlan plan =
                test(priors, end).withRule(options.rule()).withSubsetConfidence(options.confidenceOrDefault());
        PrecisionGoal goal = goal();
        PrecisionGoal.Outcome<SelectionPlan.Characteristics> run =
                goal.run(options.simulationOrDefault(), size -> figures(plan, size), LifeTestPlanner::largestError);

        if (priors.isEmpty()) {
            notes.assume(
                    Note.Kind.PRIOR,
                    "No prior was given, so each simulated test takes the default from its own data, as a real one would. If nothing fails, the choice is a guess.");
            notes.assume(
                    Note.Kind.UNAVAILABLE,
                    "The early rule needs a prior fixed before the test ({withPrior}). Without one it waits for the end, picks as the Bayes rule does and saves no time.");
        } else {
            notes.priors(priors);
        }
        notes.assume(
                Note.Kind.SIMULATION,
                means.isEmpty() ? "The true mean lives are drawn from the priors." : "The true mean lives are %s.",
                means);
        notes.assume(
                Note.Kind.METHOD,
                "Rules see the same simulated tests, and ties are broken at random. Gupta's guarantee does not apply to tests that end at a time.");
        if (means.isEmpty() && lossHasNoVariance(priors.values())) {
            notes.warn(
                    Note.Kind.SIMULATION,
                    "Under these priors the loss has no variance, so the standard errors of the expected losses are too small.");
        }
        warnOfSurvivors(priors, run.result().units(), end);
        goal.explain(run.ending(), notes);
        notes.simulation(run.simulation());
        return run;
    }

    /** Without a failure the groups' data are alike, and priors that differ make the choice. */
    private void warnOfSurvivors(Map<String, LifetimeBelief> priors, long units, double end) {
        double failuresPerUnit =
                options.means.stream().mapToDouble(mean -> end / mean).sum();
        double noneFails = Math.exp(-(double) units * failuresPerUnit);
        if (!options.means.isEmpty() && Set.copyOf(priors.values()).size() > 1 && noneFails > OFTEN) {
            notes.warn(
                    Note.Kind.PRIOR,
                    "With probability %s no unit fails, and the priors alone make the choice. The figures then rest on them; check {withPrior}, or test more units or for longer.",
                    Words.percent(noneFails));
        }
    }

    private SelectionPlan test(Map<String, LifetimeBelief> priors, double end) {
        List<Double> means = options.means;
        if (!priors.isEmpty()) {
            SelectionPlan drawn = SelectionPlan.of(priors, end);
            return means.isEmpty() ? drawn : drawn.withMeans(means);
        }
        Require.that(means.size() == names.size(), "{means} has %s values for %s groups", means.size(), names.size());
        Map<String, Double> byName = new LinkedHashMap<>();
        names.forEach(name -> byName.put(name, means.get(byName.size())));
        return SelectionPlan.ofMeans(byName, end);
    }

    private boolean lossHasNoVariance(Collection<LifetimeBelief> priors) {
        Loss loss = options.rule().loss();
        int moment = loss.equals(Loss.LINEAR) ? 2 : 4;
        return !loss.equals(Loss.ZERO_ONE) && priors.stream().anyMatch(prior -> prior.shape() <= moment);
    }
}
