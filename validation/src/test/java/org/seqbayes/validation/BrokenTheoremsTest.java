package org.seqbayes.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Family;
import org.seqbayes.core.Population;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.distributions.Distributions;

/** A normal family with mistakes that a few observations do not show: each passes every earlier law, and fails its theorem. */
class BrokenTheoremsTest {
    enum Mistake {
        /** The total of more than twenty observations loses its sign. */
        WRAPS_THE_TOTAL("selectionIsMonotone", "the chance of being best falls"),
        /** A large sample's average is rounded to a whole number. */
        ROUNDS_THE_AVERAGE("posteriorIsConsistent", "beyond it"),
        /** The posterior's variance has a floor. */
        STOPS_NARROWING("posteriorIsConsistent", "times as wide"),
        /** A large sample's posterior is skewed. */
        STAYS_SKEWED("posteriorTendsToNormal", "where a normal one has"),
        /** A large sample counts at half its size. */
        WASTES_DATA("posteriorTendsToNormal", "but the information gives"),
        /** The stated weight is lost above a size, which misleads the last stage. */
        LOSES_THE_WEIGHT("threeStageDesignIsEfficient", "but the bound is"),
        /** The results of one population share an error that the likelihood does not know of. */
        SHARES_AN_ERROR("guaranteeHoldsItsErrorRate", "at a tie"),
        /** Simulated results run the wrong way, which no tie can show. */
        MIRRORS_THE_TRUTH("guaranteeHoldsItsErrorRate", "stop on the worse");

        final String property;
        final String words;

        Mistake(String property, String words) {
            this.property = property;
            this.words = words;
        }
    }

    private record Flawed(Mistake mistake) implements Family {
        @Override
        public String name() {
            return "flawed";
        }

        @Override
        public List<String> parameterNames() {
            return List.of("mean", "weight");
        }

        @Override
        public Belief prior(double... p) {
            if (!Double.isFinite(p[0] + p[1])) {
                throw new IllegalArgumentException("not finite");
            }
            return new Known(mistake, p[0], p[1]);
        }
    }

    private record Known(Mistake mistake, double centre, double size) implements Belief {
        private static final double LARGE = 1000;

        @Override
        public Family family() {
            return new Flawed(mistake);
        }

        @Override
        public List<Double> parameters() {
            return List.of(centre, size);
        }

        @Override
        public double weight() {
            return mistake == Mistake.LOSES_THE_WEIGHT && size > 5 * LARGE ? 1 : size;
        }

        @Override
        public Belief update(Statistic data) {
            double total = data.total();
            if (mistake == Mistake.WRAPS_THE_TOTAL && data.size() > 20) {
                total = -total;
            } else if (mistake == Mistake.ROUNDS_THE_AVERAGE && data.size() > LARGE) {
                total = data.size() * Math.rint(total / data.size());
            }
            double share = mistake == Mistake.WASTES_DATA && data.size() > LARGE ? 0.5 : 1;
            double after = size + share * data.size();
            return new Known(mistake, (size * centre + share * total) / after, after);
        }

        @Override
        public Distribution distribution() {
            double sd = 1 / Math.sqrt(mistake == Mistake.STOPS_NARROWING ? Math.min(size, LARGE) : size);
            return mistake == Mistake.STAYS_SKEWED && size > LARGE
                    ? new Skewed(centre, sd)
                    : Distributions.normal(centre, sd);
        }

        @Override
        public Distribution sampling(double mean, double count) {
            return Distributions.normal(count * mean, Math.sqrt(count));
        }

        @Override
        public Population drawPopulation(double mean, RandomGenerator random) {
            double shared = mistake == Mistake.SHARES_AN_ERROR ? random.nextGaussian() : 0;
            return new Results(mean, (mistake == Mistake.MIRRORS_THE_TRUTH ? -mean : mean) + shared, random);
        }
    }

    private record Results(double mean, double centre, RandomGenerator random) implements Population {
        @Override
        public double next() {
            return centre + random.nextGaussian();
        }
    }

    /** Gumbel's distribution about a mode. */
    private record Skewed(double mode, double scale) implements Distribution {
        @Override
        public double mean() {
            return mode + 0.5772 * scale;
        }

        @Override
        public double variance() {
            return Math.pow(Math.PI * scale, 2) / 6;
        }

        @Override
        public double logDensity(double x) {
            return (mode - x) / scale + Math.log(cdf(x) / scale);
        }

        @Override
        public double cdf(double x) {
            return Math.exp(-Math.exp((mode - x) / scale));
        }

        @Override
        public double survival(double x) {
            return 1 - cdf(x);
        }

        @Override
        public double lowest() {
            return Double.NEGATIVE_INFINITY;
        }

        @Override
        public double highest() {
            return Double.POSITIVE_INFINITY;
        }
    }

    private static FamilyContract contract(Mistake mistake) {
        return new FamilyContract(new Flawed(mistake), List.of(0.0, 0.1), List.of(1.0, 0.5)) {};
    }

    @ParameterizedTest
    @EnumSource(Mistake.class)
    void eachTheoremCatchesItsMistake(Mistake mistake) {
        assertThat(Verdicts.of(contract(mistake), mistake.property))
                .singleElement()
                .asString()
                .contains("Law broken: ", mistake.words, "For flawed:[");
    }

    @Test
    void theFamilyWithoutAMistakePasses() {
        assertThat(Verdicts.of(contract(null))).isEmpty();
    }
}
