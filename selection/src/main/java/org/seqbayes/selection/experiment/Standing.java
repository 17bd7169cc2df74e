package org.seqbayes.selection.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Figure;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.distributions.SimulatedLaw;
import org.seqbayes.selection.Loss;
import org.seqbayes.selection.ranking.GapLoss;
import org.seqbayes.selection.ranking.GridRanking;
import org.seqbayes.selection.ranking.LeaderRisk;
import org.seqbayes.selection.ranking.MaximumQuadrature;
import org.seqbayes.selection.ranking.SimulatedMaximum;
import org.seqbayes.selection.ranking.TailTable;

/** How sure the leader is, by quadrature over the posteriors. The rules first try two quicker screens, normal bounds and then tables, which answer only when the figure is clear of the limit. */
public final class Standing {
    /** Beyond this, normal bounds are not used. */
    private static final double MOST_SKEWNESS = 1.5;

    /** A belief that is known only by draws is judged on this multiple of the draws that designs steer by. */
    private static final int FINE = 16;

    /** An expectation over the rivals' tails takes the work of this many quadratures. */
    private static final int NESTED = 4;

    private Standing() {}

    /** Returns the quadrature of the posteriors as they are. */
    public static MaximumQuadrature quadrature(Experiment experiment) {
        experiment.charge(Step.QUADRATURE);
        return MaximumQuadrature.ofBeliefs(
                IntStream.range(0, experiment.groups())
                        .mapToObj(experiment::posterior)
                        .toList(),
                experiment.sign());
    }

    /** Returns the probability that a group is the best, or short of it by no more than the indifference. */
    public static Figure confidence(Experiment experiment, int group) {
        if (experiment.lives().isPresent()) {
            double chance = onGrid(experiment, ranking -> ranking.confidence(group, experiment.indifference()));
            return Figure.approximate(Math.min(1, chance));
        }
        if (experiment.conjugate(0).isSimulated) {
            return byDraws(experiment, FINE)
                    .expectedLoss(group, beyond(experiment.indifference()))
                    .times(-1)
                    .plus(1);
        }
        if (experiment.indifference() == 0) {
            return Figure.exact(quadrature(experiment).probabilities()[group]);
        }
        experiment.charge(Step.QUADRATURE, NESTED);
        List<Distribution> rivals = IntStream.range(0, experiment.groups())
                .filter(rival -> rival != group)
                .mapToObj(rival -> experiment.posterior(rival).distribution())
                .toList();
        return Figure.exact(Math.min(
                1,
                Distributions.expectation(
                        experiment.posterior(group).distribution(),
                        mean -> {
                            double all = 1;
                            for (Distribution rival : rivals) {
                                all *= experiment.sign() > 0
                                        ? rival.cdf(mean + experiment.indifference())
                                        : rival.survival(mean - experiment.indifference());
                            }
                            return all;
                        },
                        1e-7)));
    }

    /** Returns each group's expected loss. */
    public static double[] expectedLosses(Experiment experiment) {
        Loss loss = experiment.protocol.loss();
        if (experiment.lives().isPresent()) {
            return onGrid(
                    experiment,
                    ranking -> ranking.expectedLosses(
                            loss.equals(Loss.LINEAR) ? Optional.empty() : Optional.of(loss::at)));
        }
        if (experiment.conjugate(0).isSimulated) {
            return byDraws(experiment, FINE).expectedLosses(loss::at).stream()
                    .mapToDouble(Figure::value)
                    .toArray();
        }
        MaximumQuadrature quadrature = quadrature(experiment);
        if (loss.equals(Loss.ZERO_ONE)) {
            return Arrays.stream(quadrature.probabilities())
                    .map(best -> 1 - best)
                    .toArray();
        }
        if (loss.equals(Loss.LINEAR)) {
            return quadrature.expectedGaps(new GapLoss(loss.name(), loss::at));
        }
        experiment.charge(Step.QUADRATURE, NESTED * experiment.groups());
        return quadrature.expectedLosses(new GapLoss(loss.name(), loss::at));
    }

