package org.seqbayes.selection.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Figure;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.model.BeliefModel;
import org.seqbayes.core.model.ClosedForm;
import org.seqbayes.selection.Loss;
import org.seqbayes.selection.experiment.Contender;
import org.seqbayes.selection.experiment.LifeRig;
import org.seqbayes.selection.experiment.Performance;
import org.seqbayes.selection.experiment.Protocol;

/**
 * How equal allocation does at stated true means, exactly. When the groups have one prior and as many tests each, the choice is the one with the
 * best total, and groups that tie share it.
 */
final class EqualAllocation {
    /** The sum leaves out this much of each tail of a total. */
    private static final double TAIL = 1e-14;

    /** The most totals times the cube of the groups. */
    private static final double MOST_TERMS = 3e7;

    private static final int MOST_INTEGRATED = 20;

    private EqualAllocation() {}

    /** Returns its figures, where they are a sum or an integral that is quick. */
    static Optional<Performance> of(Protocol protocol, StatedTruth truth) {
        Belief prior = protocol.groups().get(0).prior();
        double each = Math.floor(protocol.budget() / protocol.round() * (1 + 1e-12));
        boolean equalCosts = protocol.groups().stream()
                        .mapToDouble(Contender::cost)
                        .distinct()
                        .count()
                == 1;
        boolean partRound = equalCosts
                && (protocol.budget() * (1 + 1e-12) / protocol.round() - each)
                                * protocol.groups().size()
                        >= 1;
        if (each < 1 || partRound || !choosesTheBestTotal(protocol, truth)) {
            return Optional.empty();
        }
        List<Distribution> totals = truth.means().stream()
                .map(mean -> truth.noise().isPresent()
                        ? Distributions.normal(
                                each * mean, Math.sqrt(each) * truth.noise().getAsDouble())
                        : prior.sampling(mean, each))
                .toList();
        return (totals.get(0).isDiscrete() ? summed(totals, protocol.sign()) : integrated(totals, protocol.sign()))
                .map(chances -> figures(protocol, truth.means(), chances, each));
    }

    private static boolean choosesTheBestTotal(Protocol protocol, StatedTruth truth) {
        Belief prior = protocol.groups().get(0).prior();
        boolean linear = truth.noise().isPresent()
                || (BeliefModel.of(prior) instanceof ClosedForm
                        && BeliefModel.of(prior).averageIsLikeliest());
        return linear
                && !protocol.stopsEarly()
                && protocol.loss().equals(Loss.LINEAR)
                && protocol.lives().isEmpty()
                && protocol.rig().equals(new LifeRig(Double.POSITIVE_INFINITY, 0, Double.POSITIVE_INFINITY))
                && protocol.groups().stream().allMatch(group -> group.prior().equals(prior));
    }

    private static Optional<double[]> integrated(List<Distribution> totals, int sign) {
        if (totals.size() > MOST_INTEGRATED) {
            return Optional.empty();
        }
        return Optional.of(IntStream.range(0, totals.size())
                .mapToDouble(group -> Distributions.expectation(
                        totals.get(group),
                        own -> IntStream.range(0, totals.size())
                                .filter(rival -> rival != group)
                                .mapToDouble(rival -> sign > 0
                                        ? totals.get(rival).cdf(own)
                                        : totals.get(rival).survival(own))
                                .reduce(1, (a, b) -> a * b),
                        1e-9))
                .toArray());
    }

    /** Goes through the totals from the worst that can win to the best. */
    private static Optional<double[]> summed(List<Distribution> totals, int sign) {
        ToDoubleFunction<Distribution> worst = total -> sign > 0 ? total.quantile(TAIL) : -total.upperQuantile(TAIL);
        ToDoubleFunction<Distribution> best = total -> sign > 0 ? total.upperQuantile(TAIL) : -total.quantile(TAIL);
        double from = totals.stream().mapToDouble(worst).max().orElseThrow();
        double to = totals.stream().mapToDouble(best).max().orElseThrow();
        if ((to - from + 1) * Math.pow(totals.size(), 3) > MOST_TERMS) {
            return Optional.empty();
        }
        double[] worse = totals.stream()
                .mapToDouble(total -> sign > 0 ? total.cdf(from - 1) : total.survival(-from))
                .toArray();
        double[] chances = new double[totals.size()];
        for (long step = 0; step <= to - from; step++) {
            double value = sign * (from + (double) step) + 0.0;
            double[] equal =
                    totals.stream().mapToDouble(total -> total.density(value)).toArray();
            Arrays.setAll(chances, group -> chances[group] + equal[group] * shareOfTheChoice(group, worse, equal));
            Arrays.setAll(worse, group -> worse[group] + equal[group]);
        }
        return Optional.of(chances);
    }

    /** Returns the mean of 1/(1 + the rivals that tie), where none may be better. */
    private static double shareOfTheChoice(int group, double[] worse, double[] equal) {
        double[] ties = new double[worse.length];
        ties[0] = 1;
        for (int rival = 0; rival < worse.length; rival++) {
            for (int count = ties.length - 1; count >= 0 && rival != group; count--) {
                ties[count] = ties[count] * worse[rival] + (count == 0 ? 0 : ties[count - 1] * equal[rival]);
            }
        }
        return IntStream.range(0, ties.length)
                .mapToDouble(count -> ties[count] / (count + 1))
                .sum();
    }

    private static Performance figures(Protocol protocol, List<Double> means, double[] chances, double each) {
        double best =
                means.stream().mapToDouble(mean -> protocol.sign() * mean).max().orElseThrow();
        double wrong = 0;
        double loss = 0;
        for (int group = 0; group < chances.length; group++) {
            double gap = best - protocol.sign() * means.get(group);
            wrong += protocol.isRight(gap) ? 0 : chances[group];
            loss += gap * chances[group];
        }
        return new Performance(
                Figure.exact(Math.max(0, 1 - wrong)),
                Figure.exact(loss),
                Figure.exact(each * chances.length),
                Figure.exact(each * protocol.round()),
                Figure.exact(0),
                Figure.exact(1),
                Figure.exact(loss),
                Optional.empty());
    }
}
