package org.seqbayes.allocation.levels;

import com.google.common.math.Stats;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.seqbayes.core.internal.Draws;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Roots;
import org.seqbayes.core.notes.Refusal;

/**
 * One population of draws from the posterior of any system, by sequential Monte Carlo (Del Moral, Doucet and Jasra, 2006). It starts from
 * what the parts' own tests say, and raises the likelihood of the gates' tests to a power that grows to 1. Each step keeps half the effective
 * sample; the draws are then resampled, and moved part by part by Metropolis's rule. With no tests of gates the draws are independent.
 */
public final class Tempering {
    private static final int MAX_STEPS = 100;

    /** The draws are moved until the mean squared distance that they have gone is this multiple of their variance, or for so many sweeps. */
    private static final double DISTANCE = 3;

    private static final int MAX_SWEEPS = 12;

    /** The log odds of a uniform variable are logistic. */
    private static final Part LOGISTIC = new BetaPart(1, 1);

    private final SystemState state;
    private final RandomGenerator random;
    private final int[] gates;
    private final double[] works;
    private final double[] fails;
    private double[][] points;
    private double[] logLikelihoods;
    private double evaluations;

    /** Draws a population of some size. */
    public Tempering(SystemState state, int size, RandomGenerator random) {
        this.state = state;
        this.random = random;
        gates = state.testedGates();
        works = new double[state.diagram.size()];
        fails = new double[works.length];
        points = new double[size][state.parts.length];
        logLikelihoods = new double[size];
        for (int draw = 0; draw < size; draw++) {
            Arrays.setAll(points[draw], part -> state.parts[part].drawPoint(random));
            if (gates.length > 0) {
                place(draw, works, fails);
                logLikelihoods[draw] = logLikelihood();
            }
        }
        double power = gates.length == 0 ? 1 : 0;
        for (int step = 0; power < 1; step++) {
            double left = 1 - power;
            double rise = keepsHalf(left) ? left : Roots.first(more -> !keepsHalf(more), 0, left);
            if (step == MAX_STEPS || Doubles.max(logLikelihoods) == Double.NEGATIVE_INFINITY) {
                throw tooFar();
            }
            resample(rise);
            power = rise == left ? 1 : power + rise;
            double gone = step == 0 && power == 1 ? DISTANCE : 0;
            for (int sweep = 0; sweep < MAX_SWEEPS && gone < DISTANCE; sweep++) {
                gone += move(power, sweep % 3 == 2);
            }
        }
    }

    /** Returns the refusal of results that no population can follow. */
    static Refusal tooFar() {
        return Require.refusal(
                "the tests of assemblies and of the whole lie too far from what the parts say to be simulated; check the log and {withPrior}, or raise {withReplications}");
    }

    private double logLikelihood() {
        evaluations++;
        double sum = 0;
        for (int gate : gates) {
            sum += state.passes[gate] == 0
                    ? 0
                    : (double) state.passes[gate]
                            * (fails[gate] < 0.5 ? Math.log1p(-fails[gate]) : Math.log(works[gate]));
            sum += state.failures[gate] == 0 ? 0 : (double) state.failures[gate] * Math.log(fails[gate]);
        }
        return sum;
    }

    /** Draws under which the results are impossible do not count, since any step loses them. */
    private boolean keepsHalf(double rise) {
        double top = Doubles.max(logLikelihoods);
        double possible = 0;
        double sum = 0;
        double squares = 0;
        for (double log : logLikelihoods) {
            if (log > Double.NEGATIVE_INFINITY) {
                double weight = Math.exp(rise * (log - top));
                possible++;
                sum += weight;
                squares += weight * weight;
            }
        }
        return sum * sum >= squares * possible / 2;
    }

