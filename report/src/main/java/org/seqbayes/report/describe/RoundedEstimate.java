package org.seqbayes.report.describe;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.Function;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.support.Words;

/**
 * An estimate and its limits as text, with no more digits than their uncertainty warrants: all end at the third significant digit
 * of the interval's width. Limits are rounded outwards, so the text never claims more than the numbers do.
 */
final class RoundedEstimate {
    private static final int WIDTH_DIGITS = 3;
    private static final int FEWEST_DIGITS = 2;

    /** The digits beyond these are the noise of arithmetic, which must not move a limit outwards. */
    private static final MathContext TRUSTED = new MathContext(14);

    /** A share nearer to 1 than this is not written out. */
    private static final double NEAR = 1e-12;

    private static final String NEARLY_ONE = "0.999999999999";

    private final double estimate;
    private final double lower;
    private final double upper;
    private final boolean share;
    private final double width;

    private RoundedEstimate(double estimate, double lower, double upper, boolean share, double width) {
        this.estimate = estimate;
        this.lower = lower;
        this.upper = upper;
        this.share = share;
        this.width = width;
    }

    /**
     * Takes an estimate and its limits, of which a missing one is infinite.
     *
     * @param isShare whether it is a share, such as a reliability, which rounding must not turn into a certainty
     */
    static RoundedEstimate of(double estimate, double lower, double upper, boolean isShare) {
        return new RoundedEstimate(estimate, lower, upper, isShare, width(estimate, lower, upper));
    }

    /** With one limit the interval is taken to reach as far on the other side of the estimate, or else to 0. */
    private static double width(double estimate, double lower, double upper) {
        if (Double.isFinite(upper - lower)) {
            return upper - lower;
        }
        double limit = Double.isFinite(lower) ? lower : upper;
        return Double.isFinite(estimate) ? 2 * Math.abs(estimate - limit) : Math.abs(limit);
    }

    /** Returns this with the finer of its own digits and another's, so that rounding keeps the two in order. */
    RoundedEstimate beside(RoundedEstimate other) {
        return new RoundedEstimate(estimate, lower, upper, share, Math.min(width, other.width));
    }

    String estimate() {
        return alike(estimate);
    }

    String lower() {
        return isNearlyOne(lower) ? NEARLY_ONE : write(lower, RoundingMode.FLOOR);
    }

    String upper() {
        return write(upper, RoundingMode.CEILING);
    }

    /** Writes another estimate of the same quantity to the same digits. */
    String alike(double value) {
        return isNearlyOne(value) ? "over " + NEARLY_ONE : write(value, RoundingMode.HALF_UP);
    }

    /** Returns "is at least 42 hours". */
    String atLeast(Function<Object, String> unit) {
        return "is at least " + unit.apply(lower());
    }

    /** Returns "is at most 782 hours". */
    String atMost(Function<Object, String> unit) {
        return "is at most " + unit.apply(upper());
    }

    /** Returns "lies between 42 and 782 hours", or for a share whose limits are both next to 0 or 1, only the limit that tells. */
    String between(Function<Object, String> unit) {
        if (isNearlyOne(lower)) {
            return atLeast(unit);
        }
        return share && upper < NEAR
                ? "is below " + Words.of(NEAR)
                : "lies between " + lower() + " and " + unit.apply(upper());
    }

    /** Returns "runs from 3 for A to 5 for B", or "is about 3 for both groups" where the two ends read alike. */
    static String range(String least, String leastName, String most, String mostName, int count, String noun) {
        if (!least.equals(most)) {
            return "runs from " + least + " for " + leastName + " to " + most + " for " + mostName;
        }
        boolean number = Character.isDigit(least.charAt(0)) || least.charAt(0) == '-';
        return "is " + (number ? "about " : "") + least + " for "
                + (count == 2 ? "both " + noun + "s" : "all " + Words.count(count, noun));
    }

    private boolean isNearlyOne(double value) {
        return share && value > 1 - NEAR && value <= 1;
    }

    private String write(double value, RoundingMode rounding) {
        if (!Double.isFinite(value) || value == 0 || !(width > 0 && Double.isFinite(width))) {
            return Words.of(value);
        }
        int decimals = Math.max(decimals(width, WIDTH_DIGITS), decimals(Math.abs(value), FEWEST_DIGITS));
        if (share && value < 1) {
            decimals = Math.max(decimals, decimals(Math.max(NEAR, 1 - value), FEWEST_DIGITS));
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(TRUSTED).setScale(decimals, rounding);
        return Numbers.rounded(rounded.doubleValue(), TRUSTED.getPrecision());
    }

    /** Returns the decimals that give a size so many significant digits; -1 rounds to tens. */
    private static int decimals(double size, int significant) {
        return significant - 1 - (int) Math.floor(Math.log10(size));
    }
}
