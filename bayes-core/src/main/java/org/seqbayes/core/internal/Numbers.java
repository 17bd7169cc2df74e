package org.seqbayes.core.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Refusal;

/** Numbers as text, the same in every locale. */
public final class Numbers {
    private Numbers() {}

    /** Reads a finite decimal number; Java's other spellings, such as {@code 1d} or {@code NaN}, are refused. */
    public static double parse(String name, String text) {
        try {
            return Require.finite(name, new BigDecimal(text.strip()).doubleValue());
        } catch (NumberFormatException e) {
            throw new Refusal(Message.of("%s must be a number, but is '%s'", Require.subject(name), text), e);
        }
    }

    /** Writes a number so that it reads back the same. */
    public static String exact(double value) {
        return Double.isFinite(value) ? write(BigDecimal.valueOf(value)) : notFinite(value);
    }

    /** Writes a number to so many significant digits, but keeps every digit before the point up to 1e15. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return notFinite(value);
        }
        BigDecimal decimal = BigDecimal.valueOf(value);
        int wholeDigits = decimal.precision() - decimal.scale();
        return write(decimal.round(new MathContext(wholeDigits > 15 ? digits : Math.max(digits, wholeDigits))));
    }

    /** Returns a finite number rounded to so many significant digits. */
    public static double significant(double value, int digits) {
        return new BigDecimal(value).round(new MathContext(digits)).doubleValue();
    }

    private static String notFinite(double value) {
        return Double.isNaN(value) ? "NaN" : value > 0 ? "infinite" : "-infinite";
    }

    private static String write(BigDecimal number) {
        BigDecimal value = number.stripTrailingZeros();
        int exponent = value.precision() - value.scale() - 1;
        return exponent >= -4 && exponent < 15
                ? value.toPlainString()
                : value.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
