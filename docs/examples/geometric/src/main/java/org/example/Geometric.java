package org.example;

import java.util.List;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.PascalDistribution;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Family;
import org.seqbayes.core.Statistic;

/** The demands that a unit survives before it fails, with a beta prior on its chance of surviving one. */
public final class Geometric implements Family {
    @Override
    public String name() {
        return "geometric";
    }

    @Override
    public List<String> parameterNames() {
        return List.of("survived", "failed");
    }

    @Override
    public Belief prior(double... p) {
        if (!(p[0] > 0 && p[1] > 0 && Double.isFinite(p[0] + p[1]))) {
            throw new IllegalArgumentException("survived and failed must be above 0, but are " + p[0] + " and " + p[1]);
        }
        return new Odds(this, p[0], p[1]);
    }

    /** The mean run is the odds of surviving, which are a multiple of an F quantity. */
    private record Odds(Family family, double survived, double failed) implements Belief {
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
            if (data.total() < 0 || data.total() % 1 != 0 || data.size() % 1 != 0) {
                throw new IllegalArgumentException("runs must be whole and 0 or more, but are " + data);
            }
            return new Odds(family, survived + data.total(), failed + data.size());
        }

        @Override
        public Distribution distribution() {
            return Distribution.of(FDistribution.of(2 * survived, 2 * failed), survived / failed);
        }

        @Override
        public Distribution sampling(double mean, double size) {
            return Distribution.of(PascalDistribution.of((int) size, 1 / (1 + mean)));
        }
    }
}
