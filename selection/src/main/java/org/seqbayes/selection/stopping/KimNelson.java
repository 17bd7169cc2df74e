package org.seqbayes.selection.stopping;

import com.google.common.math.Stats;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.model.BeliefModel;
import org.seqbayes.core.model.PairedTest;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.selection.experiment.Design;
import org.seqbayes.selection.experiment.Experiment;
import org.seqbayes.selection.experiment.History;
import org.seqbayes.selection.experiment.Protocol;
import org.seqbayes.selection.experiment.StoppingRule;

/**
 * The fully sequential procedure of Kim and Nelson (2001), for normal results. After a first stage of n tests it tests the groups that are left
 * in rounds, and drops one whose sum falls behind another's by more than (h²S²/Δ − rΔ)/2 at round r. There S² is the first stage's variance of the
 * pair's differences, and h² = (n − 1)·((2δ/(k − 1))^(−2/(n − 1)) − 1). It promises a chance of 1 − δ only if the best leads by the indifference Δ.
 *
 * @param maxError δ
 */
public record KimNelson(double maxError, Optional<History> history) implements StoppingRule {
    private static final int FIRST_STAGE = 20;
    private static final int MAX_GROUPS = 1000;

    /** The design that tests as the procedure does, and has it for its way to stop. */
    public record Rounds() implements Design {
        @Override
        public int next(Experiment experiment) {
            Require.that(
                    experiment.protocol.stop() instanceof KimNelson,
                    "{withDesign kn} works only with its own way to stop");
            return experiment.protocol.stop().bestTest(experiment);
        }

        @Override
        public StoppingRule ownStop(StoppingRule stated) {
            Require.that(
                    stated instanceof GuaranteedStop, "{withDesign kn} needs {withMaxError} and {withIndifference}");
            return new KimNelson(stated.threshold().orElseThrow(), Optional.empty());
        }

        @Override
        public void explain(Experiment start, Notes notes) {
            notes.assume(
                    Note.Kind.METHOD,
                    "The kn design is Kim and Nelson's, with %s first tests of each group. It promises less: its error is bounded only if the best leads all others by the indifference.",
                    FIRST_STAGE);
        }

        @Override
        public String name() {
            return "kn";
        }
    }

    /** Returns the rule after each group's results so far. */
    public KimNelson after(Protocol protocol, List<double[]> results) {
        Require.that(
                BeliefModel.of(protocol.groups().get(0).prior()).pairedTest().equals(Optional.of(PairedTest.STUDENT))
                        && protocol.indifference() > 0,
                "{withDesign kn} needs normal measurements and {withIndifference}");
        Require.within("the number of groups under {withDesign kn}", results.size(), 2, MAX_GROUPS);
        return new KimNelson(maxError, Optional.of(new Screening(maxError, protocol, results)));
    }

    private static BitSet left(Experiment experiment) {
        return ((Screening) experiment.history().orElseThrow()).left;
    }

    @Override
    public boolean isMet(Experiment experiment) {
        return left(experiment).cardinality() == 1;
    }

    @Override
    public int choice(Experiment experiment) {
        return isMet(experiment) ? left(experiment).nextSetBit(0) : experiment.leader();
    }

    @Override
    public int bestTest(Experiment experiment) {
        return experiment.highest(
                group -> left(experiment).get(group) ? -experiment.tests(group) : Double.NEGATIVE_INFINITY);
    }

    @Override
    public OptionalDouble threshold() {
        return OptionalDouble.of(maxError);
    }

    /** The groups that are left after the rounds that are complete. */
    private static final class Screening extends History {
        private final Protocol protocol;
        private final double hSquared;
        private final double[] sums;
        final BitSet left = new BitSet();
        private int rounds;

        /** The first stage's variances, which are replaced and never changed. */
        private double[][] variances = new double[0][];

        Screening(double maxError, Protocol protocol, List<double[]> logged) {
            super(logged);
            this.protocol = protocol;
            hSquared = (FIRST_STAGE - 1) * (Math.pow(2 * maxError / (groups() - 1), -2.0 / (FIRST_STAGE - 1)) - 1);
            sums = new double[groups()];
            left.set(0, groups());
            takeLatest(0);
        }

        private Screening(Screening other) {
            super(other);
            protocol = other.protocol;
            hSquared = other.hSquared;
            sums = other.sums.clone();
            left.or(other.left);
            rounds = other.rounds;
            variances = other.variances;
        }

        @Override
        protected History copy() {
            return new Screening(this);
        }

        @Override
        protected void takeLatest(int latest) {
            while (left.cardinality() > 1 && left.stream().allMatch(group -> size(group) > rounds)) {
                int[] groups = left.stream().toArray();
                for (int group : groups) {
                    sums[group] += protocol.sign() * result(group, rounds);
                }
                if (++rounds == FIRST_STAGE) {
                    variances = IntStream.range(0, groups())
                            .mapToObj(this::variancesOf)
                            .toArray(double[][]::new);
                }
                for (int at = 0; at < groups.length && rounds >= FIRST_STAGE; at++) {
                    int group = groups[at];
                    left.set(
                            group,
                            Arrays.stream(groups).noneMatch(rival -> sums[rival] - sums[group] > margin(group, rival)));
                }
            }
        }

        private double[] variancesOf(int group) {
            return IntStream.range(0, groups())
                    .mapToDouble(rival -> Stats.of(IntStream.range(0, FIRST_STAGE)
                                    .mapToDouble(test -> result(group, test) - result(rival, test)))
                            .sampleVariance())
                    .toArray();
        }

        private double margin(int group, int rival) {
            double indifference = protocol.indifference();
            return Math.max(0, hSquared * variances[group][rival] / indifference - rounds * indifference) / 2;
        }
    }
}
