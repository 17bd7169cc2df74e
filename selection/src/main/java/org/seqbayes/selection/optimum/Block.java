package org.seqbayes.selection.optimum;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.seqbayes.selection.sequential.SelectionDesign;

/** The states that share an allocation of tests. They are numbered by their hits, with the first group's changing fastest. */
final class Block {
    private static final double[] NONE = {};

    final int[] tests;
    final int size;

    /** The block after one more test of each group; null where the budget does not buy it. */
    final @Nullable Block[] next;

    /** The group to test in each state, or {@link SelectionDesign#STOP}. */
    final byte[] moves;

    /** The states' values, kept only while the induction needs them. */
    double[] values = NONE;

    Block(int[] tests) {
        this.tests = tests;
        size = stride(tests.length);
        next = new Block[tests.length];
        moves = new byte[size];
    }

    /** Returns how far apart the numbers of two states are that differ by one hit of a group. */
    int stride(int group) {
        int stride = 1;
        for (int before = 0; before < group; before++) {
            stride *= tests[before] + 1;
        }
        return stride;
    }

    /** Returns the number of the state with these hits. */
    int index(int[] hits) {
        int index = 0;
        for (int group = tests.length - 1; group >= 0; group--) {
            index = index * (tests[group] + 1) + hits[group];
        }
        return index;
    }

    /** Returns the hits of the state with a number. */
    int[] hits(int index) {
        int[] hits = new int[tests.length];
        int rest = index;
        for (int group = 0; group < tests.length; group++) {
            hits[group] = rest % (tests[group] + 1);
            rest /= tests[group] + 1;
        }
        return hits;
    }

    boolean isLast() {
        return Arrays.stream(next).allMatch(Objects::isNull);
    }

    void forgetValues() {
        values = NONE;
    }
}
