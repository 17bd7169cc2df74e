package org.seqbayes.censoring.demonstration;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.seqbayes.censoring.demonstration.AcceptanceCurve.Ending;
import org.seqbayes.censoring.lifetest.AcceptanceTest;
import org.seqbayes.censoring.lifetest.LifeTest;
import org.seqbayes.censoring.lifetest.Rig;
import org.seqbayes.censoring.lifetest.TimeLimitedTest;
import org.seqbayes.censoring.lifetest.TotalTimeTest;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;

/** Makes one {@link AcceptanceCurve}. */
final class CurveTracer {
    private static final int MOST_LISTED = 100_000;
    private static final List<Double> USUAL_CHANCES = List.of(0.01, 0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.99);
    private static final List<Double> USUAL_RELIABILITIES = List.of(0.5, 0.7, 0.8, 0.9, 0.95, 0.98, 0.99, 0.999);

    private final DemonstrationOptions options;
    private final Notes notes = new Notes();
    private final AcceptanceTest test;

    CurveTracer(DemonstrationOptions options) {
        this.options = options;
        TestFinder finder = new TestFinder(options);
        test = finder.test(notes);
        finder.warnOfIdleTargets(notes);
    }

    AcceptanceCurve curve() {
        if (!(test instanceof LifeTest lives)) {
            Require.unused("withFailureDistribution", options.failureDistribution, "in a pass-fail test");
            Require.unused("withEndedBy", !options.endedBy.isEmpty(), "in a pass-fail test");
            notes.assume(Note.Kind.PLAN, "The plan: %s Trials are independent.", test.instruction());
            return curve(options.at.isEmpty() ? USUAL_RELIABILITIES : options.at, List.of(), List.of());
        }
        Require.that(
                !(test instanceof TotalTimeTest total && total.totalTime() == 0),
                "the prior alone supports the claim, so there is no test to draw a curve for");
        List<Double> at = options.at.isEmpty()
                ? USUAL_CHANCES.stream()
                        .map(chance -> Numbers.significant(lives.meanLifeAt(chance), 3))
                        .distinct()
                        .toList()
                : options.at;
        at.forEach(life -> Require.positive("at", life));
        List<Ending> failures = new ArrayList<>();
        List<Ending> times = new ArrayList<>();
        for (double life : at) {
            if (options.failureDistribution) {
                Require.within("{rejectAt}, with {withFailureDistribution},", test.rejectAt(), 1, MOST_LISTED);
                List<Double> chances = lives.failureDistribution(life);
                IntStream.range(0, chances.size())
                        .forEach(count -> failures.add(new Ending(life, count, chances.get(count))));
            }
            options.endedBy.forEach(time -> times.add(new Ending(life, time, endedBy(time, life))));
        }
        notes.assume(Note.Kind.PLAN, "The plan: %s", test.instruction());
        options.noteModel(notes);
        return curve(at, List.copyOf(failures), List.copyOf(times));
    }

    private AcceptanceCurve curve(List<Double> at, List<Ending> failures, List<Ending> times) {
        List<OperatingPoint> points = at.stream()
                .map(quality -> OperatingPoint.of(test, options.rig(), quality))
                .toList();
        return new AcceptanceCurve(new AcceptanceCurve.Parts(test, points, failures, times, notes.toList()));
    }

    private double endedBy(double time, double life) {
        Require.nonNegative("endedBy", time);
        if (test instanceof TimeLimitedTest timed) {
            return timed.endedBy(time, life);
        }
        Require.that(test instanceof TotalTimeTest, "{withEndedBy} is for fixed tests, not sequential ones");
        return ((TotalTimeTest) test)
                .endedBy(
                        new Rig(Require.given("withUnits", options.units, "with {withEndedBy}"), options.replace),
                        time,
                        life);
    }
}
