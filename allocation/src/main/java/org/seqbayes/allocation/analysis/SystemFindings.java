package org.seqbayes.allocation.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seqbayes.allocation.State;
import org.seqbayes.allocation.SystemEstimate;
import org.seqbayes.allocation.levels.LevelCheck;
import org.seqbayes.allocation.levels.LevelCheck.Conflict;
import org.seqbayes.allocation.levels.Moments;
import org.seqbayes.allocation.levels.SystemPosterior;
import org.seqbayes.allocation.levels.SystemState;
import org.seqbayes.allocation.model.DecisionProblem;
import org.seqbayes.allocation.model.FixedDesignRisk;
import org.seqbayes.allocation.structure.BlockDiagram;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Figure;
import org.seqbayes.core.PassFailBelief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Words;

/** What is known of a system and of each node. It rests on the engine for parts alone where that applies, which takes any family. */
final class SystemFindings {
    /** A beta fits if, at these shares of the system's distribution, its own share differs by no more than this in its log odds. */
    private static final double[] FIT_SHARES = {0.25, 0.75, 0.05, 0.95};

    private static final double MISFIT = 0.4;
    private static final int FIT_DRAWS = 32_000;

    /** So many draws in a tail make its log odds good to a fifth of a misfit. */
    private static final double FIT_TAIL_DRAWS = 200;

    final SystemEstimate estimate;
    final Simulation simulation;

    /** Present unless the system is {@linkplain StatedSystem#isOfPartsAlone of parts alone}. */
    final Optional<SystemPosterior> posterior;

    /** The ways in which results contradict the priors, or the parts within a gate. */
    final Set<Conflict> conflicts;

    private final StatedSystem system;
    private final IntFunction<Figure> means;
    private final IntToDoubleFunction variances;

    /** Takes the probability that each limit leaves beyond it. */
    SystemFindings(StatedSystem system, double tail, SimulationOptions settings, Notes notes) {
        this.system = system;
        ProblemBuilder builder = new ProblemBuilder(system);
        long forTails = (long) Math.min(SystemEstimate.MAX_DRAWS, 50 / tail);
        BlockDiagram diagram = system.diagram;
        if (system.isOfPartsAlone()) {
            State state = builder.state(0);
            simulation = settings.simulation(Math.max(SystemEstimate.suggestedReplications(state.problem()), forTails));
            estimate = SystemEstimate.of(state, 1 - 2 * tail, simulation);
            posterior = Optional.empty();
            means = node ->
                    Figure.exact(diagram.isPart(node) ? state.posterior(node).mean() : moments(state, node).mean);
            variances = node -> diagram.isPart(node)
                    ? state.posterior(node).variance()
                    : moments(state, node).variance();
            builder.explain(notes);
            conflicts = builder.checkParts(simulation, notes);
            return;
        }
        SystemState state = builder.levels(0);
        simulation = settings.simulation(Math.max(SystemPosterior.usualDraws(state), forTails));
        SystemPosterior found = new SystemPosterior(state, diagram.whole(), simulation);
        estimate = estimate(found, tail);
        posterior = Optional.of(found);
        means = found::mean;
        variances = found.moments()::variance;
        builder.explain(notes);
        conflicts = builder.checkParts(simulation, notes);
        conflicts.addAll(LevelCheck.ofGates(state, simulation, notes));
        if (state.testedGates().length > 0) {
            notes.assume(
                    Note.Kind.MODEL,
                    "Each test of an assembly or of the whole is on new units, and shows only whether it passed.");
        }
        notes.assume(
                Note.Kind.METHOD,
                found.isExact()
                        ? "Means and standard deviations are exact; limits and probabilities come from independent draws."
                        : "All figures are simulated, since the system is no tree of series and parallel blocks, or has too many tests above its parts to be summed. Errors come from the scatter of independent runs.");
    }

    private FixedDesignRisk moments(State state, int gate) {
        List<Belief> parts = IntStream.range(0, system.parts.size())
                .mapToObj(state::posterior)
                .toList();
        double[] costs =
                IntStream.range(0, parts.size()).mapToDouble(system::cost).toArray();
        return new DecisionProblem(system.parts, parts, costs, system.diagram.decisionDiagram(gate), 0)
                .start()
                .fixedRisk();
    }

    private SystemEstimate estimate(SystemPosterior found, double tail) {
        Moments moments = found.moments();
        int whole = system.diagram.whole();
        Figure[] drawn = found.draws().limits(tail);
        Figure[] other = {drawn[1].times(-1).plus(1), drawn[0].times(-1).plus(1)};
        Figure[] works = found.isOfFailures() ? other : drawn;
        Figure[] fails = found.isOfFailures() ? drawn : other;
        double[] explained = IntStream.range(0, system.parts.size())
                .mapToDouble(moments::explained)
                .toArray();
        double sum = Arrays.stream(explained).sum();
        return new SystemEstimate(
                new SystemEstimate.Interval(moments.mean(whole), works[0], works[1]),
                Optional.of(new SystemEstimate.Interval(moments.complement(whole), fails[0], fails[1])),
                Math.sqrt(moments.variance(whole)),
                Arrays.stream(explained)
                        .mapToObj(part -> sum > 0 ? part / sum : 1.0 / explained.length)
                        .toList());
    }

