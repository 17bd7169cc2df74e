package org.seqbayes.censoring.demonstration;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.seqbayes.censoring.demonstration.AcceptanceCurve.Ending;
import org.seqbayes.censoring.lifetest.AcceptanceTest;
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
    private final Specification spec;
    private final AcceptanceTest test;
    private final OperatingCharacteristic characteristic;

    CurveTracer(DemonstrationOptions options) {
        this.options = options;
        spec = new Specification(options, notes);
        TestFinder finder = new TestFinder(spec);
        finder.warnOfIdleTargets(false, false);
        test = finder.test;
        if (spec.isBayesian() && spec.consumerRisk.isPresent()) {
            PiledPrior.warnOfTest(spec, test);
        }
        characteristic = spec.characteristic(test);
    }

    AcceptanceCurve curve() {
        Require.that(
                !characteristic.isEmpty(),
                "the prior alone supports the claim, so there is no test to draw a curve for");
        Require.unused("withEndedBy", spec.model.passFail() && !options.endedBy.isEmpty(), "in a pass-fail test");
        List<Double> at = options.at.isEmpty() ? usualQualities() : options.at;
        List<Ending> failures = new ArrayList<>();
        List<Ending> times = new ArrayList<>();
        for (double quality : at) {
            double seen = characteristic.seen(
                    spec.model.passFail() ? Require.within("at", quality, 0, 1) : Require.positive("at", quality));
            if (options.failureDistribution) {
                Require.within("{rejectAt}, with {withFailureDistribution},", test.rejectAt(), 1, MOST_LISTED);
                List<Double> chances = test.failureDistribution(seen);
                IntStream.range(0, chances.size())
                        .forEach(count -> failures.add(new Ending(quality, count, chances.get(count))));
            }
            options.endedBy.forEach(time -> times.add(new Ending(quality, time, endedBy(time, seen))));
        }
        notes.assume(Note.Kind.PLAN, "The plan: %s", test.instruction());
        spec.noteTheModel();
        OptionalDouble passing = spec.posterior.stream()
                .mapToDouble(risks -> risks.passProbability(test))
                .findAny();
        return new AcceptanceCurve(new AcceptanceCurve.Parts(
                characteristic,
                at.stream().map(characteristic::at).toList(),
                List.copyOf(failures),
                List.copyOf(times),
                passing,
                notes.toList()));
    }

    private List<Double> usualQualities() {
        if (spec.model.passFail()) {
            return USUAL_RELIABILITIES;
        }
        return USUAL_CHANCES.stream()
                .map(chance -> Numbers.significant(characteristic.qualityAt(chance), 3))
                .distinct()
                .toList();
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
                        spec.model.clock(time),
                        life);
    }
}
