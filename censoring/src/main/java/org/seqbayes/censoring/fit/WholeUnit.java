package org.seqbayes.censoring.fit;

import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.fit.PosteriorSample.Series;
import org.seqbayes.censoring.models.LifePosterior;
import org.seqbayes.core.Figure;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.NumberKeys;

/**
 * What is known of the life of a unit that fails with the first of its independent failure modes: its reliability is the product of
 * theirs. The figures are simulated from the modes' posteriors.
 *
 * @since 1.2
 */
public final class WholeUnit {
    private record Parts(
            Map<Double, SimulatedEstimate> percentiles,
            Map<Double, SimulatedEstimate> reliabilities,
            Optional<Forecast> forecast) {}

    private final List<LifePosterior> posteriors;
    private final LifeDataOptions options;
    private final Parts parts;

    /** Takes every mode, each with a proper posterior. */
    WholeUnit(List<Lot> modes, List<Double> percentiles, LifeDataOptions options) {
        this.options = options;
        posteriors = modes.stream().map(Lot::posterior).toList();
        parts = new Parts(
                Maps.toMap(
                        percentiles, percent -> estimate(truth -> truth.life(percent / 100), Double.POSITIVE_INFINITY)),
                Maps.toMap(options.missions, this::reliabilityAt),
                Optional.ofNullable(options.forecast)
                        .map(horizon -> new Forecaster(posteriors, stillWorking(modes), options).within(horizon)));
    }

    /** Returns the first mode's survivors, less those that failed of another mode. */
    private static Lifetimes stillWorking(List<Lot> modes) {
        Map<Double, Long> lost = new HashMap<>();
        for (Lot other : modes.subList(1, modes.size())) {
            other.data().exact().entries().forEach(entry -> lost.merge(entry.time(), entry.failures(), Long::sum));
        }
        Lifetimes.Builder working = Lifetimes.builder();
        for (Lifetimes.Entry entry : modes.get(0).data().exact().entries()) {
            working.survived(entry.time(), entry.survivors() - lost.getOrDefault(entry.time(), 0L));
        }
        return working.build();
    }

    private SimulatedEstimate estimate(ToDoubleFunction<Series> quantity, double highest) {
        PosteriorSample sample = PosteriorSample.of(
                options.simulation(), random -> quantity.applyAsDouble(Series.draw(posteriors, random)));
        return new SimulatedEstimate(
                sample.quantile(0.5),
                sample.quantile(options.tail()),
                options.oneSided ? Figure.exact(highest) : sample.quantile(1 - options.tail()));
    }

    /** Returns the life by which each percentage has failed, of any mode. */
    public Map<Double, SimulatedEstimate> percentiles() {
        return new NumberKeys<>(parts.percentiles);
    }

    /** Returns the reliability at each mission time. */
    public Map<Double, SimulatedEstimate> reliabilities() {
        return new NumberKeys<>(parts.reliabilities);
    }

    /** Returns the failures of any mode to expect among the units that still work, if a forecast was asked for. */
    public Optional<Forecast> forecast() {
        return parts.forecast;
    }

    /** Simulates the reliability at any age. */
    public SimulatedEstimate reliabilityAt(double age) {
        Require.positive("age", age);
        return estimate(truth -> Math.exp(truth.logSurvival(age)), 1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WholeUnit that && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    @Override
    public String toString() {
        return "the whole unit of " + posteriors.size() + " modes";
    }
}
