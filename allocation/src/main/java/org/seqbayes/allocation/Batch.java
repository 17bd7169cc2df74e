package org.seqbayes.allocation;

import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seqbayes.allocation.model.Decision;
import org.seqbayes.core.internal.Require;

/** Tests to make together, before looking at any result: a number for each component, in the problem's order. */
public final class Batch {
    private final int[] tests;
    private final int stage;

    Batch(int[] tests, int stage) {
        this.tests = tests;
        this.stage = stage;
    }

    /** Returns a batch, as stage 1. A batch with no tests ends a design. */
    public static Batch of(int... tests) {
        int[] copy = tests.clone();
        Arrays.stream(copy).forEach(count -> Require.atLeast("tests", count, 0));
        return new Batch(copy, 1);
    }

    /**
     * Returns a batch, as stage 1, from the tests of some components by name. The others get none.
     *
     * @throws IllegalArgumentException if a name is no component's, or a number is negative
     * @since 1.2
     */
    public static Batch of(Problem problem, Map<String, Integer> tests) {
        List<String> names = problem.model.names;
        tests.keySet()
                .forEach(name -> Require.that(
                        names.contains(name), "no component is named '%s'; the components are %s", name, names));
        return of(names.stream().mapToInt(name -> tests.getOrDefault(name, 0)).toArray());
    }

    /**
     * Returns the tests of each of a problem's components by name, in its order.
     *
     * @throws IllegalArgumentException if the problem has another number of components
     * @since 1.2
     */
    public Map<String, Integer> byName(Problem problem) {
        int[] counts = counts(problem);
        return IntStream.range(0, counts.length)
                .boxed()
                .collect(ImmutableMap.toImmutableMap(problem.model.names::get, component -> counts[component]));
    }

    /** Returns this batch with another stage number. */
    public Batch withStage(int stage) {
        return new Batch(tests, Require.atLeast("stage", stage, 1));
    }

    /** Returns the tests of each component. */
    public List<Integer> tests() {
        return Arrays.stream(tests).boxed().toList();
    }

    /** Returns the stage of the design that this batch is, or completes, counted from 1. */
    public int stage() {
        return stage;
    }

    /** Returns whether there is no test. */
    public boolean isEmpty() {
        return new Decision(tests, stage).isEmpty();
    }

    /** The array itself, which must not be changed. */
    int[] counts(Problem problem) {
        if (tests.length != problem.model.size()) {
            throw new IllegalArgumentException(this + " must have a number for each of " + problem.model.names);
        }
        return tests;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Batch batch && stage == batch.stage && Arrays.equals(tests, batch.tests);
    }

    @Override
    public int hashCode() {
        return 31 * stage + Arrays.hashCode(tests);
    }

    @Override
    public String toString() {
        return new Decision(tests, stage).toString();
    }
}