    private static <T> T onGrid(Experiment experiment, Function<GridRanking, T> figure) {
        GridRanking ranking = new GridRanking(experiment.lives().orElseThrow(), experiment.sign());
        T found = figure.apply(ranking);
        experiment.spend(ranking.work());
        return found;
    }

    /** Compares beliefs that are known only by draws, on some multiple of those that designs steer by. */
    private static SimulatedMaximum byDraws(Experiment experiment, int multiple) {
        if (multiple > 1) {
            experiment.charge(Step.QUADRATURE);
        }
        List<SimulatedLaw> laws = IntStream.range(0, experiment.groups())
                .mapToObj(group ->
                        (SimulatedLaw) experiment.conjugate(group).model().roughly())
                .map(law -> law.under(law.simulation()
                        .withReplications(multiple * law.simulation().replications())))
                .toList();
        return new SimulatedMaximum(laws, experiment.sign());
    }

    private static DoubleUnaryOperator beyond(double margin) {
        return gap -> gap > margin ? 1 : 0;
    }

    /** Returns a quick estimate of the chance that a rival beats the leader by more than the indifference. */
    public static LeaderRisk riskOfBeingBeaten(Experiment experiment) {
        return screen(
                experiment,
                beyond(experiment.indifference()),
                (leader, rivals) ->
                        LeaderRisk.ofBeingBeaten(leader, rivals, experiment.sign(), experiment.indifference()));
    }

    /** Returns a quick estimate of the leader's expected gap to the best. */
    public static LeaderRisk riskOfLoss(Experiment experiment) {
        if (!experiment.protocol.loss().equals(Loss.LINEAR)) {
            return LeaderRisk.UNKNOWN;
        }
        return screen(experiment, gap -> gap, (leader, rivals) -> LeaderRisk.ofLoss(leader, rivals, experiment.sign()));
    }

    /** Returns the standard deviation of the difference between two groups' means, from the results that are in. */
    public static double spread(Experiment experiment, int first, int second) {
        return Math.sqrt(experiment.arm(first).presentVariance + experiment.arm(second).presentVariance);
    }

    /**
     * Returns about the most by which a standard score z of two groups' difference can be off for their not being normal: the first
     * Cornish–Fisher term, with room for the next.
     */
    public static double slack(Experiment experiment, int first, int second, double z) {
        return (1 + z * z) * (departure(experiment, first) + departure(experiment, second)) / 2;
    }

    private static double departure(Experiment experiment, int group) {
        double skewness = experiment.arm(group).skewness();
        return skewness > MOST_SKEWNESS ? Double.POSITIVE_INFINITY : skewness / 3 + skewness * skewness / 4;
    }

    /** Estimates the leader's expected loss from a few draws, or else from the groups' tables if all have one. */
    private static LeaderRisk screen(
            Experiment experiment, DoubleUnaryOperator loss, BiFunction<TailTable, List<TailTable>, LeaderRisk> risk) {
        if (experiment.lives().isPresent()) {
            return LeaderRisk.UNKNOWN;
        }
        if (experiment.conjugate(0).isSimulated) {
            Figure drawn = byDraws(experiment, 1).expectedLoss(experiment.leader(), loss);
            return drawn.standardError() > 0
                    ? new LeaderRisk(drawn.value(), 3 * drawn.standardError())
                    : LeaderRisk.UNKNOWN;
        }
        experiment.charge(Step.TABLE);
        List<TailTable> tables = new ArrayList<>();
        for (int group = 0; group < experiment.groups(); group++) {
            experiment.conjugate(group).table().ifPresent(tables::add);
        }
        if (tables.size() < experiment.groups()) {
            return LeaderRisk.UNKNOWN;
        }
        TailTable leader = tables.remove(experiment.leader());
        return risk.apply(leader, tables);
    }
}
