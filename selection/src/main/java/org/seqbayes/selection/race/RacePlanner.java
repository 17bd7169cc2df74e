package org.seqbayes.selection.race;

import java.util.List;
import java.util.Optional;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.precision.PrecisionGoal;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Words;

/** Makes one {@link RacePlan}. */
final class RacePlanner {
    private static final double ERROR = 0.001;

    /** A race that is cheap enough for so many replications gets up to three times as many, which reaches the goal at any chance. */
    private static final long CHEAP = 100_000;

    private final RaceOptions options;
    private final Notes notes = new Notes();
    private final Race race;
    private final List<Double> means;

    RacePlanner(RaceOptions options) {
        this.options = options;
        Require.unused("withNow", options.now, "in a plan");
        race = options.race(options.names(List.of()));
        means = options.means.isEmpty() ? race.leastFavourableMeans() : options.means;
    }

    RacePlan plan() {
        long pilot = race.suggestedReplications(means);
        PrecisionGoal goal = new PrecisionGoal(
                ERROR, ERROR + " in the chance of a correct selection", pilot, pilot < CHEAP ? pilot : 3 * CHEAP);
        PrecisionGoal.Outcome<Race.Characteristics> run = goal.run(
                options.simulation,
                size -> race.characteristics(means, size),
                found -> found.correctSelection().standardError());
        Simulation simulation = run.simulation();
        Race.Characteristics figures = run.result();
        Optional<List<List<Integer>>> rows = race.stoppingRows();
        options.notePromise(race, notes);
        checkPromise(figures.correctSelection());
        if (options.units.isEmpty()) {
            notes.assume(Note.Kind.PLAN, "Each group has one unit on test; give {withUnits} for more.");
        }
        if (rows.isEmpty()) {
            notes.assume(
                    Note.Kind.UNAVAILABLE,
                    "There is no stopping table, since the rule weighs Poisson life or the table is too long; use race decide.");
        } else if (rows.get().size() > RacePlan.ROWS_SHOWN) {
            notes.assume(Note.Kind.PLAN, "The stopping table is long, and is in the JSON output.");
        }

        Optional<Race.Characteristics> simpler = Optional.empty();
        Optional<Approximations> approximations = Optional.empty();
        Optional<Equilibrium> equilibrium = Optional.empty();
        if (race.isEven() && race.guarantee() > 0) {
            if (race.rule() == RaceRule.R1) {
                simpler = Optional.of(race.withRule(RaceRule.R1B).characteristics(means, simulation));
            }
            if (means.size() == 2) {
                approximations = Optional.of(Approximations.of(race, means));
            }
            equilibrium = Optional.of(Equilibrium.of(race.entrants().get(0).units(), race.guarantee(), means));
        }
        Optional<RacePlan.Fixed> fixed =
                Optional.ofNullable(options.fixedFailures).map(this::fixed);
        if (figures.expectedTime().accuracy() == Figure.Accuracy.SIMULATED) {
            goal.explain(run.ending(), notes);
            notes.simulation(simulation);
        }
        return new RacePlan(new RacePlan.Parts(
                race, means, figures, rows, simpler, approximations, equilibrium, fixed, simulation, notes.toList()));
    }

    private void checkPromise(Figure correct) {
        if (!race.promises(means)) {
            notes.assume(
                    Note.Kind.PLAN,
                    "These means are closer than that, so nothing is promised for them; of equal best groups, one taken at random counts as correct.");
        } else if (race.rule() == RaceRule.R1_STAR
                && correct.value() + 2 * correct.standardError() < race.confidence()) {
            notes.warn(
                    Note.Kind.PLAN,
                    "Rule R1* falls short of the promised %s here. Rule R1 keeps it.",
                    Words.level(race.confidence()));
        }
    }

    private RacePlan.Fixed fixed(int failures) {
        FixedFailures rule = FixedFailures.of(race, failures);
        RacePlan.Fixed fixed = new RacePlan.Fixed(
                failures, rule.correctSelection(means), rule.expectedTime(means), FixedFailures.saving(race, means));
        if (fixed.saving().isEmpty()) {
            notes.assume(
                    Note.Kind.UNAVAILABLE,
                    "The saving is split only for an exact, even race with no guarantee period, and with enough units for R3' to be as reliable.");
        }
        return fixed;
    }
}
