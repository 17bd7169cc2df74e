package org.seqbayes.censoring.lifetest.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** People run a test from the times that they read, so these are rounded to the side that keeps a risk. */
public final class SafeRounding {
    private static final int DIGITS = 7;

    private SafeRounding() {}

    /** Rounds a time that must be reached. */
    public static double up(double time) {
        return round(time, RoundingMode.UP);
    }

    /** Rounds a time that must not be passed. */
    public static double down(double time) {
        return round(time, RoundingMode.DOWN);
    }

    private static double round(double time, RoundingMode side) {
        return BigDecimal.valueOf(time).round(new MathContext(DIGITS, side)).doubleValue();
    }
}
