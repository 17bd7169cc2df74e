package org.seqbayes.censoring.demonstration;

import java.util.List;
import org.seqbayes.censoring.lifetest.AcceptanceTest;

/**
 * What fixed tests are expected to cost, with the losses from wrong verdicts.
 *
 * @param expectedCost the least of all, which is that of no test if none is worth making
 * @param costWithoutTest the expected loss of the better verdict on the prior alone
 * @param acceptsWithoutTest whether that verdict is to accept
 * @param options the cheapest test for each of some numbers of failures, from the smallest
 * @since 1.2
 */
public record TestEconomics(
        double expectedCost, double costWithoutTest, boolean acceptsWithoutTest, List<Option> options) {
    /**
     * A test and its cost.
     *
     * @param test the test
     * @param size its stop time if the units were stated, and otherwise its units
     * @param expectedCost of the test and of a wrong verdict
     * @param consumerRisk its chance of accepting a lot that just misses the requirement
     */
    public record Option(AcceptanceTest test, double size, double expectedCost, double consumerRisk) {}

    /** Copies the list. */
    public TestEconomics {
        options = List.copyOf(options);
    }

    /** Returns whether some test costs less than none. */
    public boolean isWorthTesting() {
        return expectedCost < costWithoutTest;
    }
}
