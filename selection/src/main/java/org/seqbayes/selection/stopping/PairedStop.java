package org.seqbayes.selection.stopping;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seqbayes.core.model.BeliefModel;
import org.seqbayes.core.model.PairedTest;
import org.seqbayes.selection.experiment.Experiment;
import org.seqbayes.selection.experiment.History;
import org.seqbayes.selection.experiment.Protocol;
import org.seqbayes.selection.experiment.StoppingRule;

/**
 * The guarantee of {@link GuaranteedStop} from paired results, which takes far fewer tests: where that rule pays for two unknown means, this one
 * pays only for their difference. Every two groups have a {@link PairedTest} at the level c = (k − 1)/δ. A group is dropped once any other is
 * shown to be better. The test stops when one group has been shown, against every group that is left, not to be worse by the indifference Δ,
 * which is the same test with Δ added to each difference.
 *
 * <p>Proof. Each group's results are independent and alike, and are paired by their place in its own order. That pairing owes nothing to the
 * design, so neither does the sequence of statistics of any two groups; a design only decides how much of it is seen. Fix a best group b. For each
 * other group g define one event: if g is worse than b by Δ or more, that its shifted statistic against b ever reaches c; otherwise, that its
 * unshifted one does. Either way the differences tested have a mean of at most 0, so the event has a chance of at most 1/c, and all k − 1
 * together at most δ. Suppose that none occurs. A shift never lowers a statistic, so no group's unshifted one against b reaches c, and b is never
 * dropped. A stop on another group therefore needs its shifted statistic against b to reach c, so that group is within Δ of the best.
 *
 * <p>Dropping on shifted evidence would break this, since a group that is nearly the best could then remove the best. So would results that
 * are not in the order of their tests.
 *
 * @param maxError δ
 */
public record PairedStop(double maxError, Optional<History> history) implements StoppingRule {
    /** The most groups; the work and the memory grow with their square. */
    private static final int MAX_GROUPS = 100;

    /** Returns the test that serves a protocol's groups, if one does. */
    public static Optional<PairedTest> testOf(Protocol protocol) {
        return BeliefModel.of(protocol.groups().get(0).prior())
                .pairedTest()
                .filter(test -> protocol.groups().size() <= MAX_GROUPS
                        && (test == PairedTest.STUDENT || protocol.indifference() == 0));
    }

    /** Returns whether only the indifference keeps a protocol's results from being paired. */
    public static boolean needsNoIndifference(Protocol protocol) {
        return testOf(protocol).isEmpty()
                && protocol.groups().size() <= MAX_GROUPS
                && BeliefModel.of(protocol.groups().get(0).prior()).pairedTest().isPresent();
    }

    /** Returns the rule after each group's results so far. A {@linkplain #testOf test} must serve the protocol. */
    public static PairedStop of(double maxError, Protocol protocol, List<double[]> results) {
        double level = Math.log((protocol.groups().size() - 1) / maxError);
        return new PairedStop(
                maxError, Optional.of(new Pairs(testOf(protocol).orElseThrow(), level, protocol, results)));
    }

    /** Returns whether an experiment under this rule has dropped every group. The rule has then erred, or the results are not alike. */
    public static boolean contradictsItself(Experiment experiment) {
        return experiment.history().orElse(null) instanceof Pairs pairs
                && pairs.dropped.cardinality() == experiment.groups();
    }

    private static Pairs pairs(Experiment experiment) {
        return (Pairs) experiment.history().orElseThrow();
    }

    @Override
    public boolean isMet(Experiment experiment) {
        return !pairs(experiment).winners.isEmpty();
    }

    @Override
    public int choice(Experiment experiment) {
        // The proof covers every group that has won.
        return pairs(experiment).winners.stream()
                .boxed()
                .max(Comparator.comparingDouble(experiment::merit))
                .orElse(experiment.leader());
    }

    /** Tests in turn the leader of the groups that are left, and those of them that it has not yet beaten. */
    @Override
    public int bestTest(Experiment experiment) {
        Pairs pairs = pairs(experiment);
        int leader = experiment.highest(
                group -> pairs.dropped.get(group) ? Double.NEGATIVE_INFINITY : experiment.merit(group));
        return experiment.highest(group -> pairs.dropped.get(group) || pairs.beaten[leader].get(group)
                ? Double.NEGATIVE_INFINITY
                : -experiment.tests(group));
    }

    @Override
    public OptionalDouble threshold() {
        return OptionalDouble.of(maxError);
    }

    /** The sums of every two groups' differences, and what they have shown at any time so far. */
    private static final class Pairs extends History {
        private final PairedTest test;
        private final double level;
        private final Protocol protocol;

        /** For a first group and an earlier second one, the sum of the differences and then that of their squares. */
        private final double[] sums;

        final BitSet dropped = new BitSet();

        /** For each group, those against which it has shifted evidence. */
        final BitSet[] beaten;

        /** The groups that are left, and have beaten all the others that are. */
        final BitSet winners = new BitSet();

        Pairs(PairedTest test, double level, Protocol protocol, List<double[]> logged) {
            super(logged);
            this.test = test;
            this.level = level;
            this.protocol = protocol;
            sums = new double[groups() * (groups() - 1)];
            beaten = Stream.generate(BitSet::new).limit(groups()).toArray(BitSet[]::new);
            for (int first = 0; first < groups(); first++) {
                for (int second = 0; second < first; second++) {
                    for (int pair = 0; pair < Math.min(size(first), size(second)); pair++) {
                        take(first, second, pair);
                    }
                }
            }
        }

        private Pairs(Pairs other) {
            super(other);
            test = other.test;
            level = other.level;
            protocol = other.protocol;
            sums = other.sums.clone();
            dropped.or(other.dropped);
            beaten = Arrays.stream(other.beaten).map(BitSet::clone).toArray(BitSet[]::new);
            winners.or(other.winners);
        }

        @Override
        protected History copy() {
            return new Pairs(this);
        }

        @Override
        protected void takeLatest(int group) {
            for (int other = 0; other < groups(); other++) {
                if (other != group && size(other) >= size(group)) {
                    take(Math.max(group, other), Math.min(group, other), size(group) - 1);
                }
            }
        }

        private void take(int first, int second, int pair) {
            int at = first * (first - 1) + 2 * second;
            double difference = protocol.sign() * (result(first, pair) - result(second, pair));
            sums[at] += difference;
            sums[at + 1] += difference * difference;
            judge(first, second, pair + 1, sums[at], sums[at + 1]);
            judge(second, first, pair + 1, -sums[at], sums[at + 1]);
        }

        private void judge(int group, int rival, double pairs, double sum, double squares) {
            double shift = protocol.indifference();
            if (dropped.get(rival)) {
                return;
            }
            boolean better = test.reaches(pairs, sum, squares, level);
            if (better
                    || (shift > 0
                            && !beaten[group].get(rival)
                            && test.reaches(
                                    pairs, sum + pairs * shift, squares + shift * (2 * sum + pairs * shift), level))) {
                dropped.set(rival, better);
                beaten[group].set(rival);
                IntStream.range(0, groups()).forEach(any -> winners.set(any, wins(any)));
            }
        }

        private boolean wins(int group) {
            return !dropped.get(group)
                    && IntStream.range(0, groups())
                            .allMatch(rival -> rival == group || dropped.get(rival) || beaten[group].get(rival));
        }
    }
}
