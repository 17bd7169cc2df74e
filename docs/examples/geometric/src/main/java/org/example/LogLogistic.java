package org.example;

import java.util.OptionalDouble;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.core.Distribution;

/** Log-logistic lifetimes of a known shape, whose failure rate rises and then falls. */
public record LogLogistic(OptionalDouble shape) implements LifetimeModel {
    /** Makes the model that is found by name, before it has a shape. */
    public LogLogistic() {
        this(OptionalDouble.empty());
    }

    @Override
    public String name() {
        return "log-logistic";
    }

    @Override
    public boolean needsShape() {
        return shape.isEmpty();
    }

    @Override
    public LifetimeModel withShape(double value) {
        if (!(value > 1 && value <= 100)) {
            throw new IllegalArgumentException("a log-logistic shape must be above 1 and at most 100, but is " + value);
        }
        return new LogLogistic(OptionalDouble.of(value));
    }

    @Override
    public Distribution at(double meanLife) {
        return new Life(meanLife, shape.orElseThrow());
    }

    private record Life(double mean, double shape) implements Distribution {
        /** The log odds of having failed by a time, which are 0 at the median. */
        private double logOdds(double time) {
            double angle = Math.PI / shape;
            return shape * Math.log(Math.max(time, 0) / mean * angle / Math.sin(angle));
        }

        @Override
        public double variance() {
            double angle = Math.PI / shape;
            return shape > 2 ? mean * mean * (Math.tan(angle) / angle - 1) : Double.POSITIVE_INFINITY;
        }

        @Override
        public double logDensity(double time) {
            return time > 0 ? Math.log(shape / time * cdf(time) * survival(time)) : Double.NEGATIVE_INFINITY;
        }

        @Override
        public double cdf(double time) {
            return 1 / (1 + Math.exp(-logOdds(time)));
        }

        @Override
        public double survival(double time) {
            return 1 / (1 + Math.exp(logOdds(time)));
        }

        @Override
        public double lowest() {
            return 0;
        }

        @Override
        public double highest() {
            return Double.POSITIVE_INFINITY;
        }
    }
}
