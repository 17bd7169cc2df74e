package org.seqbayes.censoring.fit;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.fit.PosteriorSample.Series;
import org.seqbayes.censoring.models.LifePosterior;
import org.seqbayes.core.Figure;
import org.seqbayes.core.internal.Draws;

/**
 * Forecasts the failures among survivors. Given the truth, the survivors of each age fail in a binomial number; the forecast is the
 * mixture of the sum of those over the posterior.
 */
final class Forecaster {
    /** More different ages than this are pooled into as many narrow classes. */
    private static final int MOST_AGES = 256;

    private record Cohort(double age, long units) {
        Cohort with(Cohort other) {
            long all = units + other.units;
            return new Cohort(age + (other.age - age) * (double) other.units / (double) all, all);
        }

        /** A truth under which the cohort could not have lived so long lets it live no longer. */
        double chanceOfFailing(DoubleUnaryOperator logSurvival, double horizon) {
            double change = logSurvival.applyAsDouble(age + horizon) - logSurvival.applyAsDouble(age);
            return Double.isNaN(change) ? 1 : Math.max(0, -Math.expm1(change));
        }
    }

    private final List<LifePosterior> modes;
    private final List<Cohort> survivors;
    private final LifeDataOptions options;

    /** Takes the posterior of a lot, or those of a unit's independent modes, and data whose survivors are to be followed. */
    Forecaster(List<LifePosterior> modes, Lifetimes data, LifeDataOptions options) {
        this.modes = modes;
        this.options = options;
        survivors = data.entries().stream()
                .filter(entry -> entry.survivors() > 0)
                .map(entry -> new Cohort(entry.time(), entry.survivors()))
                .toList();
    }

    Forecast within(double horizon) {
        if (survivors.isEmpty()) {
            Figure none = Figure.exact(0);
            return new Forecast(new Forecast.Parts(horizon, 0, none, none, none), this);
        }
        List<Cohort> cohorts = survivors.size() > MOST_AGES ? pooled(horizon) : survivors;
        PosteriorSample counts = PosteriorSample.of(options.simulation(), random -> count(cohorts, horizon, random));
        return new Forecast(
                new Forecast.Parts(
                        horizon,
                        survivors.stream().mapToLong(Cohort::units).sum(),
                        mean(cohorts, horizon),
                        options.oneSided ? Figure.exact(0) : counts.quantile(options.tail()),
                        counts.quantile(1 - options.tail())),
                this);
    }

    /** The classes are equally wide in the logarithm of age, but for ages that are small beside the horizon. */
    private List<Cohort> pooled(double horizon) {
        DoubleUnaryOperator position = age -> Math.log(age + horizon / 10);
        double first = position.applyAsDouble(survivors.get(0).age);
        double width = (position.applyAsDouble(survivors.get(survivors.size() - 1).age) - first) / MOST_AGES;
        Map<Integer, Cohort> classes = new TreeMap<>();
        survivors.forEach(cohort ->
                classes.merge((int) ((position.applyAsDouble(cohort.age) - first) / width), cohort, Cohort::with));
        return List.copyOf(classes.values());
    }

    private double count(List<Cohort> cohorts, double horizon, RandomGenerator random) {
        Series truth = Series.draw(modes, random);
        double failures = 0;
        for (Cohort cohort : cohorts) {
            failures +=
                    Draws.binomial(random, (double) cohort.units, cohort.chanceOfFailing(truth::logSurvival, horizon));
        }
        return failures;
    }

    private Figure mean(List<Cohort> cohorts, double horizon) {
        if (modes.size() > 1) {
            return PosteriorSample.of(
                            options.simulation(),
                            random -> expected(cohorts, Series.draw(modes, random)::logSurvival, horizon))
                    .mean();
        }
        double mean = modes.get(0).expectation(0, truth -> expected(cohorts, truth::logSurvival, horizon));
        return survivors.size() > MOST_AGES ? Figure.approximate(mean) : Figure.exact(mean);
    }

    private static double expected(List<Cohort> cohorts, DoubleUnaryOperator logSurvival, double horizon) {
        return cohorts.stream()
                .mapToDouble(cohort -> (double) cohort.units * cohort.chanceOfFailing(logSurvival, horizon))
                .sum();
    }
}
