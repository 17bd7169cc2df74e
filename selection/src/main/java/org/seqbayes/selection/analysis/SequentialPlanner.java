package org.seqbayes.selection.analysis;

import com.google.common.collect.Maps;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.models.LifeGrid;
import org.seqbayes.censoring.models.LifetimeModels;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Sample;
import org.seqbayes.core.analysis.EarlierData;
import org.seqbayes.core.analysis.Quantity;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.model.BeliefModel;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.DefaultPriors;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.PerGroup;
import org.seqbayes.core.support.Words;
import org.seqbayes.selection.Loss;
import org.seqbayes.selection.experiment.Contender;
import org.seqbayes.selection.experiment.GridArm;
import org.seqbayes.selection.experiment.Protocol;
import org.seqbayes.selection.ranking.InformationBound;
import org.seqbayes.selection.ranking.NormalSize;
import org.seqbayes.selection.simulation.ExperimentSimulator;
import org.seqbayes.selection.simulation.Truth;

/** Makes one {@link SelectionDesignPlan}. */
final class SequentialPlanner {
    /** Without a budget, a run is cut off after so many tests of each group. */
    private static final double USUAL_CAP = 2000;

    /** Without a budget, the search for a target at stated means tries up to this multiple of its first guess, as far as can be simulated. */
    private static final double REACH = 4;

    private final SequentialOptions options;
    private final Notes notes = new Notes();
    private final List<String> names;
    private final Protocol protocol;
    private final Truth truth;
    private final double firstGuess;

    SequentialPlanner(SequentialOptions options) {
        this.options = options;
        Require.that(options.pending.isEmpty(), "{withPending} is for the next tests, not for a plan");
        names = names();
        Require.that(!options.running, "{withRunning} is for the next tests, not for a plan");
        Require.that(
                options.deadline == null || options.slots != null,
                "{withDeadline} needs {withSlots} in a plan: how many units can run at once");
        if (options.deadline != null) {
            Require.positive("deadline", options.deadline);
        }
        Require.that(
                !options.priors.isEmpty()
                        || !options.speakOfLifetimes()
                        || options.data == DataKind.PASS_FAIL
                        || isFlat(),
                "a plan of a life test needs {withLifePrior}, such as 1000@50,500@5, or {withPrior}");
        Optional<LifeGrid> lives = grid();
        Map<String, Belief> priors = lives.isPresent()
                ? Maps.toMap(names, name -> GridArm.summary(lives.get(), names.indexOf(name)))
                : options.withEarlier(options.beliefs().forAll(names, this::usualPrior), notes);
        options.doubtTheKind(notes, priors.values());
        PerGroup<Double> costs = options.costs.inOrder(names);
        List<Contender> groups = names.stream()
                .map(name -> new Contender(
                        name,
                        Objects.requireNonNull(priors.get(name)),
                        options.priors.find(name).isPresent(),
                        Sample.NONE,
                        0,
                        0,
                        costs.find(name).orElse(1.0)))
                .toList();
        Protocol stated = options.protocol(groups, cap(groups), lives);
        OptionalDouble noise = checkTheTruth(groups);
        firstGuess = stated.round() * firstGuess(stated, noise);
        List<Integer> order = orderOfTesting(stated);
        protocol = options.protocol(
                order.stream().map(groups::get).toList(), reach(stated), lives.map(grid -> grid.inOrder(order)));
        truth = options.means.isEmpty()
                ? Truth.BELIEVED
                : Truth.of(order.stream().map(options.means::get).toList(), noise);
        if (isFlat()) {
            notes.assume(
                    Note.Kind.PRIOR,
                    "Measurements are normal, and each group's mean and spread are learned from its own data.");
        } else if (lives.isEmpty()) {
            notes.priors(priors);
        }
    }

    /** Groups that were only counted, or not even that, take the names of the earlier data's groups if those are as many. */
    private List<String> names() {
        EarlierData earlier = options.model.earlier;
        if (earlier == null
                || !options.groupNames.isEmpty()
                || !options.priors.named().isEmpty()) {
            return options.groupsBeforeData();
        }
        Set<String> known;
        if (options.priorsAreForLifetimes() && options.needsGrid() && earlier.source() instanceof DataSource source) {
            known = source.inspections().data().keySet();
        } else {
            Belief prior = options.beliefs().general().orElseGet(this::usualPrior);
            known = earlier.source()
                    .samples(List.of(prior), name -> prior)
                    .data()
                    .keySet();
        }
        if (options.groupCount == null && options.means.isEmpty()) {
            return List.copyOf(known);
        }
        List<String> numbered = options.groupsBeforeData();
        return known.size() == numbered.size() && Collections.disjoint(known, numbered) ? List.copyOf(known) : numbered;
    }

