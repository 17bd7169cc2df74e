package org.seqbayes.selection.race;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.data.LifeLog;
import org.seqbayes.censoring.models.ExponentialSample;
import org.seqbayes.censoring.models.ShapeTest;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.notes.OptionName;
import org.seqbayes.core.support.Copyable;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.PerGroup;
import org.seqbayes.core.support.Words;

/**
 * A {@link Race} from a user's options: the commands {@code race plan} and {@code race decide}.
 *
 * <pre>{@code
 * RaceAnalysis race = RaceAnalysis.of(2, 0.9).withGroups(List.of("X", "Y")).withUnits(10);
 * Figure duration = race.plan().characteristics().expectedTime();
 * RaceDecision decision = race.decide(DataSource.ofLifetimes(Map.of("Y", Lifetimes.ofFailures(5, 9, 14, 20))));
 * }</pre>
 */
public final class RaceAnalysis {
    private final RaceOptions options;

    private RaceAnalysis(RaceOptions options) {
        this.options = options;
    }

    /** Returns the race that is right with a confidence whenever the best mean life is a ratio times the next, or more. */
    public static RaceAnalysis of(double ratio, double confidence) {
        RaceOptions options = new RaceOptions();
        options.ratio = ratio;
        options.confidence = confidence;
        return new RaceAnalysis(options);
    }

    private RaceAnalysis with(Consumer<RaceOptions> change) {
        return new RaceAnalysis(Copyable.changed(options, change));
    }

    /** Sets the number of groups, those that have not failed yet included. */
    public RaceAnalysis withGroups(int count) {
        return with(next -> next.groupCount = count);
    }

    /** Names the groups. Others in a log are added. */
    public RaceAnalysis withGroups(List<String> names) {
        return with(next -> next.groupNames = List.copyOf(names));
    }

    /** Sets the units that each group has on test at a time. */
    public RaceAnalysis withUnits(double units) {
        return with(next -> next.units = next.units.with(units));
    }

    /** Sets one group's units. */
    public RaceAnalysis withUnits(String group, double units) {
        return with(next -> next.units = next.units.with(group, units));
    }

    /** Sets the units, in the groups' order. */
    public RaceAnalysis withUnits(List<Double> units) {
        return with(next -> next.units = next.units.withList(units));
    }

    /** Sets the age before which no unit fails. */
    public RaceAnalysis withGuarantee(double age) {
        return with(next -> next.guarantees = next.guarantees.with(age));
    }

    /** Sets one group's guarantee period. */
    public RaceAnalysis withGuarantee(String group, double age) {
        return with(next -> next.guarantees = next.guarantees.with(group, age));
    }

    /** Sets the guarantee periods, in the groups' order. */
    public RaceAnalysis withGuarantee(List<Double> ages) {
        return with(next -> next.guarantees = next.guarantees.withList(ages));
    }

    /** Says that the common guarantee period is not known, so that the rule is R1b. */
    public RaceAnalysis withUnknownGuarantee() {
        return with(next -> next.unknownGuarantee = true);
    }

    /** Sets when the groups go on test. */
    public RaceAnalysis withStart(double time) {
        return with(next -> next.starts = next.starts.with(time));
    }

    /** Sets when one group goes on test. */
    public RaceAnalysis withStart(String group, double time) {
        return with(next -> next.starts = next.starts.with(group, time));
    }

    /** Sets the starts, in the groups' order. */
    public RaceAnalysis withStart(List<Double> times) {
        return with(next -> next.starts = next.starts.withList(times));
    }

    /** Sets the least difference in failure rates that matters, which allows rule R1. */
    public RaceAnalysis withRateGap(double gap) {
        return with(next -> next.rateGap = gap);
    }

    /** Says that failed units are not replaced. */
    public RaceAnalysis withNoReplace() {
        return with(next -> next.noReplace = true);
    }

    /** Sets the rule; by default it is the one that suits. */
    public RaceAnalysis withRule(RaceRule rule) {
        return with(next -> next.rule = rule);
    }

    /** Compares a plan with, or decides by, rule R3′, which waits for so many failures. */
    public RaceAnalysis withFixedFailures(int failures) {
        return with(next -> next.fixedFailures = failures);
    }

    /** Sets a plan's true means beyond the guarantee period; the default is (ratio, 1, …, 1). */
    public RaceAnalysis withMeans(List<Double> means) {
        return with(next -> next.means = List.copyOf(means));
    }

    /**
     * Sets the true means of a plan, one for each group in order.
     *
     * @since 1.2
     */
    public RaceAnalysis withMeans(double... means) {
        return withMeans(Arrays.stream(means).boxed().toList());
    }

    /** Sets the time that a running race has reached; the default is the log's last. */
    public RaceAnalysis withNow(double time) {
        return with(next -> next.now = time);
    }

