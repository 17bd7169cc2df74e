package org.seqbayes.allocation.levels;

import java.util.List;

/**
 * Two independent nodes X and Y in series or in parallel. In series 1 − XY = (1 − X) + X(1 − Y), so M(p, f) = Σⱼ C(f, j)·M_X(p + f − j,
 * j)·M_Y(p, f − j), where j of the failures are X's. Parallel is the mirror image.
 */
final class PairExpansion extends Expansion {
    private final boolean series;
    private final MomentTable first;
    private final MomentTable second;

    PairExpansion(Window window, Tested own, boolean series, MomentTable first, MomentTable second) {
        super(window, own, List.of(first, second));
        this.series = series;
        this.first = first;
        this.second = second;
    }

    /** Returns what is asked of either input, given what is asked of the pair with its own tests. */
    static Window below(Window window, boolean series) {
        return series
                ? new Window(window.passes(), 0, window.tests())
                : new Window(0, window.failures(), window.tests());
    }

    @Override
    double[] logTerms(long passes, long failures) {
        int split = (int) (series ? failures : passes);
        double[] terms = new double[split + 1];
        double logChoose = 0;
        for (int term = 0; term <= split; term++) {
            terms[term] = series
                    ? logChoose + first.log(passes + failures - term, term) + second.log(passes, failures - term)
                    : logChoose + first.log(term, passes + failures - term) + second.log(passes - term, failures);
            logChoose += Math.log((split - term) / (term + 1.0));
        }
        return terms;
    }

    @Override
    void share(long passes, long failures, int term, Share share) {
        if (series) {
            share.accept(first, passes + failures - term, term);
            share.accept(second, passes, failures - term);
        } else {
            share.accept(first, term, passes + failures - term);
            share.accept(second, passes - term, failures);
        }
    }
}
