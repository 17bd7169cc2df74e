package org.seqbayes.selection.ranking;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.distributions.SimulatedLaw;
import org.seqbayes.core.internal.Require;

/**
 * Probabilities of being best and expected losses, from draws of independent posteriors. The groups' draws come from one seed, so each
 * group's are rotated by its own amount, and no row of the comparison uses a random number twice.
 */
public final class SimulatedMaximum {
    private final double[][] merits;
    private final double[] best;
    private final int rows;

    /** Takes posteriors of which one at least is simulated, and a sign of 1 if the largest is best, or −1 if the smallest is. */
    public SimulatedMaximum(List<? extends Distribution> posteriors, int sign) {
        List<SimulatedLaw> simulated = posteriors.stream()
                .filter(SimulatedLaw.class::isInstance)
                .map(SimulatedLaw.class::cast)
                .toList();
        Simulation simulation = simulated.get(0).simulation();
        // Draws keep their digits near their own offset, so that of the leading groups is taken as 0.
        double offset = sign
                * simulated.stream()
                        .mapToDouble(law -> sign * law.offset())
                        .max()
                        .orElseThrow();
        rows = (int) simulation.replications();
        Require.that(
                (double) rows * posteriors.size() <= 10.0 * SimulatedLaw.MAX_DRAWS,
                "%s groups are too many to compare by %s draws of each; lower {withReplications}",
                posteriors.size(),
                rows);
        merits = new double[posteriors.size()][rows];
        best = new double[rows];
        Arrays.fill(best, Double.NEGATIVE_INFINITY);
        for (int group = 0; group < merits.length; group++) {
            Distribution posterior = posteriors.get(group);
            SimulatedLaw law = (posterior instanceof SimulatedLaw own
                            ? own
                            : new SimulatedLaw("quantity", posterior::draw))
                    .under(simulation);
            double[] draws = law.draws();
            int rotation = (int) ((long) group * Math.max(1, rows / merits.length) % rows);
            for (int row = 0; row < rows; row++) {
                merits[group][row] = sign * (draws[(row + rotation) % rows] + (law.offset() - offset));
                best[row] = Math.max(best[row], merits[group][row]);
            }
        }
    }

    /** Takes draws of groups that depend on one another, by group and then by draw, and the same sign. */
    public SimulatedMaximum(double[][] draws, int sign) {
        rows = draws[0].length;
        merits = Arrays.stream(draws)
                .map(group -> Arrays.stream(group).map(draw -> sign * draw).toArray())
                .toArray(double[][]::new);
        best = new double[rows];
        Arrays.fill(best, Double.NEGATIVE_INFINITY);
        for (double[] group : merits) {
            Arrays.setAll(best, row -> Math.max(best[row], group[row]));
        }
    }

    /** Returns each group's probability of being best. Groups whose draws tie share it. */
    public List<Figure> probabilities() {
        int[] tied = new int[rows];
        for (double[] group : merits) {
            Arrays.setAll(tied, row -> tied[row] + (group[row] == best[row] ? 1 : 0));
        }
        return Arrays.stream(merits)
                .map(group -> mean(row -> group[row] == best[row] ? 1.0 / tied[row] : 0))
                .toList();
    }

    /** Returns each group's expected loss, given the loss of a gap to the best. */
    public List<Figure> expectedLosses(DoubleUnaryOperator loss) {
        return IntStream.range(0, merits.length)
                .mapToObj(group -> expectedLoss(group, loss))
                .toList();
    }

    /** Returns one group's expected loss, given the loss of a gap to the best. */
    public Figure expectedLoss(int group, DoubleUnaryOperator loss) {
        return mean(row -> loss.applyAsDouble(best[row] - merits[group][row]));
    }

    private Figure mean(IntToDoubleFunction value) {
        double[] values = new double[rows];
        Arrays.setAll(values, value);
        return SimulatedLaw.average(values);
    }
}
