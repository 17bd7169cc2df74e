package org.seqbayes.censoring.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.support.Work;

/**
 * The nonparametric maximum-likelihood estimate of Turnbull (1976), with Frydman's (1994) correction for late entry. It is found by
 * the EM algorithm on the hazards, whose first step gives the Kaplan–Meier estimate when no failure lies in an interval.
 */
public final class Turnbull {
    /** The iteration ends when no hazard moves the estimate by more than this. */
    private static final double SETTLED = 1e-8;

    /** The most iterations times stretches and intervals. */
    private static final double MOST_WORK = Work.ofSeconds(1);

    /** The stretches of age that can hold probability, in order; one that is a single age has equal ends. */
    public final double[] starts;

    public final double[] ends;

    /** The share of the units at risk that fail in each stretch, and the number expected to. */
    public final double[] hazards;

    public final double[] failures;

    private final double[] exact;

    /** The survivors less the entries, from the end of each stretch on. */
    private final double[] outlasting;

    private final List<Span> spans = new ArrayList<>();

    /** An interval that covers the stretches from the first up to, but without, the one beyond. */
    private record Span(int first, int beyond, double count) {}

    private Turnbull(Inspections data) {
        double[] opening = DoubleStream.concat(
                        data.intervals().stream().mapToDouble(Inspections.Interval::from),
                        data.exact().entries().stream()
                                .filter(entry -> entry.survivors() > 0)
                                .mapToDouble(Lifetimes.Entry::time))
                .sorted()
                .toArray();
        double[] closing = Stream.of(
                        data.intervals().stream().mapToDouble(Inspections.Interval::to),
                        data.entries().entries().stream().mapToDouble(Lifetimes.Entry::time),
                        data.exact().entries().stream()
                                .filter(entry -> entry.failures() > 0)
                                .mapToDouble(Lifetimes.Entry::time))
                .flatMapToDouble(ages -> ages)
                .sorted()
                .toArray();
        DoubleStream.Builder from = DoubleStream.builder();
        DoubleStream.Builder to = DoubleStream.builder();
        int opened = 0;
        for (int i = 0; i < closing.length; i++) {
            int before = opened;
            while (opened < opening.length && opening[opened] < closing[i]) {
                opened++;
            }
            boolean point = failuresAt(data.exact(), closing[i]) > 0 && (i == 0 || closing[i] > closing[i - 1]);
            if (point || opened > before) {
                from.add(point ? closing[i] : opening[opened - 1]);
                to.add(closing[i]);
            }
        }
        starts = from.build().toArray();
        ends = to.build().toArray();
        exact = Arrays.stream(ends).map(age -> failuresAt(data.exact(), age)).toArray();
        outlasting = Arrays.stream(ends)
                .map(age -> survivorsFrom(data.exact(), age) - survivorsFrom(data.entries(), age))
                .toArray();
        data.intervals()
                .forEach(interval -> spans.add(
                        new Span(endedBy(interval.from()), endedBy(interval.to()), (double) interval.count())));
        hazards = IntStream.range(0, ends.length)
                .mapToDouble(i -> 1.0 / (ends.length - i + 1))
                .toArray();
        failures = new double[ends.length];
    }

    /** Returns the estimate, or nothing if it does not settle within the limit of work. */
    public static Optional<Turnbull> of(Inspections data) {
        Turnbull estimate = new Turnbull(data);
        for (double work = 0; work < MOST_WORK; work += estimate.ends.length + estimate.spans.size()) {
            estimate.expect();
            if (estimate.maximise() < SETTLED) {
                return Optional.of(estimate);
            }
        }
        return Optional.empty();
    }

    private static double failuresAt(Lifetimes units, double age) {
        return (double) (units.failuresAt(age) - (age == 0 ? 0 : units.failuresAt(Math.nextDown(age))));
    }

    private static double survivorsFrom(Lifetimes units, double age) {
        if (age == 0) {
            return (double) units.survivors();
        }
        double before = Math.nextDown(age);
        return (double) (units.runningAt(before) - units.failures() + units.failuresAt(before));
    }

    private int endedBy(double age) {
        int found = Arrays.binarySearch(ends, age);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** Shares each interval's failures among its stretches, by following the units that it implies through them. */
    private void expect() {
        double[] logSurvival = new double[ends.length + 1];
        for (int i = 0; i < ends.length; i++) {
            logSurvival[i + 1] = logSurvival[i] + Math.log1p(-Math.min(hazards[i], 1 - 1e-15));
        }
        double[] joining = new double[ends.length + 1];
        for (Span span : spans) {
            double implied = span.count / -Math.expm1(logSurvival[span.beyond] - logSurvival[span.first]);
            joining[span.first] += implied;
            joining[span.beyond] -= implied - span.count;
        }
        double followed = 0;
        for (int i = 0; i < ends.length; i++) {
            followed = Math.max(0, followed + joining[i]);
            failures[i] = exact[i] + followed * hazards[i];
            followed *= 1 - hazards[i];
        }
    }

    /** Sets each hazard to its failures over its units at risk, and returns the largest change. */
    private double maximise() {
        double later = 0;
        double change = 0;
        for (int i = ends.length - 1; i >= 0; i--) {
            later += failures[i];
            double hazard = failures[i] < 1e-100 ? 0 : failures[i] / Math.max(failures[i], later + outlasting[i]);
            change = Math.max(change, Math.abs(hazard - hazards[i]));
            hazards[i] = hazard;
        }
        return change;
    }
}
