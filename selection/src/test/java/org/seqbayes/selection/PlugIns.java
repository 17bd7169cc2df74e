package org.seqbayes.selection;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.PascalDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Family;
import org.seqbayes.core.Statistic;

/** Families and models as a researcher would add them. */
public final class PlugIns {
    private PlugIns() {}

    public static Belief runs(double survived, double failed) {
        return new Runs(survived, failed);
    }

    public static Belief wrapped(Belief inner) {
        return new Wrapped(inner);
    }

    public static Belief foreign(Belief inner) {
        return new Foreign(inner);
    }

    public static LifetimeModel rayleigh(double power) {
        return new Rayleigh(power);
    }

    /** A plug-in: the successes before a failure. Its likelihood has a large term of its own. */
    private record Runs(double survived, double failed) implements Belief, Family {
        @Override
        public Family family() {
            return this;
        }

        @Override
        public String name() {
            return "runs";
        }

        @Override
        public List<String> parameterNames() {
            return List.of("survived", "failed");
        }

        @Override
        public Belief prior(double... parameters) {
            return new Runs(parameters[0], parameters[1]);
        }

        @Override
        public List<Double> parameters() {
            return List.of(survived, failed);
        }

        @Override
        public double weight() {
            return failed - 1;
        }

        @Override
        public Belief update(Statistic data) {
            return new Runs(survived + data.total(), failed + data.size());
        }

        @Override
        public Distribution distribution() {
            return Distribution.of(FDistribution.of(2 * survived, 2 * failed), survived / failed);
        }

        @Override
        public Distribution sampling(double mean, double size) {
            return Distribution.of(PascalDistribution.of((int) size, 1 / (1 + mean)));
        }

        @Override
        public double logLikelihood(double mean, Statistic data) {
            return 100 * data.size() + data.total() * Math.log(mean) - (data.size() + data.total()) * Math.log1p(mean);
        }
    }

    /** A plug-in with a second unknown, of which the rule knows nothing. */
    private record Wrapped(Belief inner) implements Belief {
        @Override
        public Family family() {
            return inner.family();
        }

        @Override
        public List<Double> parameters() {
            return inner.parameters();
        }

        @Override
        public double weight() {
            return inner.weight();
        }

        @Override
        public Belief update(Statistic data) {
            return new Wrapped(inner.update(data));
        }

        @Override
        public Distribution distribution() {
            return inner.distribution();
        }

        @Override
        public Distribution sampling(double mean, double size) {
            return inner.sampling(mean, size);
        }
    }

    /** A belief, and its family, that the library knows only by their interfaces. */
    private record Foreign(Belief inner) implements Belief, Family {
        @Override
        public Family family() {
            return this;
        }

        @Override
        public String name() {
            return "foreign";
        }

        @Override
        public List<String> parameterNames() {
            return inner.family().parameterNames();
        }

        @Override
        public Belief prior(double... parameters) {
            return new Foreign(inner.family().prior(parameters));
        }

        @Override
        public List<Double> parameters() {
            return inner.parameters();
        }

        @Override
        public double weight() {
            return inner.weight();
        }

        @Override
        public Belief update(Statistic data) {
            return new Foreign(inner.update(data));
        }

        @Override
        public Distribution distribution() {
            return inner.distribution();
        }

        @Override
        public Distribution sampling(double mean, double size) {
            return inner.sampling(mean, size);
        }
    }

    /** Weibull lifetimes of shape 2 as a researcher would give them, with a clock that is right at the power 2. */
    private record Rayleigh(double power) implements LifetimeModel {
        @Override
        public String name() {
            return "rayleigh";
        }

        @Override
        public Distribution at(double meanLife) {
            return Distribution.of(WeibullDistribution.of(2, 2 / Math.sqrt(Math.PI)), meanLife);
        }

        @Override
        public Optional<DoubleUnaryOperator> clock() {
            return Optional.of(time -> Math.pow(time, power));
        }
    }
}
