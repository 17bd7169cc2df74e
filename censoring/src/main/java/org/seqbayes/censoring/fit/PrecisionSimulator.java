package org.seqbayes.censoring.fit;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.models.LifeEstimand;
import org.seqbayes.censoring.models.LifeLikelihood;
import org.seqbayes.censoring.models.LifePosterior;
import org.seqbayes.censoring.models.LogLife;
import org.seqbayes.censoring.models.ScalePrior;
import org.seqbayes.censoring.models.ShapePrior;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Workers;

/**
 * Simulates tests, and the precision of the limits that each gives. Failures are drawn in order, from their exponential spacings
 * (Rényi, 1953), so survivors cost nothing and tests of all sizes share their random numbers.
 */
final class PrecisionSimulator {
    /** The error allowed in a posterior's probabilities, as a share of the tail beyond a limit. */
    private static final double ALLOWED = 0.01;

    private final PrecisionOptions options;
    private final Simulation simulation;
    private final LogLife law;
    private final double slope;
    private final double scale;

    /** A test, with the factor of each replication in increasing order. The stop time may be infinite. */
    record Outcome(long units, double stopTime, List<Double> factors) {
        /** Returns the factor that a share of the tests are within. */
        double factor(double share) {
            return factors.get(Math.max(
                    0, Math.min(factors.size(), (int) Math.ceil(share * factors.size() - 1e-9)) - 1));
        }

        double shareWithin(double factor) {
            return (double) factors.stream().filter(found -> found <= factor).count() / factors.size();
        }
    }

    PrecisionSimulator(PrecisionOptions options, double shape, double scale, Simulation simulation) {
        this.options = options;
        this.simulation = simulation;
        this.scale = scale;
        law = options.model.law();
        slope = options.model.slope(shape);
    }

    double failedBy(double age) {
        return law.cdf(slope * Math.log(age / scale));
    }

    double life(double failedShare) {
        return scale * Math.exp(law.quantile(failedShare) / slope);
    }

    Outcome run(long units, double stopTime) {
        double[] factors = new double[(int) simulation.replications()];
        Workers.forEach(
                factors.length,
                simulation.threads(),
                simulation.progress()::proceed,
                number -> factors[number] =
                        factor(sample(Simulation.stream(simulation.seed(), number), units, stopTime / scale)));
        return new Outcome(
                units, stopTime, Arrays.stream(factors).sorted().boxed().toList());
    }

    /** Ages are in units of the scale, on which no factor depends. */
    private Inspections sample(RandomGenerator random, long units, double stop) {
        Inspections.Builder data = Inspections.builder();
        double hazard = 0;
        for (long left = units; left > 0; left--) {
            hazard += random.nextExponential() / (double) left;
            double age = Math.exp(law.quantile(-Math.expm1(-hazard)) / slope);
            if (age > stop) {
                return data.survived(stop, left).build();
            }
            data.failed(age, 1);
        }
        return data.build();
    }

    /** A test with too few failures to fit has no upper limit. */
    private double factor(Inspections data) {
        boolean known = options.model == LifeDistribution.EXPONENTIAL;
        if (data.failures() < (known ? 1 : 2)) {
            return Double.POSITIVE_INFINITY;
        }
        double tail = (1 - options.confidence) / 2;
        LifeLikelihood likelihood = new LifeLikelihood(options.model.model(), data);
        LifePosterior posterior = LifePosterior.ofLot(
                likelihood,
                known ? ShapePrior.known(1) : ShapePrior.forOneLot(likelihood, ShapePrior.endingOf(data)),
                ScalePrior.flat(),
                ALLOWED * tail);
        LifeEstimand life = new LifeEstimand.Percentile(options.percentile);
        double lower = posterior.quantile(0, life, tail);
        return lower == 0 || Double.isInfinite(lower)
                ? Double.POSITIVE_INFINITY
                : Math.sqrt(posterior.quantile(0, life, 1 - tail) / lower);
    }
}
