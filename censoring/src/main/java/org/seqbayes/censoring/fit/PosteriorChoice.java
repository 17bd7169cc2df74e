package org.seqbayes.censoring.fit;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.seqbayes.core.Belief;
import org.seqbayes.core.analysis.EarlierData;
import org.seqbayes.core.analysis.PosteriorAnalysis;
import org.seqbayes.core.analysis.PosteriorResult;
import org.seqbayes.core.analysis.Result;
import org.seqbayes.core.internal.Require;

/**
 * The command {@code posterior} for data of any kind: it chooses between a fit of lifetimes ({@link LifeDataAnalysis}) and the update
 * of a conjugate prior ({@link PosteriorAnalysis}). It fits if a model, a shape or its prior, a mission, a percentile or a one-sided
 * limit is asked for, or if lifetimes come with no prior. Data that are censored count as lifetimes.
 *
 * <pre>{@code
 * DataSource data = DataSource.ofStatistics(DataKind.PASS_FAIL, Map.of("valve", new Statistic(20, 18)));
 * Result result = PosteriorChoice.of(LifeDataAnalysis.of(data).withConfidence(0.9)).withPredict(50).run();
 * }</pre>
 *
 * @since 1.2
 */
public final class PosteriorChoice {
    private final LifeDataAnalysis fit;
    private final @Nullable Double predict;
    private final @Nullable EarlierData earlier;

    private PosteriorChoice(LifeDataAnalysis fit, @Nullable Double predict, @Nullable EarlierData earlier) {
        this.fit = fit;
        this.predict = predict;
        this.earlier = earlier;
    }

    /** Returns the choice between a fit and an update with the same data, priors and confidence. The data need not be lifetimes. */
    public static PosteriorChoice of(LifeDataAnalysis fit) {
        return new PosteriorChoice(fit, null, null);
    }

    /** Also predicts the total of a further sample of this size. It is refused if the choice is a fit. */
    public PosteriorChoice withPredict(double size) {
        return new PosteriorChoice(fit, size, earlier);
    }

    /** Adds an earlier test's data to the prior of each group of the same name. They are refused if the choice is a fit. */
    public PosteriorChoice withEarlier(EarlierData earlier) {
        return new PosteriorChoice(fit, predict, earlier);
    }

    /** Runs the analysis that suits the data and the options, and returns its {@link LifeDataResult} or {@link PosteriorResult}. */
    public Result run() {
        if (!needsFit()) {
            return update().run();
        }
        String situation = "in a fit of lifetimes";
        Require.unused("withPredict", predict, situation);
        Require.unused("withEarlier", earlier, situation);
        return fit.run();
    }

    private boolean needsFit() {
        LifeDataOptions options = fit.options();
        boolean speaksOfLifetimes = options.model != null
                || options.shape != null
                || options.shapePrior != null
                || !options.missions.isEmpty();
        boolean asksForLimits = options.oneSided || !options.percentiles.isEmpty();
        if (speaksOfLifetimes || asksForLimits) {
            return true;
        }
        return options.priors.isEmpty()
                && (options.censorAt != null || fit.data().kind().isOfLifetimes());
    }

    /** Returns the update, with every option that it shares with the fit. */
    private PosteriorAnalysis update() {
        LifeDataOptions options = fit.options();
        PosteriorAnalysis update = PosteriorAnalysis.of(fit.data()).withConfidence(options.confidence);
        update = options.priors.general().map(update::withPrior).orElse(update);
        for (Map.Entry<String, Belief> own : options.priors.named().entrySet()) {
            update = update.withPrior(own.getKey(), own.getValue());
        }
        update = predict == null ? update : update.withPredict(predict);
        return earlier == null ? update : update.withEarlier(earlier);
    }
}
