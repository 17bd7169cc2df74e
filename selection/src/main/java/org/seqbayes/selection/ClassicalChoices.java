package org.seqbayes.selection;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.selection.ranking.Leaders;

/**
 * What the classical rules choose from exponential lifetimes. Ties are listed. With the smallest mean as the goal, each
 * rule is reversed.
 *
 * <pre>{@code
 * Map<String, Lifetimes> data = Map.of("A", Lifetimes.ofFailures(3, 8, 20), "B", Lifetimes.ofFailures(1, 2, 6));
 * List<String> kept = ClassicalChoices.of(data, Goal.LARGEST, 0.9).subset();
 * }</pre>
 *
 * <p>This is a low-level entry point. The analysis adds the defaults, the checks of the model and the warnings.
 *
 * @param largestEstimate the best maximum-likelihood estimate, total time over failures; infinite with no failure
 * @param fewestFailures the fewest failures, which is fair only with equal units on test for equal times
 * @param subset Gupta's subset: the groups whose estimate is at least {@code subsetConstant} times the best one
 * @param subsetConstant computed for the smallest number of failures in any group, and at least one
 * @param subsetGuaranteed whether the subset holds the best group with the stated confidence, which takes every group
 *     stopped at the same number of failures
 * @see org.seqbayes.selection.analysis.SelectionAnalysis
 */
public record ClassicalChoices(
        List<String> largestEstimate,
        List<String> fewestFailures,
        List<String> subset,
        double subsetConstant,
        boolean subsetGuaranteed) {

    /** Copies the lists. */
    public ClassicalChoices {
        largestEstimate = List.copyOf(largestEstimate);
        fewestFailures = List.copyOf(fewestFailures);
        subset = List.copyOf(subset);
    }

    /** Applies the rules; the confidence is that of the subset, between 1/groups and 1. */
    public static ClassicalChoices of(Map<String, Lifetimes> data, Goal goal, double confidence) {
        List<String> names = Groups.names(data);
        IndifferenceZone.check(names.size(), confidence);
        List<Lifetimes> samples = Groups.matching(names, data, "data");
        long fewest = fewest(samples);
        double constant = IndifferenceZone.subsetConstant(names.size(), fewest, confidence, goal);
        return new ClassicalChoices(
                Groups.named(names, largestEstimate(samples, goal)),
                Groups.named(names, fewestFailures(samples, goal)),
                Groups.named(names, subset(samples, goal, constant)),
                constant,
                samples.stream().allMatch(sample -> sample.failures() == fewest && endsOnFailure(sample)));
    }

    static long fewest(List<Lifetimes> samples) {
        return Math.max(1, samples.stream().mapToLong(Lifetimes::failures).min().orElseThrow());
    }

    private static boolean endsOnFailure(Lifetimes sample) {
        return sample.entries().get(sample.entries().size() - 1).failures() > 0;
    }

    /** The estimated mean lives, or their inverses if the smallest is best. */
    private static double[] merits(List<Lifetimes> samples, Goal goal) {
        return samples.stream()
                .mapToDouble(s -> s.failures() == 0 ? Double.POSITIVE_INFINITY : s.totalTime() / (double) s.failures())
                .map(estimate -> goal == Goal.LARGEST ? estimate : 1 / estimate)
                .toArray();
    }

    static int[] largestEstimate(List<Lifetimes> samples, Goal goal) {
        return Leaders.of(merits(samples, goal), Leaders.TIE);
    }

    static int[] fewestFailures(List<Lifetimes> samples, Goal goal) {
        return Leaders.of(
                samples.stream()
                        .mapToDouble(sample -> (double) (-goal.sign() * sample.failures()))
                        .toArray(),
                0);
    }

    static int[] subset(List<Lifetimes> samples, Goal goal, double constant) {
        double[] merits = merits(samples, goal);
        double bar = constant * Arrays.stream(merits).max().orElseThrow();
        return IntStream.range(0, merits.length).filter(i -> merits[i] >= bar).toArray();
    }

    @Override
    public String toString() {
        return "ClassicalChoices[largestEstimate=" + Groups.brief(largestEstimate) + ", fewestFailures="
                + Groups.brief(fewestFailures) + ", subset=" + Groups.brief(subset) + ", subsetConstant="
                + Numbers.rounded(subsetConstant, 5) + ", subsetGuaranteed=" + subsetGuaranteed + "]";
    }
}