    /** Systematic resampling (Kitagawa, 1996). */
    private void resample(double rise) {
        double[] sums = Logs.cumulative(
                Arrays.stream(logLikelihoods).map(log -> rise * log).toArray());
        double[][] kept = new double[size()][];
        double[] keptLogs = new double[size()];
        double offset = random.nextDouble();
        int source = 0;
        for (int draw = 0; draw < size(); draw++) {
            while (source < size() - 1 && sums[source] <= (draw + offset) / size() * sums[size() - 1]) {
                source++;
            }
            kept[draw] = points[source].clone();
            keptLogs[draw] = logLikelihoods[source];
        }
        points = kept;
        logLikelihoods = keptLogs;
    }

    /**
     * Proposes a new value for each part of each draw, and returns the mean squared move as a multiple of the variance. Values from a logistic
     * law that is fitted to the population mix fastest. Short steps serve where the tests above tie the parts closely together.
     */
    private double move(double power, boolean shortSteps) {
        List<Stats> spreads = IntStream.range(0, state.parts.length)
                .mapToObj(part -> Stats.of(Arrays.stream(points).mapToDouble(draw -> draw[part])))
                .toList();
        double[] scales = spreads.stream()
                .mapToDouble(spread -> Math.max(1e-12, spread.populationStandardDeviation()))
                .toArray();
        double gone = 0;
        for (int draw = 0; draw < size(); draw++) {
            place(draw, works, fails);
            for (int node = 0; node < scales.length; node++) {
                Part part = state.parts[node];
                double from = points[draw][node];
                double centre = spreads.get(node).mean();
                double width = 0.65 * scales[node];
                double to = shortSteps
                        ? from + scales[node] * Math.exp(-3 * random.nextDouble()) * random.nextGaussian()
                        : centre + width * Draws.logOdds(random, 1, 1);
                double backwards = shortSteps
                        ? 0
                        : LOGISTIC.logDensity((from - centre) / width) - LOGISTIC.logDensity((to - centre) / width);
                part.place(to, node, works, fails);
                state.diagram.evaluate(works, fails);
                double log = logLikelihood();
                if (part.logDensity(to) - part.logDensity(from) + power * (log - logLikelihoods[draw]) + backwards
                        > -random.nextExponential()) {
                    points[draw][node] = to;
                    logLikelihoods[draw] = log;
                    gone += (to - from) / scales[node] * (to - from) / scales[node];
                } else {
                    part.place(from, node, works, fails);
                }
            }
        }
        return gone / size() / scales.length;
    }

    /** Returns the number of draws. */
    public int size() {
        return points.length;
    }

    /** Returns the {@link Work} of the draws and their moments. */
    public double work() {
        double evaluation = 12 + state.diagram.work();
        return size() * (12.0 * state.parts.length + 2 * evaluation) + evaluations * evaluation;
    }

    /** Sets every node's reliability, and one minus it, to those of one draw. */
    public void place(int draw, double[] reliabilities, double[] complements) {
        for (int node = 0; node < state.parts.length; node++) {
            state.parts[node].place(points[draw][node], node, reliabilities, complements);
        }
        state.diagram.evaluate(reliabilities, complements);
    }

    /** Returns the moments of the draws, by Welford's updates. */
    public Moments moments() {
        int whole = state.diagram.whole();
        Moments moments = new Moments(whole + 1);
        double[] offsets = new double[whole + 1];
        for (int draw = 0; draw < size(); draw++) {
            place(draw, works, fails);
            for (int node = 0; node <= whole; node++) {
                offsets[node] = moments.isReliable(node)
                        ? moments.complements[node] - fails[node]
                        : works[node] - moments.means[node];
                moments.means[node] += (works[node] - moments.means[node]) / (draw + 1);
                moments.complements[node] += (fails[node] - moments.complements[node]) / (draw + 1);
            }
            double share = draw / (draw + 1.0) / (size() - 1);
            for (int node = 0; node <= whole; node++) {
                moments.variances[node] += share * offsets[node] * offsets[node];
                moments.covariances[node] += share * offsets[node] * offsets[whole];
            }
        }
        return moments;
    }
}
