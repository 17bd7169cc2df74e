package org.seqbayes.allocation.levels;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.seqbayes.allocation.levels.MomentTable.Window;
import org.seqbayes.core.distributions.Distributions;

/**
 * A gate that needs k of n copies of one node. If a copy works with probability x, the gate's reliability R and 1 − R are both sums of
 * C(n, i)·xⁿ⁻ⁱ(1 − x)ⁱ, so Rᵖ(1 − R)ᶠ is such a sum too, with positive coefficients. Several threads may use one vote.
 */
final class Vote {
    private final int needed;
    private final int copies;

    /** The logarithms of the coefficients of each power of R, and of 1 − R, from the fewest failed copies up. */
    private final List<double[]> passing = new ArrayList<>();

    private final List<double[]> failing = new ArrayList<>();

    Vote(int needed, int copies) {
        this.needed = needed;
        this.copies = copies;
        passing.addAll(List.of(new double[1], binomials(0, copies - needed)));
        failing.addAll(List.of(new double[1], binomials(fatal(), copies)));
    }

    /** Returns the fewest failed copies that fail the gate. */
    private int fatal() {
        return copies - needed + 1;
    }

    private double[] binomials(int from, int to) {
        return IntStream.rangeClosed(from, to)
                .mapToDouble(failed -> Distributions.logChoose(copies, failed))
                .toArray();
    }

    private synchronized double[] power(List<double[]> powers, long exponent) {
        if (powers.get(1).length == 1) {
            return powers.get(0);
        }
        while (powers.size() <= exponent) {
            powers.add(Logs.convolve(powers.get(powers.size() - 1), powers.get(1)));
        }
        return powers.get((int) exponent);
    }

    /** Returns what is asked of the copied node, given what is asked of the gate with its own tests. */
    Window below(Window window) {
        return new Window(window.passes() * needed, window.failures() * fatal(), window.tests() * copies);
    }

    /** Returns the terms that one moment takes at most, and its powers if they are new. */
    double terms(Window window, boolean withPowers) {
        double passes = (double) (window.tests() - window.failures()) * (copies - needed);
        double failures = (double) (window.tests() - window.passes()) * (needed - 1);
        return withPowers ? (passes * passes + failures * failures) / 2 : (passes + 1) * (failures + 1) / 2;
    }

    /** Returns the gate's table, not yet filled. */
    Expansion over(MomentTable copied, Window window, Expansion.Tested own) {
        return new Expansion(window, own, List.of(copied)) {
            @Override
            double[] logTerms(long passes, long failures) {
                double[] terms = Logs.convolve(power(passing, passes), power(failing, failures));
                for (int term = 0; term < terms.length; term++) {
                    long failed = failures * fatal() + term;
                    terms[term] += copied.log((passes + failures) * copies - failed, failed);
                }
                return terms;
            }

            @Override
            void share(long passes, long failures, int term, Share share) {
                long failed = failures * fatal() + term;
                share.accept(copied, (passes + failures) * copies - failed, failed);
            }
        };
    }
}