    /** Returns the estimate with a lower limit alone. */
    SystemEstimate oneSided() {
        SystemEstimate.Interval value = estimate.value();
        Figure highest = Figure.exact(estimate.unreliability().isPresent() ? 1 : Double.POSITIVE_INFINITY);
        return new SystemEstimate(
                new SystemEstimate.Interval(value.mean(), value.lower(), highest),
                estimate.unreliability()
                        .map(fails -> new SystemEstimate.Interval(fails.mean(), Figure.exact(0), fails.upper())),
                estimate.sd(),
                estimate.shares());
    }

    /** Returns every node in the order of the diagram, given each one's tests so far and next. */
    List<SystemNode> nodes(IntToDoubleFunction tests, int[] next) {
        BlockDiagram diagram = system.diagram;
        Set<Integer> candidates = Set.copyOf(system.candidates());
        List<SystemNode> nodes = new ArrayList<>();
        for (int node = 0; node < diagram.size(); node++) {
            boolean part = diagram.isPart(node);
            nodes.add(new SystemNode(
                    diagram.name(node),
                    part ? 0 : diagram.block(node).needed(),
                    part
                            ? List.of()
                            : diagram.block(node).inputs().stream()
                                    .map(input -> times(nodes.get(input.node()), input.units()))
                                    .toList(),
                    1,
                    means.apply(node),
                    Math.sqrt(variances.applyAsDouble(node)),
                    Math.min(
                            1,
                            diagram.within(node).stream()
                                    .filter(diagram::isPart)
                                    .mapToDouble(estimate.shares()::get)
                                    .sum()),
                    tests.applyAsDouble(node),
                    next[node],
                    candidates.contains(node) ? OptionalDouble.of(system.cost(node)) : OptionalDouble.empty()));
        }
        return List.copyOf(nodes);
    }

    private static SystemNode times(SystemNode node, int copies) {
        return new SystemNode(
                node.name(),
                node.needed(),
                node.inputs(),
                copies,
                node.mean(),
                node.sd(),
                node.share(),
                node.tests(),
                node.next(),
                node.cost());
    }

    /** Returns the beta distribution with the system's mean and variance, and warns if its shape is another, in the body or at a tail. */
    PassFailBelief asBeta(double tail, Notes notes) {
        double works = estimate.value().mean();
        double fails = estimate.unreliability()
                .orElseThrow(() -> Require.refusal(
                        "a system's prior needs a beta prior for each component, or lifetimes and {withMission}"))
                .mean();
        double weight = works * fails / (estimate.sd() * estimate.sd()) - 1;
        PassFailBelief beta = Priors.beta(works * weight, fails * weight);
        notes.assume(
                Note.Kind.PRIOR,
                "The system's prior is the beta with the mean and the variance that its parts%s give it.",
                system.log.isEmpty() ? "" : " and the log");
        SystemPosterior exact = posterior.orElseGet(() -> new SystemPosterior(
                new ProblemBuilder(system).levels(0),
                system.diagram.whole(),
                simulation.withReplications(
                        Math.max(FIT_DRAWS, (long) Math.min(SystemEstimate.MAX_DRAWS, FIT_TAIL_DRAWS / tail)))));
        Distribution fitted = (exact.isOfFailures() ? beta.complement() : beta).distribution();
        DoubleUnaryOperator logOdds = chance -> Math.log(chance / (1 - chance));
        // Further passes move the posterior into the upper tail, so that matters as much as the lower.
        double lowTail = exact.isOfFailures() ? 1 - tail : tail;
        for (double share : DoubleStream.concat(Arrays.stream(FIT_SHARES), DoubleStream.of(lowTail))
                .toArray()) {
            double value = exact.draws()
                    .limits(Math.min(share, 1 - share))[share < 0.5 ? 0 : 1]
                    .value();
            double below = fitted.cdf(value);
            if (Math.abs(logOdds.applyAsDouble(below) - logOdds.applyAsDouble(share)) > MISFIT) {
                notes.warn(
                        Note.Kind.PRIOR,
                        "That beta fits the system poorly, so risks and limits may be far off: it gives %s to %s below %s, where the system gives %s. The command allocate next, with {withReliability} and the tests in its log, needs no such fit.",
                        Words.percent(below),
                        exact.isOfFailures() ? "an unreliability" : "a reliability",
                        Numbers.rounded(value, 3),
                        Words.level(share));
                break;
            }
        }
        return beta;
    }
}
