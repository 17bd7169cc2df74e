package org.seqbayes.censoring.demonstration;

import com.google.common.collect.Maps;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.data.LifeLog;
import org.seqbayes.censoring.models.LifeEstimand;
import org.seqbayes.censoring.models.LifePrior;
import org.seqbayes.censoring.models.LifetimeModels;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.EarlierData;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Copyable;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.ReadAs;

/** A demonstration's prior in an engineer's terms: from percentiles of a life, and from the last generation's data. */
final class TestPrior {
    private TestPrior() {}

    /** Returns options with a shape, in which any prior is conjugate. */
    static DemonstrationOptions resolve(DemonstrationOptions options) {
        return options.shapePrior == null ? atKnownShape(options) : UncertainShape.resolve(options, options.shapePrior);
    }

    /** Returns options in which a prior on a life has become the conjugate one on scale^shape that has the same percentiles. */
    static DemonstrationOptions atKnownShape(DemonstrationOptions options) {
        if (options.lifePrior.isEmpty()) {
            Require.that(
                    options.earlier == null || options.prior != null,
                    "{withEarlier} needs {withPrior} or {withLifePrior}: what was known before both tests");
            return options;
        }
        Require.unused("withPrior", options.prior, "with {withLifePrior}");
        TestModel model = new Specification(options, new Notes()).model;
        Require.that(
                !model.passFail() && LifetimeModels.power(model.lifetimes()).isPresent(),
                "{withLifePrior} needs exponential or Weibull lifetimes");
        Prior stated = Prior.ofLife(options.lifePrior.get(0), options.lifePrior.get(1));
        LifeEstimand life = options.lifeRequired();
        Prior conjugate = LifePrior.resolve(stated, model.lifetimes(), life);
        Notes notes = new Notes();
        LifePrior.explain(List.of(stated), life, notes);
        return Copyable.changed(options, next -> next.prior = new Reading<>(conjugate, notes.toList()));
    }

    /** Warns of a prior on scale^shape that would be near the requirement if it were on a life. */
    static void warnOfUnit(
            Belief prior, TestModel model, OptionalDouble required, DemonstrationOptions options, Notes notes) {
        if (model.passFail() || model.isExponential() || required.isEmpty()) {
            return;
        }
        double[] statedLives = options.bad.stream()
                .filter(level -> level.measure() == DemonstrationOptions.Measure.B_LIFE)
                .mapToDouble(level -> level.value() / required.getAsDouble())
                .toArray();
        double meanLife = model.quality(prior.distribution().quantile(0.5));
        LifePrior.warnIfMeantAsLife(prior, meanLife, required.getAsDouble(), notes, statedLives);
    }

    /** Returns a prior with all of some earlier data added, at their weight. */
    static Belief withEarlier(Belief prior, EarlierData earlier, TestModel model, Notes notes) {
        return withEarlier(prior, read(earlier, model, notes).values(), earlier.weight());
    }

    /** Returns a prior with some groups' earlier sums added, at a weight. */
    static Belief withEarlier(Belief prior, Collection<Statistic> sums, double weight) {
        return Priors.withEarlier(prior, Sample.of(sums.stream().reduce(Statistic.NONE, Statistic::plus)), weight);
    }

    /** Returns each group's earlier data as sums on a model's clock, and says how they count. */
    static Map<String, Statistic> read(EarlierData earlier, TestModel model, Notes notes) {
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
        notes.addAbout("Earlier data", read.notes());
        notes.assume(
                Note.Kind.PRIOR,
                "The earlier data (%s) count at %s of their weight, and are part of the prior stated here.",
                earlier.source().name(),
                earlier.weight());
        return read.data();
    }
}
