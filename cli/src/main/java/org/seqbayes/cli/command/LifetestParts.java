package org.seqbayes.cli.command;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.seqbayes.censoring.lifetest.Boundary;
import org.seqbayes.censoring.lifetest.LifeTest;
import org.seqbayes.censoring.lifetest.PassFailTest;
import org.seqbayes.censoring.lifetest.Rig;
import org.seqbayes.censoring.lifetest.SequentialTest;
import org.seqbayes.censoring.lifetest.TimeLimitedTest;
import org.seqbayes.censoring.lifetest.TotalTimeTest;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Roots;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.Chart;
import org.seqbayes.report.document.Document;

/** Parts that the life-test reports share. */
final class LifetestParts {
    private LifetestParts() {}

    /** People run a test from the times that they read, so these are rounded to the side that keeps the risks. */
    static String rounded(double time, RoundingMode side) {
        return Numbers.exact(
                BigDecimal.valueOf(time).round(new MathContext(7, side)).doubleValue());
    }

    /** Returns a test as an instruction. */
    static String instruction(LifeTest test) {
        if (test instanceof TimeLimitedTest timed) {
            return Words.fill(
                    "Test %s%s until time %s, and accept %s.",
                    Words.count((double) timed.rig().units(), "unit"),
                    timed.rig().replace() ? " with replacement" : "",
                    rounded(timed.stopTime(), RoundingMode.UP),
                    allowance(test.rejectAt()));
        }
        if (test instanceof TotalTimeTest total) {
            return Words.fill(
                    "Test for a total time of %s, and accept %s.",
                    rounded(total.totalTime(), RoundingMode.UP), allowance(test.rejectAt()));
        }
        return Words.fill(
                "Test until a boundary is crossed, which takes at most a total time of %s, or %s.",
                ((SequentialTest) test).maxTotalTime(), Words.count(test.rejectAt(), "failure"));
    }

    static String instruction(PassFailTest test) {
        return Words.fill(
                "Make %s, and accept %s.", Words.count((double) test.units(), "trial"), allowance(test.rejectAt()));
    }

    private static String allowance(int rejectAt) {
        return rejectAt == 1
                ? "only with no failure"
                : "with at most " + Words.count(rejectAt - 1, "failure") + "; reject at " + rejectAt;
    }

    static void noteModel(Document report, double shape) {
        report.assume(shape == 1 ? "Lifetimes are exponential." : "Lifetimes are Weibull with shape %s.", shape);
    }

    static Optional<Double> expectedTime(LifeTest test, Optional<Rig> rig, double meanLife) {
        if (test instanceof TimeLimitedTest timed) {
            return Optional.of(timed.expectedTime(meanLife));
        }
        return rig.map(r -> test instanceof TotalTimeTest total
                ? total.expectedTime(r, meanLife)
                : ((SequentialTest) test).expectedTime(r, meanLife));
    }

    /** Returns the mean life that is accepted with a probability, to three digits. */
    static double lifeAt(LifeTest test, double probability) {
        double log = Roots.solve(at -> test.acceptProbability(Math.exp(at)) - probability, -200, 200);
        return new BigDecimal(Math.exp(log)).round(new MathContext(3)).doubleValue();
    }

    static Chart curve(LifeTest test) {
        return new Chart("Acceptance curve", "true mean life", "chance of accepting")
                .plot(
                        "this test",
                        0.95 * lifeAt(test, 0.002),
                        1.05 * lifeAt(test, test.rejectAt() < 4 ? 0.9 : 0.99),
                        test::acceptProbability);
    }

    static Chart curve(PassFailTest test) {
        double lowest = Roots.solve(reliability -> test.acceptProbability(reliability) - 0.002, 0, 1);
        return new Chart("Acceptance curve", "true reliability", "chance of accepting")
                .plot("this test", lowest, 1, r -> test.acceptProbability(Math.min(1, r)));
    }

    /** Draws where the test accepts and rejects, in the plane of time and failures. */
    static Chart boundaries(LifeTest test) {
        List<double[]> accept = new ArrayList<>();
        List<double[]> reject = new ArrayList<>();
        if (test instanceof SequentialTest sequential) {
            double last = 0;
            for (Boundary row : sequential.boundaries()) {
                row.acceptAtOrAbove()
                        .ifPresent(at -> accept.addAll(
                                List.of(new double[] {at, row.failures()}, new double[] {at, row.failures() + 1})));
                if (row.rejectAtOrBelow().isPresent()) {
                    reject.add(new double[] {last, row.failures()});
                    last = row.rejectAtOrBelow().getAsDouble();
                    reject.add(new double[] {last, row.failures()});
                }
            }
        } else {
            double end = test instanceof TimeLimitedTest timed ? timed.stopTime() : ((TotalTimeTest) test).totalTime();
            accept.addAll(List.of(new double[] {end, 0}, new double[] {end, test.rejectAt()}));
            reject.addAll(List.of(new double[] {0, test.rejectAt()}, new double[] {end, test.rejectAt()}));
        }
        return new Chart(
                        "Where the test ends",
                        test instanceof TimeLimitedTest ? "time" : "total time on test",
                        "failures")
                .add("accept", Chart.Style.LINE, accept)
                .add("reject", Chart.Style.LINE, reject);
    }
}
