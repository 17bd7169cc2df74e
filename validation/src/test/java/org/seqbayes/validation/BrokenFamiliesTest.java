package org.seqbayes.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.ObjLongConsumer;
import java.util.stream.LongStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Family;
import org.seqbayes.core.Statistic;

/** A normal family with one mistake at a time: each law must catch its own, and pass the family without it. */
class BrokenFamiliesTest {
    @SuppressWarnings("ImmutableEnumChecker") // The method references hold no state.
    enum Mistake {
        FORGETS("in any order", FamilyContract::updatesAgreeInAnyOrder),
        COUNTS_UPDATES("empty data", FamilyContract::emptyDataChangeNothing),
        PLUGS_IN("sums to one", FamilyContract::predictiveSumsToOne),
        DROPS_A_CONSTANT("ratio of marginal", FamilyContract::predictiveIsARatioOfMarginals),
        COUNTS_DATA_TWICE("proportional", FamilyContract::posteriorIsPriorTimesLikelihood),
        BIASED("martingale", FamilyContract::posteriorMeanIsAMartingale),
        WRONG_WEIGHT("r/(r + m)", FamilyContract::varianceShrinksWithWeight),
        SD_FOR_VARIANCE("draws agree", FamilyContract::distributionsAreConsistent),
        WRONG_SIGN("ordered", FamilyContract::posteriorsAreOrdered),
        ADMITS_ANYTHING("rejected", FamilyContract::badValuesAreRejected);

        final String law;
        final ObjLongConsumer<FamilyContract> property;

        Mistake(String law, ObjLongConsumer<FamilyContract> property) {
            this.law = law;
            this.property = property;
        }
    }

    record Flawed(Mistake mistake) implements Family {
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
            if (mistake != Mistake.ADMITS_ANYTHING && !Double.isFinite(p[0] + p[1])) {
                throw new IllegalArgumentException("not finite");
            }
            return new Known(mistake, p[0], p[1]);
        }
    }

    record Known(Mistake mistake, double centre, double size) implements Belief {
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
            return mistake == Mistake.WRONG_WEIGHT ? size + 1 : size;
        }

        @Override
        public Belief update(Statistic data) {
            double times = mistake == Mistake.COUNTS_DATA_TWICE ? 2 : 1;
            double old = mistake == Mistake.FORGETS && data.size() > 0 ? 0.9 * size : size;
            double after = old + times * data.size() + (mistake == Mistake.COUNTS_UPDATES ? 0.01 : 0);
            return new Known(
                    mistake,
                    (old * centre + (mistake == Mistake.WRONG_SIGN ? -1 : times) * data.total()) / after,
                    after);
        }

        @Override
        public double variance() {
            return mistake == Mistake.SD_FOR_VARIANCE ? 1 / Math.sqrt(size) : 1 / size;
        }

        @Override
        public Distribution distribution() {
            return Distribution.of(NormalDistribution.of(centre, 1 / Math.sqrt(size)));
        }

        @Override
        public Distribution sampling(double mean, double count) {
            return Distribution.of(
                    NormalDistribution.of(count * mean + (mistake == Mistake.BIASED ? 0.01 : 0), Math.sqrt(count)));
        }

        @Override
        public Distribution predictive(double count) {
            return mistake == Mistake.PLUGS_IN ? sampling(centre, count) : Belief.super.predictive(count);
        }

        @Override
        public double logMarginalLikelihood(Statistic data) {
            return Belief.super.logMarginalLikelihood(data)
                    + (mistake == Mistake.DROPS_A_CONSTANT ? 0.01 * data.size() : 0);
        }
    }

    private static void run(Mistake law, Mistake mistake) {
        FamilyContract contract = new FamilyContract(new Flawed(mistake), List.of(-3.0, 0.5), List.of(3.0, 20.0)) {};
        LongStream.range(0, 5).forEach(seed -> law.property.accept(contract, seed));
    }

    @ParameterizedTest
    @EnumSource(Mistake.class)
    void eachLawCatchesItsMistake(Mistake mistake) {
        assertThatCode(() -> run(mistake, null)).doesNotThrowAnyException();
        assertThatThrownBy(() -> run(mistake, mistake))
                .isInstanceOf(AssertionError.class)
                .hasMessageStartingWith("Law broken: ")
                .hasMessageContainingAll(mistake.law, "For flawed:[", "with observations [");
        assertThat(Verdicts.ofLaws(new FamilyContract(new Flawed(mistake), List.of(-3.0, 0.5), List.of(3.0, 20.0)) {}))
                .singleElement()
                .asString()
                .contains(mistake.law);
    }
}
