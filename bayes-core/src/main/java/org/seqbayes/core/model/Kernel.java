package org.seqbayes.core.model;

/** A posterior on an axis u where its density is smooth, has one peak, at 0, and is known up to a constant. */
public interface Kernel {
    /** Smaller shapes put mass nearer to the end of the range than a table can resolve. */
    double LEAST_SHAPE = 0.4;

    /** Returns the mean at a place on the axis; it rises with u. */
    double value(double u);

    /** Returns the derivative of the value, from the value. */
    double stretch(double value);

    /** Returns the place of a value, which is infinite beyond the range. */
    double place(double value);

    /** Returns the log density of u, less that at 0. */
    double logDensity(double u, double value);

    /** Returns the derivative of the log density. */
    double slope(double u, double value);

    /** Returns a length on the axis over which the density changes little: at most about a quarter of its spread. */
    double step();

    /** A beta posterior over its log odds. */
    record Logit(double successes, double failures) implements Kernel {
        @Override
        public double value(double u) {
            return successes / (successes + failures * Math.exp(-u));
        }

        @Override
        public double stretch(double value) {
            return value * (1 - value);
        }

        @Override
        public double place(double value) {
            return value >= 1
                    ? Double.POSITIVE_INFINITY
                    : Math.log(Math.max(0, value) * failures / ((1 - value) * successes));
        }

        @Override
        public double logDensity(double u, double value) {
            return (successes + failures) * Math.log(value * (successes + failures) / successes) - failures * u;
        }

        @Override
        public double slope(double u, double value) {
            return successes - (successes + failures) * value;
        }

        @Override
        public double step() {
            return 0.25 / Math.sqrt(successes * failures / (successes + failures) + 2);
        }
    }

    /** A gamma posterior, with a power of 1, or an inverse gamma one, with −1, over its logarithm. */
    record Log(double shape, double centre, int power) implements Kernel {
        @Override
        public double value(double u) {
            return centre * Math.exp(u);
        }

        @Override
        public double stretch(double value) {
            return value;
        }

        @Override
        public double place(double value) {
            return Math.log(Math.max(0, value) / centre);
        }

        @Override
        public double logDensity(double u, double value) {
            return shape * (power * u + 1 - ratio(value));
        }

        @Override
        public double slope(double u, double value) {
            return shape * power * (1 - ratio(value));
        }

        @Override
        public double step() {
            return 0.25 / Math.sqrt(shape + 4);
        }

        private double ratio(double value) {
            return power > 0 ? value / centre : centre / value;
        }
    }

    /** A normal posterior over its standard score. */
    record Normal(double mean, double sd) implements Kernel {
        @Override
        public double value(double u) {
            return mean + sd * u;
        }

        @Override
        public double stretch(double value) {
            return sd;
        }

        @Override
        public double place(double value) {
            return (value - mean) / sd;
        }

        @Override
        public double logDensity(double u, double value) {
            return -u * u / 2;
        }

        @Override
        public double slope(double u, double value) {
            return -u;
        }

        @Override
        public double step() {
            return 0.25;
        }
    }

    /** Student's t as centre + width·sinh u, where the density is a power of cosh u. */
    record Student(double degrees, double centre, double width) implements Kernel {
        @Override
        public double value(double u) {
            double power = Math.exp(u);
            return centre + width * (power - 1 / power) / 2;
        }

        @Override
        public double stretch(double value) {
            return Math.sqrt(width * width + (value - centre) * (value - centre));
        }

        @Override
        public double place(double value) {
            return Math.copySign(Math.log((Math.abs(value - centre) + stretch(value)) / width), value - centre);
        }

        @Override
        public double logDensity(double u, double value) {
            return -degrees * Math.log(stretch(value) / width);
        }

        @Override
        public double slope(double u, double value) {
            return -degrees * (value - centre) / stretch(value);
        }

        @Override
        public double step() {
            return 0.25 / Math.sqrt(degrees + 1);
        }
    }
}