    /** Sets the seed, the size and the threads of any simulation. */
    public RaceAnalysis withSimulation(SimulationOptions simulation) {
        return with(next -> next.simulation = simulation);
    }

    /**
     * Returns when the race stops, how often it is right, and how long it takes.
     *
     * @throws IllegalArgumentException if the groups are not stated, or the rule does not suit their units
     */
    public RacePlan plan() {
        return new RacePlanner(options).plan();
    }

    /**
     * Returns whether the race has a winner yet, given each group's times of failure on the race's clock.
     *
     * @throws IllegalArgumentException if the log cannot be read as failure times by group
     */
    public RaceDecision decide(DataSource source) {
        Require.unused("withMeans", !options.means.isEmpty(), "in a decision");
        Require.that(
                !options.units.isEmpty(), "{withUnits} is needed: how many units of each group are on test at a time");
        Notes notes = new Notes();
        LifeLog log = source.lifetimes().noting(notes::addAll);
        Require.that(
                !log.events().keySet().equals(Set.of("all")),
                "%s: no column holds the group; name it with {withGroup}",
                source.name());
        log.requireAges("a race");
        List<String> names = options.names(log.events().keySet());
        Race race = options.race(names);
        double now = options.now != null ? options.now : log.allEvents().lastTime();

        Integer failures = options.fixedFailures;
        RaceResult result;
        if (failures == null) {
            result = race.decide(log.events(), now);
            options.notePromise(race, notes);
        } else {
            result = FixedFailures.of(race, failures).decide(log.events(), now);
            noteFixed(race, failures, notes);
        }
        checkLog(race, log, now, notes);
        notes.assume(
                Note.Kind.DATA,
                "The groups are %s; name any that has not failed yet with {withGroups}.",
                Words.and(names));
        if (options.now == null) {
            notes.assume(Note.Kind.DATA, "The time reached is the log's last, %s; give {withNow} if it is later.", now);
        }
        Optional<RaceRule> rule = failures == null ? Optional.of(race.rule()) : Optional.empty();
        return new RaceDecision(new RaceDecision.Parts(race, rule, log.events(), now, result, notes.toList()));
    }

    private void checkLog(Race race, LifeLog log, double now, Notes notes) {
        for (PerGroup<Double> option : List.of(options.units, options.guarantees, options.starts)) {
            if (options.groupNames.isEmpty() && Set.copyOf(option.listed()).size() > 1) {
                List<String> pairs = new ArrayList<>();
                option.inOrder(race.entrants().stream().map(Entrant::name).toList())
                        .named()
                        .forEach((name, value) -> pairs.add(name + "=" + Words.of(value)));
                notes.warn(
                        Note.Kind.DATA,
                        "The list in %s was matched to the groups in their order in the log, as %s. Another match can reverse the verdict: give NAME=VALUE, or the order with {withGroups}.",
                        Message.of("%s", new OptionName(option.option(), "")),
                        Words.and(pairs));
            }
        }
        boolean replace = race.replaces() && options.fixedFailures == null;
        if (!options.unknownGuarantee && race.entrants().stream().allMatch(entrant -> entrant.guarantee() == 0)) {
            List<Lifetimes> samples = race.entrants().stream()
                    .map(entrant -> ExponentialSample.of(
                            log.events().getOrDefault(entrant.name(), Lifetimes.ofFailures()),
                            entrant.units(),
                            replace,
                            entrant.start(),
                            now))
                    .toList();
            ShapeTest.warnIfRejected(samples, 1, "so the race's confidence may not hold.", notes);
        }
    }

    private void noteFixed(Race race, int failures, Notes notes) {
        Require.unused("withRule", options.rule, "with {withFixedFailures}");
        Require.unused("withRateGap", options.rateGap, "with {withFixedFailures}");
        notes.ignored("withUnknownGuarantee", options.unknownGuarantee, "with {withFixedFailures}");
        notes.ignored("withNoReplace", options.noReplace, "with {withFixedFailures}, which never replaces a unit");
        double correct = FixedFailures.of(race, failures).correctSelection(race.leastFavourableMeans());
        notes.assume(
                Note.Kind.METHOD,
                "Rule R3' waits, without replacement, until all groups but one have %s. At a ratio of %s it is right with probability %s.",
                Words.count(failures, "failure"),
                options.ratio,
                Words.percent(correct));
        if (correct < options.confidence) {
            notes.warn(
                    Note.Kind.PLAN,
                    "With %s the rule falls short of the confidence of %s; wait for more.",
                    Words.count(failures, "failure"),
                    Words.level(options.confidence));
        } else {
            notes.assume(Note.Kind.PLAN, "That keeps the confidence of %s.", Words.level(options.confidence));
        }
    }
}
