package org.seqbayes.report.describe;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seqbayes.censoring.fit.PrecisionPlan;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Chart;
import org.seqbayes.report.document.Document;

/** Describes a test that is planned for the precision of a B-life. */
final class PrecisionDescription {
    private static final int POINTS = 100;

    private PrecisionDescription() {}

    static void describe(PrecisionPlan plan, Document document) {
        String limits = Words.fill("%s limits of the B%s life", Words.level(plan.confidence()), plan.percentile());
        document.say("Test %s.", plan);
        if (plan.chance().isPresent()) {
            document.say(
                    "The %s will be within a factor of %s with probability %s.",
                    limits,
                    plan.wantedFactor().orElseThrow(),
                    Words.percent(plan.chance().get()));
        } else if (plan.factor().isPresent()) {
            document.say(
                    "The %s will be within a factor of %s with probability %s.",
                    limits, plan.factor().get(), Words.level(plan.target()));
        } else {
            document.say("Too many such tests have too few failures to give the %s.", limits);
        }
        document.body()
                .data("percent", plan.percentile())
                .data("confidence", plan.confidence())
                .data("target", plan.target())
                .put("units", "Units", plan.units())
                .put("stopTime", "Stop time", plan.stopTime())
                .put("expectedFailures", "Expected failures", plan.expectedFailures())
                .put("life", "B" + Words.of(plan.percentile()) + " life, as guessed", plan.life())
                .put("factor", "Factor that " + Words.level(plan.target()) + " of tests are within", plan.factor())
                .data("wantedFactor", plan.wantedFactor())
                .data("chance", plan.chance());
        Columns.simulation(document.body(), Optional.of(plan.simulation()));
        if (plan.factor().isPresent()) {
            document.draw(() -> chart(plan));
        }
    }

    /** The widest twentieth of the tests is left out, since its long tail would flatten the rest. */
    private static Chart chart(PrecisionPlan plan) {
        List<Double> factors = plan.factors();
        double highest = Math.max(0.95, plan.target());
        List<double[]> points = IntStream.rangeClosed(0, POINTS)
                .map(i -> (int) (highest * (factors.size() - 1) * i / POINTS))
                .mapToObj(rank -> new double[] {factors.get(rank), (rank + 1.0) / factors.size()})
                .toList();
        Chart chart = new Chart("How precise the test will be", "factor", "chance of limits within it")
                .add("simulated tests", Chart.Style.LINE, points);
        plan.wantedFactor()
                .ifPresent(wanted -> chart.add(
                        "wanted", Chart.Style.DASHED, List.of(new double[] {wanted, 0}, new double[] {wanted, 1})));
        return chart;
    }
}
