package org.seqbayes.selection.experiment;

import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfcx;

/** The standard normal loss function L(z) = E[(Z − z)⁺], for z of 0 or more. */
public final class NormalLoss {
    private static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);
    private static final double END = 8;
    private static final int PER_UNIT = 256;

    /** Values of log L, which is nearly a parabola, so that linear interpolation is good to about 1e-6. */
    private static final double[] LOGS = IntStream.rangeClosed(0, (int) (END * PER_UNIT))
            .mapToDouble(i -> exactLog((double) i / PER_UNIT))
            .toArray();

    private NormalLoss() {}

    private static double exactLog(double z) {
        return -z * z / 2 - LOG_ROOT_TWO_PI + Math.log1p(-z * Math.sqrt(Math.PI / 2) * Erfcx.value(z / Math.sqrt(2)));
    }

    /** Returns log L(z), which does not underflow. */
    public static double log(double z) {
        if (z >= END) {
            return -z * z / 2 - LOG_ROOT_TWO_PI - Math.log(z * z + 3);
        }
        double place = z * PER_UNIT;
        int index = (int) place;
        return LOGS[index] + (place - index) * (LOGS[index + 1] - LOGS[index]);
    }

    /** Returns L(z), for any z. */
    public static double at(double z) {
        return z < 0 ? at(-z) - z : Math.exp(log(z));
    }
}
