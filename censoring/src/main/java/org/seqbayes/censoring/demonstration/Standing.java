package org.seqbayes.censoring.demonstration;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seqbayes.censoring.demonstration.DemonstrationDecision.Step;
import org.seqbayes.censoring.lifetest.AcceptanceTest;
import org.seqbayes.censoring.lifetest.Verdict;

/**
 * Where a log has brought a test.
 *
 * @param logged the failures and the length of the whole log
 * @param remaining the test from here on, if it goes on and can
 */
record Standing(Verdict verdict, Step logged, OptionalDouble now, List<Step> path, Optional<AcceptanceTest> remaining) {
    private static final int MOST_STEPS = 1000;

    /** Returns at most about a thousand of some items, evenly spread. */
    static <T> Stream<T> thinned(List<T> items) {
        int stride = 1 + items.size() / MOST_STEPS;
        return IntStream.range(0, items.size()).filter(i -> i % stride == 0).mapToObj(items::get);
    }
}
