package org.seqbayes.censoring.demonstration;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.lifetest.AcceptanceTest;
import org.seqbayes.censoring.lifetest.FixedPlan;
import org.seqbayes.censoring.lifetest.TimeLimitedTest;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.notes.Note;

/** A demonstration test, with its true risks and the tests that it may be weighed against. */
public final class DemonstrationPlan implements Result {
    /**
     * What a prior says before the test.
     *
     * @param basis how the posterior risks are taken
     * @param risk the prior probability of a bad lot; absent if no bad quality was stated
     * @param suffices whether that is already within the consumer's risk
     * @param expectedLength a sequential test's total time, or trials, on average over the prior
     */
    public record PriorView(
            Demonstration.Risk basis, OptionalDouble risk, boolean suffices, OptionalDouble expectedLength) {}

    record Parts(
            Demonstration.Type type,
            OperatingCharacteristic characteristic,
            Assessment assessment,
            OptionalDouble badQuality,
            List<OperatingPoint> points,
            Map<Double, OperatingPoint> betterProducts,
            Optional<FixedPlan.Option<?>> timeRange,
            List<Assessment> neighbours,
            List<TimeLimitedTest> tradeOff,
            Map<String, Assessment> comparators,
            OptionalDouble lowerBound,
            Optional<PriorView> prior,
            Optional<TestEconomics> economics,
            List<Note> notes) {}

    private final Parts parts;

    DemonstrationPlan(Parts parts) {
        this.parts = parts;
    }

    /** Returns the kind of test. */
    public Demonstration.Type type() {
        return parts.type;
    }

    /** Returns how the test goes at any quality. */
    public OperatingCharacteristic characteristic() {
        return parts.characteristic;
    }

    /** Returns the test with its risks. */
    public Assessment assessment() {
        return parts.assessment;
    }

    /** Returns the requirement, as a mean life or a reliability, if one was stated. */
    public OptionalDouble badQuality() {
        return parts.badQuality;
    }

    /** Returns how it goes at the bad and the good quality. */
    public List<OperatingPoint> points() {
        return parts.points;
    }

    /** Returns how it goes for products that beat the requirement by some factors, in life or in unreliability. */
    public Map<Double, OperatingPoint> betterProducts() {
        return parts.betterProducts;
    }

    /** Returns the times that keep both risks, if a search found a fixed life test. */
    public Optional<FixedPlan.Option<?>> timeRange() {
        return parts.timeRange;
    }

    /** Returns the tests that reject up to two failures sooner or later, this one included. */
    public List<Assessment> neighbours() {
        return parts.neighbours;
    }

    /** Returns the tests with other numbers of units that allow the same failures and keep the consumer's risk. */
    public List<TimeLimitedTest> tradeOff() {
        return parts.tradeOff;
    }

    /** Returns the fixed test and Wald's, beside the shortest sequential test. */
    public Map<String, Assessment> comparators() {
        return parts.comparators;
    }

    /** Returns the least mean expected trials of any test with these risks and this cap, beside the shortest sequential pass/fail test. */
    public OptionalDouble lowerBound() {
        return parts.lowerBound;
    }

    /**
     * Returns the expected costs, if the test was chosen by them. Where no test is worth making, {@link #test} is the least wasteful.
     *
     * @since 1.2
     */
    public Optional<TestEconomics> economics() {
        return parts.economics;
    }

    /** Returns what the prior says, if there is one. */
    public Optional<PriorView> prior() {
        return parts.prior;
    }

    @Override
    public List<Note> notes() {
        return parts.notes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DemonstrationPlan that && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }
    /** Returns the test. */
    public AcceptanceTest test() {
        return assessment().test();
    }

    @Override
    public String toString() {
        return test().instruction();
    }
}
