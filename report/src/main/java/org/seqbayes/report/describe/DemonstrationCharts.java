package org.seqbayes.report.describe;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.seqbayes.censoring.lifetest.AcceptanceTest;
import org.seqbayes.censoring.lifetest.Boundary;
import org.seqbayes.censoring.lifetest.LifeTest;
import org.seqbayes.censoring.lifetest.PassFailTest;
import org.seqbayes.censoring.lifetest.SequentialTest;
import org.seqbayes.censoring.lifetest.TimeLimitedTest;
import org.seqbayes.censoring.lifetest.TotalTimeTest;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.report.document.Chart;

/** The charts of a demonstration test. */
final class DemonstrationCharts {
    private DemonstrationCharts() {}

    static Chart curve(AcceptanceTest test) {
        if (test instanceof LifeTest lives) {
            double lowest = 0.95 * Numbers.significant(lives.meanLifeAt(0.002), 3);
            double highest = 1.05 * Numbers.significant(lives.meanLifeAt(test.rejectAt() < 4 ? 0.9 : 0.99), 3);
            return new Chart("Acceptance curve", "true mean life", "chance of accepting")
                    .plot("this test", lowest, highest, test::acceptProbability);
        }
        return new Chart("Acceptance curve", "true reliability", "chance of accepting")
                .plot(
                        "this test",
                        ((PassFailTest) test).reliabilityAt(0.002),
                        1,
                        reliability -> test.acceptProbability(Math.min(1, reliability)));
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
        double right = 1.1
                * Stream.concat(accept.stream(), reject.stream())
                        .mapToDouble(point -> point[0])
                        .max()
                        .orElse(0);
        double limit = test.rejectAt();
        double top = Math.ceil(1.1 * limit);
        return new Chart(
                        "Where the test ends",
                        test instanceof TimeLimitedTest ? "time" : "total time on test",
                        "failures")
                .add("accept", Chart.Style.AREA, region(accept, right, limit, 0))
                .add("reject", Chart.Style.AREA, region(reject, right, limit, top))
                .add("accept", Chart.Style.LINE, accept)
                .add("reject", Chart.Style.LINE, reject);
    }

    /** Closes a boundary's outline: on to the right at the failure that rejects, and back along the chart's top or bottom. */
    private static List<double[]> region(List<double[]> boundary, double right, double limit, double edge) {
        if (boundary.isEmpty()) {
            return boundary;
        }
        double[] first = boundary.get(0);
        List<double[]> outline = new ArrayList<>(boundary);
        outline.add(new double[] {boundary.get(boundary.size() - 1)[0], limit});
        outline.add(new double[] {right, limit});
        outline.add(new double[] {right, edge});
        outline.add(new double[] {first[0], edge});
        outline.add(first);
        return outline;
    }
}
