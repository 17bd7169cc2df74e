package org.seqbayes.core.model;

import org.apache.commons.numbers.gamma.LogBeta;
import org.seqbayes.core.distributions.Distributions;

/**
 * An always-valid test that one group's mean is above another's, from the differences of their first, second, … results. Each is a likelihood
 * ratio M that is averaged over the alternatives (Robbins, 1970). If the first mean is not above the second, M ever reaches c with a chance of at
 * most 1/c, by Ville's inequality.
 */
public enum PairedTest {
    /**
     * The t test at every look (Lai, 1976), for normal results of any spreads. The n differences, with sum S and sum of squares V, are normal
     * with some mean θσ and standard deviation σ. Dividing them by the size of the first leaves data whose law depends on θ alone, so their
     * likelihood ratio of θ against 0 is a martingale of mean 1 when θ = 0. So is its average over a half-normal θ of scale 1/√r:
     *
     * <p>M = 2·√(r/(n + r))·((n + r)V/W)^(n/2)·F(S·√(n/W)), where W = (n + r)V − S² and F is Student's distribution with n degrees of freedom.
     *
     * <p>Where M is above 1 it rises with the differences' mean at a fixed spread. So under a negative mean it is at most the martingale of
     * the differences less that mean, and adding a positive shift to each difference never lowers it.
     */
    STUDENT {
        @Override
        public boolean reaches(double pairs, double sum, double squares, double level) {
            // Differences that are all alike are not normal.
            if (sum <= 0 || pairs * squares - sum * sum <= 1e-12 * sum * sum) {
                return false;
            }
            double rest = (pairs + PRECISION) * squares - sum * sum;
            double most = Math.log(2) - Math.log1p(pairs / PRECISION) / 2 + pairs / 2 * Math.log1p(sum * sum / rest);
            return most >= level
                    && most + Math.log(Distributions.student(pairs, 0, 1).cdf(sum * Math.sqrt(pairs / rest))) >= level;
        }
    },

    /**
     * The sign test at every look (Wald, 1945), for pass/fail results. Among the pairs that differ, the first group wins w and loses l, and
     * wins each with a chance p that is at most ½ unless it is the better. For any q above ½, (2q)ʷ(2 − 2q)ˡ is then a supermartingale, since
     * each factor has the mean 1 − (2q − 1)(1 − 2p). So is its average over a beta(r, r) q that is kept above ½:
     *
     * <p>M = 2^(w + l + 1)·B(r + w, r + l)/B(r, r)·P(beta(r + w, r + l) &gt; ½). It takes no shift.
     */
    SIGN {
        @Override
        public boolean reaches(double pairs, double sum, double squares, double level) {
            // No likelihood ratio is above exp(S²/V).
            if (sum <= 0 || sum * sum < level * squares) {
                return false;
            }
            double wins = PRECISION + (squares + sum) / 2;
            double losses = PRECISION + (squares - sum) / 2;
            double most =
                    (squares + 1) * Math.log(2) + LogBeta.value(wins, losses) - LogBeta.value(PRECISION, PRECISION);
            return most >= level
                    && most + Math.log(Distributions.beta(wins, losses).survival(0.5)) >= level;
        }
    };

    /** The weight r of the average. It suits gaps of about half a standard deviation; any value is valid, but it must not come from the data. */
    private static final double PRECISION = 4;

    /** Returns whether log M reaches a level above 0, given the number of differences, their sum and the sum of their squares. */
    public abstract boolean reaches(double pairs, double sum, double squares, double level);
}
