package org.seqbayes.censoring.demonstration;

import com.google.common.collect.Maps;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.data.LifeLog;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Percentile;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.EarlierData;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Roots;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Copyable;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.ReadAs;
import org.seqbayes.core.support.Words;

/** A demonstration's prior in an engineer's terms: from percentiles of a life, and from the last generation's data. */
final class TestPrior {
    /** A prior whose median life is off the requirement by more than this factor may be in the wrong unit. */
    private static final double FAR_OFF = 5;

    private TestPrior() {}

    /** Returns options in which a prior on a life has become the conjugate one on scale^shape that has the same percentiles. */
    static DemonstrationOptions resolve(DemonstrationOptions options) {
        if (options.lifePrior.isEmpty()) {
            Require.that(
                    options.earlier == null || options.prior != null,
                    "{withEarlier} needs {withPrior} or {withLifePrior}: what was known before both tests");
            return options;
        }
        Require.unused("withPrior", options.prior, "with {withLifePrior}");
        TestModel model = new Specification(options, new Notes()).model;
        Require.that(!model.passFail() && model.hasClock(), "{withLifePrior} needs exponential or Weibull lifetimes");
        List<Percentile> sorted = options.lifePrior.stream()
                .sorted(Comparator.comparingDouble(Percentile::probability))
                .toList();
        Percentile low = sorted.get(0);
        Percentile high = sorted.get(1);
        Require.that(
                low.value() > 0 && low.value() < high.value() && low.probability() < high.probability(),
                "{withLifePrior} needs two positive lives, of which the longer has the higher percentile");
        // The ratio of two quantiles of an inverse-gamma prior depends on its shape alone, and falls with it.
        DoubleUnaryOperator excess = logShape -> {
            Distribution rate = Distributions.gamma(Math.exp(logShape), 1);
            return Math.log(rate.upperQuantile(low.probability()) / rate.upperQuantile(high.probability()))
                    - model.shape() * Math.log(high.value() / low.value());
        };
        Require.that(
                excess.applyAsDouble(-3) > 0 && excess.applyAsDouble(20) < 0,
                "the two lives of {withLifePrior}, %s and %s, are too far apart or too close together",
                low.value(),
                high.value());
        double shape = Math.exp(Roots.solve(excess, -3, 20));
        double scale = theta(low.value(), options, model)
                * Distributions.gamma(shape, 1).upperQuantile(low.probability());
        Notes notes = new Notes();
        notes.assume(
                Note.Kind.PRIOR,
                "Beforehand the %s is below %s with probability %s, and below %s with probability %s.",
                isOfABLife(options) ? "B" + Words.of(options.percent()) + " life" : "mean life",
                low.value(),
                Words.level(low.probability()),
                high.value(),
                Words.level(high.probability()));
        return Copyable.changed(
                options,
                next -> next.prior = new Reading<>(Prior.of(Priors.inverseGamma(shape, scale)), notes.toList()));
    }

    private static boolean isOfABLife(DemonstrationOptions options) {
        return options.bad.stream().anyMatch(level -> level.measure() == DemonstrationOptions.Measure.B_LIFE);
    }

    /** Returns scale^shape for a life of the kind in which the requirement is put. */
    private static double theta(double life, DemonstrationOptions options, TestModel model) {
        return model.theta(isOfABLife(options) ? model.meanLife(1 - options.percent() / 100, life) : life);
    }

    /** Warns of a prior on scale^shape that would be near the requirement if it were on a life. */
    static void warnOfUnit(Belief prior, TestModel model, OptionalDouble required, Notes notes) {
        if (model.passFail() || model.isExponential() || required.isEmpty()) {
            return;
        }
        double median = prior.distribution().quantile(0.5);
        double asStated = Math.abs(Math.log(model.quality(median) / required.getAsDouble()));
        if (asStated > Math.log(FAR_OFF) && Math.abs(Math.log(median / required.getAsDouble())) < asStated / 2) {
            notes.warn(
                    Note.Kind.PRIOR,
                    "{withPrior} is on scale^shape, so it puts the mean life near %s, where %s is required. If its numbers are lives, give them to {withLifePrior}.",
                    Numbers.rounded(model.quality(median), 3),
                    Numbers.rounded(required.getAsDouble(), 3));
        }
    }

    /** Returns a prior with all of some earlier data added, at their weight. */
    static Belief withEarlier(Belief prior, EarlierData earlier, TestModel model, Notes notes) {
        Reading<Map<String, Statistic>> read;
        if (model.passFail() || model.isExponential()) {
            read = (model.passFail() ? ReadAs.PASS_FAIL : ReadAs.TOTAL_TIMES).from(earlier.source()::statistics);
        } else if (earlier.source() instanceof DataSource source) {
            Reading<LifeLog> log = source.pooledLifetimes();
            Require.that(
                    !log.data().repairLog(),
                    "{withShape} needs single lifetimes, but %s is a repair log",
                    source.name());
            log.data().requireAges("{withShape}");
            read = new Reading<>(
                    Maps.transformValues(
                            log.data().lifetimes(), lives -> new PowerClock(model.shape(), 1).statistic(lives, 1)),
                    log.notes());
        } else {
            throw Require.refusal("{withEarlier} needs single lifetimes under {withShape}");
        }
        read.notes()
                .forEach(note -> notes.addAll(List.of(
                        new Note(note.kind(), note.isWarning(), Message.of("Earlier data: %s", note.message())))));
        Statistic sum = read.data().values().stream().reduce(Statistic.NONE, Statistic::plus);
        notes.assume(
                Note.Kind.PRIOR,
                "The earlier data (%s) count at %s of their weight, and are part of the prior stated here.",
                earlier.source().name(),
                earlier.weight());
        return Priors.withEarlier(prior, Sample.of(sum), earlier.weight());
    }
}