    /** Returns the prior of lives that need a grid, and states it. */
    private Optional<LifeGrid> grid() {
        if (!options.priorsAreForLifetimes() || !options.needsGrid()) {
            return Optional.empty();
        }
        SelectionOptions ranking = options.forLives();
        LifetimeModel model = ranking.lifetimes();
        Require.that(
                !model.needsShape() || ranking.shapePrior != null || ranking.earlier != null,
                "a plan draws its true lives, so it needs {withShape}, or {withShapePrior} such as lognormal:2,0.3, for %s lifetimes",
                LifetimeModels.title(model));
        LifetimeSelection before =
                new LifetimeSelection(LivesRead.ofTotals(Map.of()).including(names), ranking, notes);
        before.requireFiniteMeans();
        before.stateModel();
        options.checkUnitOfPriors(before);
        return Optional.of(before.grid());
    }

    private boolean isFlat() {
        return options.priors.isEmpty()
                && (options.data == DataKind.MEASUREMENTS || (options.data == null && options.noise != null));
    }

    private Belief usualPrior() {
        if (isFlat()) {
            return DefaultPriors.forMeasurements();
        }
        if (options.data == DataKind.COUNTS && !options.means.isEmpty()) {
            return DefaultPriors.forCounts();
        }
        Require.that(
                options.data == DataKind.PASS_FAIL,
                "{withPrior} is needed, such as beta:1,1 for pass/fail trials; or give {withData pass-fail} or {withData measurements}");
        return DefaultPriors.forPassFail();
    }

    private double cap(List<Contender> groups) {
        if (options.strategies().stream().anyMatch(Strategy::stopsEarly)) {
            Require.unused("withTarget", options.target, "with a way to stop, which decides the tests itself");
        }
        if (options.budget != null) {
            return Require.finite("budget", options.budget);
        }
        if (options.deadline != null) {
            return USUAL_CAP * groups.stream().mapToDouble(Contender::cost).sum();
        }
        Require.that(
                options.target != null || options.strategies().stream().allMatch(Strategy::stopsEarly),
                "{withBudget} is needed, or {withTarget}, or a way to stop such as {withStopAt 0.95}");
        double cap = USUAL_CAP * groups.stream().mapToDouble(Contender::cost).sum();
        if (options.target == null) {
            notes.assume(Note.Kind.PLAN, "With no {withBudget}, a run is cut off at a cost of %s.", cap);
        }
        return cap;
    }

    /** Returns the tests of each group at which the search for a target starts. */
    private double firstGuess(Protocol stated, OptionalDouble noise) {
        if (options.target == null || options.means.isEmpty() || stated.lives().isPresent()) {
            return 1;
        }
        IntToDoubleFunction variance = group -> {
            double mean = options.means.get(group);
            if (stated.isOfLifetimes()) {
                return NormalSize.varianceOfLife(mean, stated.rig().censorAt());
            }
            return noise.isPresent()
                    ? noise.getAsDouble() * noise.getAsDouble()
                    : stated.groups().get(group).prior().observationVariance(mean);
        };
        double target = Require.probability("target", options.target);
        return NormalSize.perGroup(options.means, stated.sign(), variance, stated.indifference(), target);
    }

    /** Returns the cap, raised where the search for a target needs that and no budget was given. */
    private double reach(Protocol stated) {
        if (options.target == null || options.budget != null) {
            return stated.budget();
        }
        double most = ExperimentSimulator.largestBudget(stated);
        return Math.max(stated.budget(), Math.min(Numbers.significant(REACH * firstGuess, 2), most));
    }

    /**
     * Returns the groups in an order that owes nothing to the one that they came in, since designs break ties by it. Groups that a design
     * cannot tell apart are shuffled in each run as well. A design of the user's own may know groups by number, so it keeps their order.
     */
    private List<Integer> orderOfTesting(Protocol stated) {
        List<Contender> groups = stated.groups();
        Stream<Integer> given = IntStream.range(0, groups.size()).boxed();
        if (!options.ownDesigns.isEmpty() || !options.paired.isEmpty()) {
            return given.toList();
        }
        Comparator<Contender> seen = Comparator.comparingDouble(Contender::cost)
                .thenComparingDouble(group -> group.prior().weight())
                .thenComparingDouble(group -> stated.sign() * group.prior().mean())
                .thenComparing(group -> Priors.describe(group.prior()))
                .thenComparing(Contender::stated);
        return given.sorted(Comparator.<Integer, Contender>comparing(groups::get, seen)
                        .thenComparingDouble(
                                group -> options.means.isEmpty() ? 0 : stated.sign() * options.means.get(group)))
                .toList();
    }

