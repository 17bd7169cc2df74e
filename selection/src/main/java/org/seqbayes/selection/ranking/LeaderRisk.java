package org.seqbayes.selection.ranking;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.seqbayes.core.model.Kernel;

/**
 * The risk of choosing one group, from {@link TailTable}s by the trapezoid rule on that group's axis. It is some fifty times quicker
 * than {@link MaximumQuadrature}, and tells on which side of a limit the risk lies unless the two are close.
 *
 * @param value the estimate
 * @param error what it may be off by: the gap between the sums over odd and even nodes, and an allowance for the tables
 */
public record LeaderRisk(double value, double error) {
    /** An estimate that settles nothing. */
    public static final LeaderRisk UNKNOWN = new LeaderRisk(0, Double.POSITIVE_INFINITY);

    /** The allowance for the tables: a part of the risk, and a part of its unit for what lies beyond their ends. */
    private static final double RELATIVE = 0.004;

    private static final double ABSOLUTE = 1e-7;
    private static final int MOST_NODES = 5000;

    /** Returns whether the risk is clearly on one side of a limit. */
    public boolean settles(double limit) {
        return Math.abs(value - limit) > error;
    }

    /** Returns the probability that a rival beats the leader by more than a margin. The sign is 1 if the largest is best, and else −1. */
    public static LeaderRisk ofBeingBeaten(TailTable leader, List<TailTable> rivals, int sign, double margin) {
        return integral(leader, rivals, leader.end(-1), leader.end(1), 1, u -> {
            double value = leader.kernel.value(u);
            double beaten = anyBeyond(rivals, value + sign * margin, sign);
            return beaten == 0 ? 0 : beaten * leader.density(u, value);
        });
    }

    /** Returns the expected gap to the best: the integral over x of the chance that x lies between the leader and a better rival. */
    public static LeaderRisk ofLoss(TailTable leader, List<TailTable> rivals, int sign) {
        Kernel axis = leader.kernel;
        double near = leader.end(-sign);
        double far = near;
        for (TailTable rival : rivals) {
            double end = axis.place(rival.kernel.value(rival.end(sign)));
            // A rival's table may reach the very end of the range, which no place on the axis has.
            far = sign * Math.max(sign * far, Double.isFinite(end) ? sign * end : 40);
        }
        return integral(leader, rivals, Math.min(near, far), Math.max(near, far), 4 * width(leader), u -> {
            double value = axis.value(u);
            return leader.beyond(u, -sign) * anyBeyond(rivals, value, sign) * axis.stretch(value);
        });
    }

    private static double anyBeyond(List<TailTable> rivals, double value, int sign) {
        double any = 0;
        for (TailTable rival : rivals) {
            any += (1 - any) * rival.beyond(rival.kernel.place(value), sign);
        }
        return any;
    }

    /** Returns the length of a table's step at its peak, in the unit of the means. */
    private static double width(TailTable table) {
        return table.step * table.kernel.stretch(table.kernel.value(0));
    }

    private static LeaderRisk integral(
            TailTable leader,
            List<TailTable> rivals,
            double from,
            double to,
            double unit,
            DoubleUnaryOperator function) {
        double step = 2 * leader.step;
        for (TailTable rival : rivals) {
            // The rival's step, on the leader's axis, at the rival's peak or as near to it as the leader reaches.
            double place = Math.max(from, Math.min(to, leader.kernel.place(rival.kernel.value(0))));
            double value = leader.kernel.value(place);
            step = Math.min(
                    step,
                    2
                            * Math.max(width(rival), rival.step * rival.kernel.stretch(value))
                            / leader.kernel.stretch(value));
        }
        double nodes = (to - from) / step;
        if (!(nodes < MOST_NODES)) {
            return UNKNOWN;
        }
        double[] sums = new double[2];
        for (int node = 0; node <= nodes; node++) {
            sums[node % 2] += step * function.applyAsDouble(from + node * step);
        }
        double value = sums[0] + sums[1];
        return new LeaderRisk(value, 2 * Math.abs(sums[0] - sums[1]) + RELATIVE * value + ABSOLUTE * unit);
    }
}
