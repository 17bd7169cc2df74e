package org.seqbayes.report.describe;

import static org.seqbayes.report.describe.Data.failures;
import static org.seqbayes.report.describe.Data.inHours;
import static org.seqbayes.report.describe.Data.lives;
import static org.seqbayes.report.describe.Data.runs;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.seqbayes.selection.race.RaceAnalysis;

class RaceDescriptionTest {
    private static final RaceAnalysis RACE =
            RaceAnalysis.of(2, 0.8).withUnits(5).withSimulation(runs(100));

    private static final Catalogue CATALOGUE = new Catalogue("race")
            .add("a plan for two", () -> RACE.withGroups(2).plan())
            .add("a plan for three", () -> RACE.withGroups(3).plan())
            .add(
                    "a plan with a guarantee period",
                    () -> RACE.withGroups(2).withGuarantee(0.1).withRateGap(0.5).plan())
            .add(
                    "a plan with no replacement",
                    () -> RACE.withGroups(2).withNoReplace().plan())
            .add("a winner", () -> RACE.decide(inHours(lives(failures(30), failures(5, 10, 20, 25)))))
            .add("no winner yet", () -> RACE.withNow(12).decide(lives(failures(4), failures(3, 10))))
            .add(
                    "units run out",
                    () -> RACE.withUnits(2).withNoReplace().withNow(40).decide(lives(failures(4, 30), failures(5, 10))))
            .add(
                    "a plan against a fixed number of failures",
                    () -> RACE.withGroups(2).withFixedFailures(3).plan())
            .add(
                    "a plan with several stopping rows",
                    () -> RaceAnalysis.of(2, 0.9)
                            .withUnits(5)
                            .withGroups(3)
                            .withSimulation(runs(100))
                            .plan())
            .add(
                    "a fixed number of failures",
                    () -> RACE.withFixedFailures(2).decide(lives(failures(8, 30), failures(5, 10))));

    @TestFactory
    Stream<DynamicTest> eachResultIsToldAsReviewed() throws IOException {
        return CATALOGUE.tests();
    }
}