    /** Checks and notes where the true means come from. Returns the true spread of a measurement, if the priors leave it open. */
    private OptionalDouble checkTheTruth(List<Contender> groups) {
        boolean unknownSpread = BeliefModel.of(groups.get(0).prior()).hasUnknownSpread();
        if (options.means.isEmpty()) {
            Require.that(
                    !isFlat(),
                    "{withMeans} and {withNoise} are needed, since a flat prior gives no true means to draw; or give {withPrior}");
            Require.unused("withNoise", options.noise, "without {withMeans}");
            notes.assume(Note.Kind.SIMULATION, "The true means are drawn from the priors.");
            return OptionalDouble.empty();
        }
        Require.that(
                !BeliefModel.of(groups.get(0).prior()).isSimulated(),
                "{withMeans} cannot fix the truth under %s, which has several parameters; leave it out to draw the truth from the priors",
                Priors.describe(groups.get(0).prior()));
        Require.that(
                options.means.size() == names.size(),
                "{means} has %s values for %s groups",
                options.means.size(),
                names.size());
        notes.assume(
                Note.Kind.SIMULATION,
                "The true means are %s.",
                Words.and(options.means.stream().map(Words::of).toList()));
        if (unknownSpread) {
            double noise = Require.positive(
                    "noise",
                    Require.given(
                            "withNoise",
                            options.noise,
                            "with {withMeans}: the true standard deviation of a measurement"));
            notes.assume(
                    Note.Kind.SIMULATION,
                    "Each measurement has a standard deviation of %s, which the designs do not know.",
                    noise);
            if (options.blockShare != null) {
                notes.assume(
                        Note.Kind.PLAN,
                        "Each round is a block with one test of every group. Blocks hold %s of the variance, which is left out of that standard deviation.",
                        Words.level(options.blockShare));
            }
            return OptionalDouble.of(noise);
        }
        Require.unused("withNoise", options.noise, "unless the spread is unknown");
        for (int group = 0; group < groups.size(); group++) {
            Distribution possible = groups.get(group).prior().distribution();
            if (Quantity.of(groups.get(group).prior()) == Quantity.MEAN_LIFE) {
                Require.positive("means", options.means.get(group));
            }
            Require.within("means", options.means.get(group), possible.lowest(), possible.highest());
        }
        return OptionalDouble.empty();
    }

    SelectionDesignPlan plan() {
        notes.assume(
                Note.Kind.METHOD,
                "%s%s. Designs see the same simulated results, and the order of the groups plays no part.",
                options.loss.equals(Loss.LINEAR)
                        ? "The choice is the best posterior mean, and the loss its gap to the best true mean"
                        : "The choice has the least expected " + options.loss + " loss",
                protocol.lives().filter(grid -> !grid.isOnMeans()).isPresent()
                        ? ", on a log scale where 0.1 is about 10 %"
                        : "");
        if (protocol.rig().hasSlots()) {
            notes.assume(
                    Note.Kind.PLAN,
                    "A unit runs until it fails%s, and the next takes its slot at once. Any way to stop is asked whenever a unit ends.",
                    options.censorAt == null ? "" : " or reaches " + Words.of(options.censorAt));
        }
        if (options.means.isEmpty()
                && protocol.lives().isEmpty()
                && protocol.groups().stream()
                        .anyMatch(group ->
                                Double.isInfinite(group.prior().distribution().variance()))) {
            notes.warn(
                    Note.Kind.SIMULATION,
                    "A prior has an infinite variance, so rare huge means can rule the expected loss, and its standard error cannot be trusted. Give {withMeans}, or a prior with a lighter tail.");
        }
        options.noteTheStop(notes);
        return new DesignComparison(options, protocol, truth, firstGuess, notes).plan(names, informationBound());
    }

    /** Returns the least mean cost of any guarantee at the stated means, in a family whose results have those means. */
    private Optional<Figure> informationBound() {
        Belief prior = protocol.groups().get(0).prior();
        BeliefModel model = BeliefModel.of(prior);
        boolean oneNoise = protocol.groups().stream()
                .allMatch(group -> options.means.isEmpty()
                        || options.noise != null
                        || group.prior().observationVariance(options.means.get(0))
                                == prior.observationVariance(options.means.get(0)));
        if (options.maxError == null
                || options.means.isEmpty()
                || !oneNoise
                || (options.noise == null && !model.averageIsLikeliest())) {
            return Optional.empty();
        }
        Double noise = options.noise;
        DoubleUnaryOperator variance = merit -> {
            double mean = protocol.sign() * merit;
            if (noise != null) {
                return noise * noise;
            }
            return mean > model.lowest() && mean < model.highest() ? prior.observationVariance(mean) : 0;
        };
        Optional<Figure> bound = InformationBound.of(
                protocol.groups().stream()
                        .mapToDouble(group -> protocol.sign() * options.means.get(names.indexOf(group.name())))
                        .toArray(),
                protocol.groups().stream().mapToDouble(Contender::cost).toArray(),
                variance,
                protocol.indifference(),
                options.maxError);
        bound.ifPresent(least -> notes.assume(
                Note.Kind.METHOD,
                "The information bound is the least that any rule with this guarantee can spend on average at these means%s. Real rules need more, most of all at a large error.",
                least.accuracy() == Figure.Accuracy.EXACT
                        ? ""
                        : "; with several right choices it holds only as the error tends to 0"));
        return bound;
    }
}
