package org.seqbayes.report.describe;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seqbayes.censoring.demonstration.OperatingCharacteristic;
import org.seqbayes.censoring.lifetest.AcceptanceTest;
import org.seqbayes.censoring.lifetest.Boundary;
import org.seqbayes.censoring.lifetest.PassFailTest;
import org.seqbayes.censoring.lifetest.TimeLimitedTest;
import org.seqbayes.censoring.lifetest.TotalTimeTest;
import org.seqbayes.report.document.Chart;

/** The charts of a demonstration test. */
final class DemonstrationCharts {
    private static final int CURVE_STEPS = 200;

    private DemonstrationCharts() {}

    static Chart curve(OperatingCharacteristic test) {
        if (test.isPassFail()) {
            return new Chart("Acceptance curve", "true reliability", "chance of accepting")
                    .plot(
                            "this test",
                            test.qualityAt(0.002),
                            1,
                            reliability -> test.acceptProbability(Math.min(1, reliability)));
        }
        double highest = 1.05 * test.qualityAt(test.test().rejectAt() < 4 ? 0.9 : 0.99);
        double lowest = 0.95 * test.qualityAt(0.002);
        List<double[]> points = IntStream.rangeClosed(0, CURVE_STEPS)
                .mapToDouble(step -> lowest + (highest - lowest) * step / CURVE_STEPS)
                .mapToObj(meanLife -> new double[] {test.requiredLife(meanLife), test.acceptProbability(meanLife)})
                .toList();
        return new Chart("Acceptance curve", "true " + AcceptanceCurveDescription.lifeName(test), "chance of accepting")
                .add("this test", Chart.Style.LINE, points);
    }

    /** Draws where the test accepts and rejects, in the plane of time and failures. */
    static Chart boundaries(OperatingCharacteristic characteristic) {
        AcceptanceTest test = characteristic.test();
        List<double[]> accept = new ArrayList<>();
        List<double[]> reject = new ArrayList<>();
        if (!characteristic.boundaries().isEmpty()) {
            double last = 0;
            for (Boundary row : characteristic.boundaries()) {
                row.acceptAtOrAbove()
                        .ifPresent(at -> accept.addAll(
                                List.of(new double[] {at, row.failures()}, new double[] {at, row.failures() + 1})));
                if (row.rejectAtOrBelow().isPresent()) {
                    reject.add(new double[] {last, row.failures()});
                    last = row.rejectAtOrBelow().getAsDouble();
                    reject.add(new double[] {last, row.failures()});
                }
            }
        } else if (test instanceof PassFailTest fixed) {
            double units = (double) fixed.units();
            accept.addAll(
                    List.of(new double[] {units - test.rejectAt() + 1, 0}, new double[] {units, test.rejectAt() - 1}));
            reject.addAll(List.of(new double[] {0, test.rejectAt()}, new double[] {units, test.rejectAt()}));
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
        return new Chart("Where the test ends", axis(characteristic), "failures")
                .add("accept", Chart.Style.AREA, region(accept, right, limit, 0))
                .add("reject", Chart.Style.AREA, region(reject, right, limit, top))
                .add("accept", Chart.Style.LINE, accept)
                .add("reject", Chart.Style.LINE, reject);
    }

    private static String axis(OperatingCharacteristic characteristic) {
        if (characteristic.isPassFail()) {
            return "trials";
        }
        return characteristic.test() instanceof TimeLimitedTest ? "time" : "total time on test";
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
