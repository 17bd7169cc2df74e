package org.seqbayes.core.dependence;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.seqbayes.core.ControlComparison;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.distributions.SimulatedLaw;
import org.seqbayes.core.internal.Quadrature;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Roots;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Words;

/** Compares each group with a control: by quadrature where the groups are independent, and otherwise from draws of them all. */
public final class Control {
    /** The narrower of two posteriors is integrated over its normal scores between these. */
    private static final double[] SCORES = {-5.5, -2, 0, 2, 5.5};

    private static final Distribution NORMAL = Distributions.normal(0, 1);

    /** A posterior counts as positive, and has a ratio, if it puts less than this at or below 0. */
    private static final double NEGLIGIBLE = 1e-3;

    private final JointPosterior joint;
    private final int sign;
    private final double tail;

    private Control(JointPosterior joint, int sign, double confidence) {
        this.joint = joint;
        this.sign = sign;
        tail = (1 - confidence) / 2;
    }

    /**
     * Returns how each other group stands against a control, and notes any simulation.
     *
     * @param sign 1 if the larger value is better, and −1 if the smaller is
     */
    public static Map<String, ControlComparison> compare(
            JointPosterior joint, String control, int sign, double confidence, Simulation simulation, Notes notes) {
        List<String> names = joint.names();
        Require.that(
                names.contains(control),
                "{withControl} '%s' names no group; the groups are %s",
                control,
                Words.and(names));
        Require.that(names.size() > 1, "{withControl} needs a second group");
        boolean independent = joint.parts().size() == 1
                && joint.marginals().values().stream().noneMatch(SimulatedLaw.class::isInstance);
        double[][] draws = independent ? new double[0][] : joint.draws(simulation);
        Control comparer = new Control(joint, sign, confidence);
        Distribution base = Objects.requireNonNull(joint.marginals().get(control));
        Map<String, ControlComparison> comparisons = new LinkedHashMap<>();
        joint.marginals().forEach((name, own) -> {
            if (!name.equals(control)) {
                comparisons.put(
                        name,
                        independent
                                ? comparer.integrate(own, base)
                                : comparer.count(draws[names.indexOf(name)], draws[names.indexOf(control)]));
            }
        });
        notes.assume(
                Note.Kind.METHOD,
                "Differences and ratios to %s are posterior medians, with %s limits.",
                control,
                Words.level(confidence));
        if (!independent && notes.toList().stream().noneMatch(note -> note.kind() == Note.Kind.SIMULATION)) {
            notes.simulation(simulation);
        }
        return Collections.unmodifiableMap(comparisons);
    }

    /** The way in which two values are compared. */
    private enum Contrast {
        DIFFERENCE,
        LOG_RATIO;

        double shift(double value, double contrast) {
            return this == DIFFERENCE ? value + contrast : value * Math.exp(contrast);
        }

        double between(double own, double base) {
            return this == DIFFERENCE ? own - base : Math.log(own / base);
        }
    }

    private ControlComparison integrate(Distribution own, Distribution base) {
        DoubleUnaryOperator difference = cdf(own, base, Contrast.DIFFERENCE);
        double behind = difference.applyAsDouble(0);
        Optional<ControlComparison.Interval> ratio = Math.max(own.cdf(0), base.cdf(0)) < Math.min(NEGLIGIBLE, tail / 4)
                ? Optional.of(interval(cdf(own, base, Contrast.LOG_RATIO), own, base, Contrast.LOG_RATIO))
                : Optional.empty();
        return new ControlComparison(
                joint.integrated(sign > 0 ? 1 - behind : behind),
                interval(difference, own, base, Contrast.DIFFERENCE),
                ratio);
    }

    /** Returns the distribution function of a contrast. It integrates over the narrower posterior, along which the other changes slowly. */
    private static DoubleUnaryOperator cdf(Distribution own, Distribution base, Contrast contrast) {
        boolean overBase = contrast.between(base.quantile(0.75), base.quantile(0.25))
                <= contrast.between(own.quantile(0.75), own.quantile(0.25));
        Distribution narrow = overBase ? base : own;
        Map<Double, Double> values = new HashMap<>();
        return limit -> {
            // The second function is the normal density alone, which makes the tolerance absolute.
            double[] sums = Quadrature.integrate(
                    2,
                    (score, terms) -> {
                        double value = values.computeIfAbsent(
                                score,
                                z -> z < 0 ? narrow.quantile(NORMAL.cdf(z)) : narrow.upperQuantile(NORMAL.survival(z)));
                        terms[1] = NORMAL.density(score);
                        terms[0] = terms[1]
                                * (overBase
                                        ? own.cdf(contrast.shift(value, limit))
                                        : base.survival(contrast.shift(value, -limit)));
                    },
                    null,
                    1e-7,
                    SCORES);
            return Math.min(1, sums[0] / sums[1]);
        };
    }

    private ControlComparison.Interval interval(
            DoubleUnaryOperator cdf, Distribution own, Distribution base, Contrast contrast) {
        double from = contrast.between(own.quantile(tail / 4), base.upperQuantile(tail / 4));
        double to = contrast.between(own.upperQuantile(tail / 4), base.quantile(tail / 4));
        Require.that(Double.isFinite(to - from), "{withControl} needs posteriors that the data bound on both sides");
        DoubleFunction<Figure> quantile = level -> {
            double found = Roots.solve(limit -> cdf.applyAsDouble(limit) - level, from, to);
            return joint.integrated(contrast == Contrast.DIFFERENCE ? found : Math.exp(found));
        };
        return new ControlComparison.Interval(quantile.apply(0.5), quantile.apply(tail), quantile.apply(1 - tail));
    }

    private ControlComparison count(double[] own, double[] base) {
        double[] differences = IntStream.range(0, own.length)
                .mapToDouble(draw -> own[draw] - base[draw])
                .toArray();
        long notPositive = IntStream.range(0, own.length)
                .filter(draw -> own[draw] <= 0 || base[draw] <= 0)
                .count();
        return new ControlComparison(
                SimulatedLaw.average(Arrays.stream(differences)
                        .map(gap -> (1 + sign * Math.signum(gap)) / 2)
                        .toArray()),
                interval(differences),
                (double) notPositive < NEGLIGIBLE * own.length
                        ? Optional.of(interval(IntStream.range(0, own.length)
                                .mapToDouble(draw -> own[draw] / base[draw])
                                .toArray()))
                        : Optional.empty());
    }

    /** A limit's standard error is half the distance between the draws one binomial standard deviation to each side. */
    private ControlComparison.Interval interval(double[] draws) {
        double[] sorted = Arrays.stream(draws).sorted().toArray();
        DoubleUnaryOperator order =
                level -> sorted[Ints.constrainToRange((int) (level * sorted.length), 0, sorted.length - 1)];
        DoubleFunction<Figure> quantile = level -> {
            double reach = Math.sqrt(level * (1 - level) / sorted.length);
            return Figure.simulated(
                    order.applyAsDouble(level),
                    (order.applyAsDouble(level + reach) - order.applyAsDouble(level - reach)) / 2);
        };
        return new ControlComparison.Interval(quantile.apply(0.5), quantile.apply(tail), quantile.apply(1 - tail));
    }
}
