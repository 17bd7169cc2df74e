package org.seqbayes.report.document;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Locale;

/**
 * The one number of decimals of a column. Its largest value has four significant digits, its smallest at least two, and
 * the distances from 1 and between its ends show too. A value that would stretch all the others is written on its own.
 */
record Digits(int decimals) {
    private static final int USUAL = 4;
    private static final int FEWEST = 2;

    /** Values of so few digits were typed or measured, and are kept whole. */
    private static final int TYPED = 6;

    /** A column below this has powers of ten, in place of rows of zeros. */
    private static final double TINY = 1e-4;

    private static final double HUGE = 1e15;
    private static final int MOST_DECIMALS = 20;

    /** Returns the decimals for values that are known in full. */
    static Digits of(double[] values) {
        double[] sizes = sizes(values);
        if (sizes.length == 0 || sizes[sizes.length - 1] < TINY) {
            return new Digits(0);
        }
        double largest = sizes[sizes.length - 1];
        int most = decimalsFor(largest, TYPED);
        int typed = typedDecimals(sizes);
        if (typed <= Math.max(most, 0) && (largest >= 1 || typed <= USUAL)) {
            return new Digits(typed);
        }
        int decimals = Math.max(0, decimalsFor(largest, USUAL));
        for (double size : sizes) {
            int needed = Math.max(decimalsFor(size, FEWEST), toTellFromOne(size));
            decimals = needed <= most ? Math.max(decimals, needed) : decimals;
        }
        double spread = largest - sizes[0];
        boolean real = spread > Math.max(1e-6, 1e-15 * largest); // not the noise of arithmetic
        return new Digits(real ? Math.max(decimals, decimalsFor(spread, FEWEST)) : decimals);
    }

    /** Returns the decimals for simulated values, which end where their errors' two digits do. */
    static Digits ofErrors(double[] errors) {
        double[] sizes = sizes(errors);
        if (sizes.length == 0) {
            return new Digits(0);
        }
        int coarse = decimalsFor(sizes[sizes.length - 1], FEWEST);
        int fine = Math.min(coarse + 2, decimalsFor(sizes[0], 1));
        return new Digits(Math.max(0, Math.max(coarse, fine)));
    }

    /** Returns the decimals for times that a test is run from, of which even the smallest has five digits or all. */
    static Digits ofLimits(double[] limits) {
        double[] sizes = sizes(limits);
        if (sizes.length == 0) {
            return new Digits(0);
        }
        int enough = Math.max(decimalsFor(sizes[sizes.length - 1], 7), decimalsFor(sizes[0], 5));
        return new Digits(Math.max(0, Math.min(enough, typedDecimals(sizes))));
    }

    Digits orMore(Digits other) {
        return decimals >= other.decimals ? this : other;
    }

    /** Writes a finite value, which never becomes 0, nor 1 from below, by rounding. */
    String write(double value) {
        double size = Math.abs(value);
        boolean whole = size == 0 || plain(size).scale() <= decimals;
        if (size >= HUGE || (!whole && decimalsFor(size, FEWEST) > decimals)) {
            return withPower(value);
        }
        return new Digits(whole ? decimals : Math.max(decimals, toTellFromOne(size)))
                .write(value, RoundingMode.HALF_UP);
    }

    String write(double value, RoundingMode rounding) {
        return plain(value).setScale(decimals, rounding).toPlainString();
    }

    /** Writes a value with its standard error. Powers of ten take the place of a row of zeros, and of a value that would round to 0. */
    String writeSimulated(double value, double error) {
        boolean lost = error == 0 && value != 0 && Math.abs(value) < Math.pow(10, -decimals);
        if (lost || decimals > MOST_DECIMALS) {
            return withPower(value) + " ± " + (error == 0 ? "0" : withPower(error));
        }
        return write(value, RoundingMode.HALF_UP) + " ± " + writeError(error);
    }

    private static String withPower(double value) {
        return String.format(Locale.ROOT, "%.2e", value).replaceFirst("e\\+?(-?)0?", "e$1");
    }

    /** Writes a standard error, which never becomes 0 by rounding. */
    String writeError(double error) {
        return write(error, error < Math.pow(10, -decimals) ? RoundingMode.UP : RoundingMode.HALF_UP);
    }

    private static double[] sizes(double[] values) {
        return Arrays.stream(values)
                .map(Math::abs)
                .filter(size -> size > 0 && size < HUGE)
                .sorted()
                .toArray();
    }

    private static int typedDecimals(double[] sizes) {
        return Arrays.stream(sizes)
                .mapToInt(size -> Math.max(0, plain(size).scale()))
                .max()
                .orElse(0);
    }

    /** Drops the last bits, in which a sum such as 0.1 + 0.2 differs from its decimal. */
    private static BigDecimal plain(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(15)).stripTrailingZeros();
    }

    private static int toTellFromOne(double size) {
        return size > 0.99 && size < 1 ? Math.min(15, decimalsFor(1 - size, FEWEST)) : 0;
    }

    private static int decimalsFor(double size, int significant) {
        return significant - 1 - (int) Math.floor(Math.log10(size));
    }
}
