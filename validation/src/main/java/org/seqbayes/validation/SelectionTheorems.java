package org.seqbayes.validation;

import static org.seqbayes.validation.Example.holds;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Sample;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.selection.BayesRule;
import org.seqbayes.selection.Loss;
import org.seqbayes.selection.analysis.DesignFigures;
import org.seqbayes.selection.analysis.SequentialSelection;

/** What selection promises in any family, tried on the procedures themselves. */
final class SelectionTheorems {
    private static final int SAMPLE_SIZE = 30;

    /** Each probability comes from a quadrature to 1e-6. */
    private static final double SLACK = 1e-5;

    private static final double MAX_ERROR = 0.1;
    private static final int BUDGET = 80;
    private static final int RUNS = 200;
    private static final double MOST_ERRORS = MAX_ERROR + 4 * Math.sqrt(MAX_ERROR * (1 - MAX_ERROR) / RUNS);

    private SelectionTheorems() {}

    /** Gupta and Liang (1992), Lemma 3.2: against a fixed rival, a group's chance of being best is monotone in its statistic. */
    static void monotone(Example example) {
        double[] values = Example.across(example.prior);
        double direction =
                Math.signum(meanStatistic(example, values[values.length - 1]) - meanStatistic(example, values[0]));
        List<Sample> samples = Arrays.stream(values)
                .mapToObj(value -> LargeSample.at(example, value))
                .flatMap(source -> List.of(source.apply(SAMPLE_SIZE), source.apply(SAMPLE_SIZE)).stream())
                .sorted(Comparator.comparingDouble(sample -> direction * example.totalStatistic(sample)))
                .toList();
        Belief rival = example.prior.observeAll(samples.get(samples.size() / 2));
        double last = 0;
        for (Sample sample : samples) {
            double chance = BayesRule.of(Loss.ZERO_ONE)
                    .select(Map.of("group", example.prior.observeAll(sample), "rival", rival))
                    .group("group")
                    .probabilityBest()
                    .value();
            holds(
                    chance >= last - SLACK,
                    "the chance of being best falls from " + last + " to " + chance + " as the statistic of "
                            + SAMPLE_SIZE + " observations improves to " + example.totalStatistic(sample));
            last = chance;
        }
    }

    private static double meanStatistic(Example example, double value) {
        return example.definition()
                .map(family -> family.meanStatistic(family.naturalParameter(value)))
                .orElseGet(() -> example.prior.sampling(value, 1).mean());
    }

    static boolean offersGuarantee(Example example) {
        return example.hasOneParameter() || example.model.hasUnknownSpread();
    }

    /**
     * At a tie, a stop on either group needs the same likelihood ratio to pass its bound, so the chance of any stop is at most the stated
     * error. At a gap just beyond the indifference, a stop on the worse group is as easy as it can be while it is still wrong.
     */
    static void guarantee(Example example) {
        Distribution prior = example.prior.distribution();
        double low = prior.quantile(0.4);
        double high = prior.quantile(0.6);
        SimulationOptions runs =
                SimulationOptions.DEFAULT.withReplications(RUNS).withSeed(example.random.nextLong());
        SequentialSelection selection = SequentialSelection.create()
                .withPrior(example.prior)
                .withDesign("equal")
                .withMaxError(MAX_ERROR)
                .withBudget(BUDGET)
                .withSimulation(runs);
        if (example.model.hasUnknownSpread()) {
            selection = selection.withNoise(example.model.typicalSpread().orElseThrow());
        }
        double stops = 1 - figures(selection, low, low).reachesCap().value();
        holds(
                stops <= MOST_ERRORS,
                "at a tie on " + low + ", a share of " + stops + " of the runs name a winner under a guarantee of "
                        + MAX_ERROR);
        double wrong = figures(selection.withIndifference(0.99 * (high - low)), low, high)
                .wrongStop()
                .value();
        holds(
                wrong <= MOST_ERRORS,
                "at " + low + " and " + high + ", a share of " + wrong
                        + " of the runs stop on the worse under a guarantee of " + MAX_ERROR);
    }

    private static DesignFigures figures(SequentialSelection selection, double first, double second) {
        return selection.withMeans(List.of(first, second)).plan().designs().get(0);
    }
}
