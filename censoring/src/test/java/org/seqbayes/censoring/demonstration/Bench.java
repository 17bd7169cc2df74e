package org.seqbayes.censoring.demonstration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.seqbayes.censoring.lifetest.AcceptanceTest;
import org.seqbayes.censoring.lifetest.Boundary;
import org.seqbayes.censoring.lifetest.PassFailTest;
import org.seqbayes.censoring.lifetest.SequentialTest;
import org.seqbayes.censoring.lifetest.SequentialTrials;
import org.seqbayes.censoring.lifetest.TimeLimitedTest;
import org.seqbayes.censoring.lifetest.TotalTimeTest;

/** Runs physical tests on seeded random units, using nothing of a plan but its stopping rule. */
final class Bench {
    static final int RUNS = 30_000;

    /**
     * One test.
     *
     * @param truth the reliability, or the Weibull scale in use to the power of the shape
     * @param accepted the verdict
     * @param failures the failures by the verdict
     * @param length the trials, or the total time to the power of the shape, by the verdict
     * @param failedAt each failure that the lot would ever show, as a trial or a time on the clock
     */
    record Run(double truth, boolean accepted, int failures, double length, List<Double> failedAt) {
        long failuresBy(double time) {
            return failedAt.stream().filter(at -> at <= time).count();
        }
    }

    private final SplittableRandom random = new SplittableRandom(16);
    private final double shape;
    private final double acceleration;
    private final int units;

    /** Takes the units for a test that does not state them. */
    Bench(double shape, double acceleration, int units) {
        this.shape = shape;
        this.acceleration = acceleration;
        this.units = units;
    }

    private double gamma(int whole) {
        return DoubleStream.generate(random::nextExponential).limit(whole).sum();
    }

    DoubleSupplier beta(int successes, int failures) {
        return () -> {
            double part = gamma(successes);
            return part / (part + gamma(failures));
        };
    }

    DoubleSupplier inverseGamma(int whole, double scale) {
        return () -> scale / gamma(whole);
    }

    List<Run> run(AcceptanceTest test, DoubleSupplier truth, int count) {
        return DoubleStream.generate(truth)
                .limit(count)
                .mapToObj(value -> run(test, value))
                .toList();
    }

    private Run run(AcceptanceTest test, double truth) {
        if (test instanceof PassFailTest || test instanceof SequentialTrials) {
            return trials(test, truth);
        }
        int count = test instanceof TimeLimitedTest timed ? (int) timed.rig().units() : units;
        double[] ages = new double[count];
        Arrays.setAll(ages, unit -> Math.pow(truth * random.nextExponential(), 1 / shape) / acceleration);
        Arrays.sort(ages);
        List<Double> failedAt = Arrays.stream(ages).boxed().toList();
        if (test instanceof TimeLimitedTest timed) {
            int failures = (int)
                    Arrays.stream(ages).filter(age -> age <= timed.stopTime()).count();
            return new Run(truth, failures < test.rejectAt(), failures, 0, failedAt);
        }
        double spent = 0;
        for (int failures = 0; ; failures++) {
            double age = Math.pow(ages[failures], shape);
            double total = spent + (count - failures) * age;
            if (total > acceptAt(test, failures)) {
                return new Run(truth, true, failures, acceptAt(test, failures), failedAt);
            }
            if (rejects(test, failures + 1, total)) {
                return new Run(truth, false, failures + 1, total, failedAt);
            }
            spent += age;
        }
    }

    private Run trials(AcceptanceTest test, double truth) {
        double most = acceptAt(test, test.rejectAt() - 1);
        List<Double> failedAt = new ArrayList<>();
        for (int trial = 1; trial <= most; trial++) {
            if (random.nextDouble() >= truth) {
                failedAt.add((double) trial);
            }
        }
        for (int failures = 0; ; failures++) {
            if (failures == failedAt.size() || failedAt.get(failures) > acceptAt(test, failures)) {
                return new Run(truth, true, failures, acceptAt(test, failures), failedAt);
            }
            if (rejects(test, failures + 1, failedAt.get(failures))) {
                return new Run(truth, false, failures + 1, failedAt.get(failures), failedAt);
            }
        }
    }

    private static Boundary row(AcceptanceTest test, int failures) {
        return (test instanceof SequentialTest lives ? lives.boundaries() : ((SequentialTrials) test).boundaries())
                .get(failures);
    }

    private static double acceptAt(AcceptanceTest test, int failures) {
        if (test instanceof PassFailTest fixed) {
            return (double) fixed.units();
        }
        return test instanceof TotalTimeTest fixed
                ? fixed.totalTime()
                : row(test, failures).acceptAtOrAbove().orElseThrow();
    }

    private static boolean rejects(AcceptanceTest test, int failures, double length) {
        boolean fixed = test instanceof PassFailTest || test instanceof TotalTimeTest;
        return failures == test.rejectAt()
                || (!fixed && length <= row(test, failures).rejectAtOrBelow().orElse(0));
    }

    static List<Run> where(List<Run> runs, Predicate<Run> event) {
        return runs.stream().filter(event).toList();
    }

    static double share(List<Run> runs, Predicate<Run> event) {
        return (double) where(runs, event).size() / runs.size();
    }

    /** Asserts that an event is as frequent as stated, to within four standard errors. */
    static void assertShare(List<Run> runs, Predicate<Run> event, double exact) {
        assertThat(runs.size()).isGreaterThan(300);
        assertThat(share(runs, event)).isCloseTo(exact, within(4 * Math.sqrt(exact * (1 - exact) / runs.size())));
    }

    /** Asserts that a figure has the stated mean, to within four standard errors. */
    static void assertMean(List<Run> runs, ToDoubleFunction<Run> figure, double exact) {
        double squares = runs.stream()
                .mapToDouble(figure)
                .map(value -> Math.pow(value - exact, 2))
                .sum();
        assertThat(runs.stream().mapToDouble(figure).average().orElseThrow())
                .isCloseTo(exact, within(4 * Math.sqrt(squares) / runs.size()));
    }
}
