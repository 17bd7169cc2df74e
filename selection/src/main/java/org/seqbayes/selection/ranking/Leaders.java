package org.seqbayes.selection.ranking;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The groups with the top score, ties included. */
public final class Leaders {
    /** Scores that are closed forms tie when they agree to this share. */
    public static final double TIE = 1e-12;

    private Leaders() {}

    /** Returns the positions of the largest score and of those within a share of it. */
    public static int[] of(double[] scores, double tolerance) {
        double top = Arrays.stream(scores).max().orElseThrow();
        return IntStream.range(0, scores.length)
                .filter(i -> scores[i] == top || scores[i] >= top - tolerance * Math.abs(top))
                .toArray();
    }
}
