package org.seqbayes.censoring.fit;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.models.LifeEstimand;
import org.seqbayes.censoring.models.LifeLikelihood;
import org.seqbayes.censoring.models.LifePosterior;
import org.seqbayes.censoring.models.LifetimeModels;
import org.seqbayes.core.analysis.PartLives.AtMission;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Check;
import org.seqbayes.core.support.Notes;

/** Finds the reliability of a system's parts at a mission time. Each is a lot of its own, and shares no shape with another. */
final class PartFitter {
    private static final Inspections UNTESTED = Inspections.of(Lifetimes.ofFailures());

    private final LifeDataAnalysis analysis;
    private final LifeEstimand reliability;
    private final Notes notes;

    PartFitter(LifeDataAnalysis analysis, double mission, Notes notes) {
        this.analysis = analysis.withMission(mission);
        this.reliability = new LifeEstimand.Reliability(mission);
        this.notes = notes;
    }

    AtMission fit(String part, @Nullable Inspections tested, Optional<Prior> prior) {
        Inspections lives = tested == null ? UNTESTED : tested;
        Require.that(
                lives.failures() > 0 || prior.isPresent(),
                "part '%s' has no failure, so its lives need a prior, such as {withLifePrior %s}",
                part,
                part + "=70000@50,35000@5");
        LifeDataAnalysis lot = analysis.ofOne(part, lives, prior);
        LotModel model = LotModel.of(lot.model(), lot.options());
        Notes own = new Notes();
        LifePosterior posterior;
        boolean contradicted = false;
        if (tested == null) {
            posterior = beforeTests(part, lot.options(), model, own);
        } else {
            LifeDataResult fit = lot.run();
            own.addAll(fit.notes());
            posterior = fit.groups().get(0).posterior();
            contradicted = fit.contradictsPrior();
        }
        notes.addAbout("Lives of " + part, own.toList());
        boolean refuted = Check.anyFailed(own.toList());
        boolean shorter = contradicted && isShorterThanExpected(posterior.atMeanShape());
        boolean proportional = model.shape() != null && LifetimeModels.hasClock(model.lives());
        return new AtMission(
                posterior.onLogScale(0, reliability),
                (double) lives.units(),
                proportional,
                refuted || shorter,
                refuted || (contradicted && !shorter));
    }

    private static boolean isShorterThanExpected(LifePosterior.GivenShape fitted) {
        return fitted.meanLife(0).quantile(0.5) < fitted.priorMeanLife(0).quantile(0.5);
    }

    private static LifePosterior beforeTests(String part, LifeDataOptions options, LotModel model, Notes notes) {
        Require.that(
                model.shape() != null || options.shapePrior != null,
                "part '%s' has no lifetimes to show a shape; state it with {withShape}, or give a prior such as {withShapePrior lognormal:2,0.3}",
                part);
        LotFitter fitter = new LotFitter(options, model, List.of(part), notes);
        fitter.notePriors(notes);
        new LifeDataNotes(options, model, notes).addModel();
        return fitter.posterior(part, new LifeLikelihood(model.lives(), UNTESTED));
    }
}
