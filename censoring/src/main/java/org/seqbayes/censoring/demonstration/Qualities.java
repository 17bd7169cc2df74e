package org.seqbayes.censoring.demonstration;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.seqbayes.censoring.demonstration.DemonstrationOptions.Level;
import org.seqbayes.censoring.demonstration.DemonstrationOptions.Measure;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Words;

/**
 * The good and the bad quality, as mean lives in use or as reliabilities, however they were stated.
 *
 * @param good what should pass
 * @param bad what should not, which is the requirement
 */
record Qualities(OptionalDouble good, OptionalDouble bad) {

    /** A FIT is one failure in so many hours. */
    private static final double FIT_HOURS = 1e9;

    static Qualities of(DemonstrationOptions options, TestModel model, Notes notes) {
        Optional<Level> good = only(options.good);
        Optional<Level> bad = only(options.bad);
        List<Measure> measures =
                Stream.concat(good.stream(), bad.stream()).map(Level::measure).toList();
        Require.unused(
                "withPercentile",
                options.percentile != null && !measures.contains(Measure.B_LIFE),
                "without {withBLife}");
        Require.unused(
                "withMission",
                options.mission != null && !measures.contains(Measure.RELIABILITY),
                "without {withReliability}");

        Qualities qualities = new Qualities(
                good.stream()
                        .mapToDouble(level -> quality(level, options, model, notes))
                        .findAny(),
                bad.stream()
                        .mapToDouble(level -> quality(level, options, model, notes))
                        .findAny());
        if (good.isPresent() && bad.isPresent() && qualities.good.orElseThrow() <= qualities.bad.orElseThrow()) {
            boolean rising = good.get().measure() == bad.get().measure()
                    && !Set.of(Measure.FAILURE_RATE, Measure.FIT)
                            .contains(good.get().measure());
            throw Require.refusal(
                    "%s must be %s %s, %s, but is %s",
                    option(good.get()),
                    rising ? "above" : "better than",
                    option(bad.get()),
                    bad.get().value(),
                    good.get().value());
        }
        return qualities;
    }

    private static Optional<Level> only(List<Level> levels) {
        if (levels.size() > 1) {
            throw Require.refusal(
                    "%s and %s both state one quality; give only one", option(levels.get(0)), option(levels.get(1)));
        }
        return levels.stream().findFirst();
    }

    private static Message option(Level level) {
        return Message.of("{" + level.option() + "}");
    }

    private static double quality(Level level, DemonstrationOptions options, TestModel model, Notes notes) {
        double value = Require.positive(level.option(), level.value());
        if (model.passFail()) {
            Require.that(
                    level.measure() == Measure.RELIABILITY,
                    "%s has no use in a pass-fail test; leave it out",
                    option(level));
            return options.good.contains(level)
                    ? Require.within(level.option(), value, 0, 1)
                    : Require.probability(level.option(), value);
        }
        double percentile = options.percent();
        return switch (level.measure()) {
            case LIFE -> value;
            case RELIABILITY -> {
                double mission = Require.positive(
                        "mission",
                        Require.given(
                                "withMission",
                                options.mission,
                                "to state a reliability of lifetimes: the time that it is for"));
                yield noted(
                        notes,
                        Words.fill("A reliability of %s at %s", value, mission),
                        model.meanLife(Require.probability(level.option(), value), mission));
            }
            case B_LIFE -> {
                Require.that(
                        percentile > 0 && percentile < 100,
                        "{percentile} must be above 0 and below 100, but is %s",
                        percentile);
                yield noted(
                        notes,
                        Words.fill("A B%s life of %s", percentile, value),
                        model.meanLife(1 - percentile / 100, value));
            }
            case FAILURE_RATE, FIT -> {
                Require.that(
                        model.isExponential(),
                        "%s needs a constant failure rate, so it cannot go with %s",
                        option(level),
                        Message.of(options.model == null ? "{withShape}" : "{withModel}"));
                yield level.measure() == Measure.FIT
                        ? noted(notes, Words.fill("With times in hours, %s FIT", value), FIT_HOURS / value)
                        : noted(notes, Words.fill("A failure rate of %s", value), 1 / value);
            }
        };
    }

    private static double noted(Notes notes, String statement, double meanLife) {
        notes.assume(
                Note.Kind.PLAN,
                "%s is a mean life of %s.",
                statement,
                Require.positive("the mean life that is asked for", meanLife));
        return meanLife;
    }
}
