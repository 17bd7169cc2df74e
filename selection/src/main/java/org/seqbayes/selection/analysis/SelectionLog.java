package org.seqbayes.selection.analysis;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.data.LifeLog;
import org.seqbayes.censoring.models.DefaultPrior;
import org.seqbayes.censoring.models.MeasurementCheck;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Dependence;
import org.seqbayes.core.Observations;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Quantity;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.dependence.WiderModel;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.DefaultPriors;
import org.seqbayes.core.support.GroupData;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.PerGroup;
import org.seqbayes.core.support.PriorCheck;
import org.seqbayes.core.support.ReadAs;
import org.seqbayes.core.support.Words;
import org.seqbayes.selection.experiment.Contender;
import org.seqbayes.selection.experiment.Protocol;

/** Reads the log of a running selection, with the default priors and the checks of {@link SelectionAnalysis}. */
final class SelectionLog {
    /** The measurements of a group under a flat prior from which it is judged. */
    private static final int FEWEST = 3;

    private final SequentialOptions options;
    private final Notes notes;
    private final Map<String, Sample> samples = new LinkedHashMap<>();
    /** The units on a life test. Elsewhere the tests are a sample's size. */
    private final Map<String, Double> units = new HashMap<>();

    private final Map<String, Belief> priors;
    private final Optional<WiderModel> wider;
    private final Belief family;
    private Observations rows = Observations.NONE;

    /** Takes no data before the first test. */
    SelectionLog(@Nullable DataSource data, SequentialOptions options, Notes notes) {
        this.options = options;
        this.notes = notes;
        if (data == null) {
            Require.that(
                    options.dependence.kind() == Dependence.Kind.NONE, "%s needs data", options.dependence.option());
            priors = beforeData();
            wider = Optional.empty();
            family = priors.values().iterator().next();
            options.doubtTheKind(notes, priors.values());
        } else {
            Require.that(
                    options.data == null || options.data == data.kind(),
                    "{withData} is %s, but %s holds %s",
                    String.valueOf(options.data),
                    data.name(),
                    data.kind());
            Map<String, Belief> own = holdsLifetimes(data) ? readLifetimes(data) : readSamples(data);
            wider = isIndependent()
                    ? Optional.empty()
                    : Optional.of(widen(new GroupData(new LinkedHashMap<>(samples), own)));
            family = own.values().iterator().next();
            wider.ifPresent(model -> samples.putAll(model.standIns().samples()));
            priors = wider.map(model -> model.standIns().priors()).orElse(own);
        }
    }

    private boolean isIndependent() {
        return options.dependence.kind() == Dependence.Kind.NONE;
    }

    private WiderModel widen(GroupData known) {
        Simulation draws = options.simulation.simulation(WiderModel.draws(known));
        return WiderModel.stated(options.dependence, known, rows, !options.priors.isEmpty(), draws, notes);
    }

    /** Returns the model of a dependence that was stated. The groups' data and priors are then its stand-ins. */
    Optional<WiderModel> wider() {
        return wider;
    }

    /** Returns a prior of the data's own family. */
    Belief family() {
        return family;
    }

    /** Returns the rows of trials, counts or measurements. */
    Observations rows() {
        return rows;
    }

    /** Returns the groups as the experiment finds them. */
    List<Contender> contenders() {
        List<String> names = List.copyOf(samples.keySet());
        PerGroup<Double> costs = options.costs.inOrder(names);
        PerGroup<Integer> pending = options.pending.within(names);
        List<Contender> groups = new ArrayList<>();
        samples.forEach((name, sample) -> groups.add(new Contender(
                name,
                Objects.requireNonNull(priors.get(name)),
                options.priors.find(name).isPresent(),
                sample,
                units.getOrDefault(name, sample.size()),
                Require.within("pending", pending.find(name).orElse(0), 0, Protocol.MAX_BATCH),
                costs.find(name).orElse(1.0))));
        return groups;
    }

    /** Returns each group's data and prior. */
    GroupData known() {
        return new GroupData(samples, priors);
    }

    private Map<String, Statistic> statistics() {
        return ImmutableMap.copyOf(Maps.transformValues(samples, Sample::statistic));
    }

    /** Returns whether a group is under a flat prior and has not yet shown its spread, so that it has no posterior mean. */
    static boolean lacksSpread(Belief prior, Sample sample) {
        return prior.equals(DefaultPriors.forMeasurements())
                && (sample.size() < FEWEST || sample.centredSquares().orElse(0) == 0);
    }

    private Map<String, Belief> beforeData() {
        addUntested(options.groupsBeforeData());
        if (options.priors.isEmpty() && options.data == DataKind.MEASUREMENTS) {
            return flat();
        }
        Require.that(
                !options.priors.isEmpty() || options.data == DataKind.PASS_FAIL,
                "{withPrior} is needed before any data, such as beta:1,1 for pass/fail trials; or give {withData pass-fail} or {withData measurements}");
        return stated(options.priors.isEmpty() ? options.priors.with(DefaultPriors.forPassFail()) : options.priors);
    }

    private boolean holdsLifetimes(DataSource data) {
        if (!options.priors.isEmpty()) {
            return options.priors.values().stream().allMatch(prior -> Quantity.of(prior) == Quantity.MEAN_LIFE);
        }
        return data.usualPrior().isEmpty() && (!data.holdsMeasurements() || options.censorAt != null);
    }

    private Map<String, Belief> readSamples(DataSource data) {
        boolean flat = options.priors.isEmpty() && data.holdsMeasurements();
        PerGroup<Belief> given = options.priors.isEmpty() && !flat
                ? options.priors.with(data.usualPrior().orElseThrow())
                : options.priors;
        Reading<Map<String, Sample>> reading =
                flat ? ReadAs.MEASUREMENTS.from(data::samples) : data.samples(given.values(), given::get);
        samples.putAll(reading.noting(notes::addAll));
        rows = data.observations(flat ? List.of(ReadAs.MEASUREMENTS.member()) : given.values());
        addUntested(data);
        if (data.kind() == DataKind.COUNTS && (isIndependent() || options.dependence.kind() == Dependence.Kind.POOL)) {
            notes.assume(Note.Kind.PLAN, "A test is one unit of exposure.");
            samples.forEach((name, sample) -> Require.that(
                    sample.size() > 0 || !options.priors.isEmpty(),
                    "{withPrior} is needed while group '%s' has no exposure, such as gamma:1,E for about one event in an exposure E",
                    name));
        }
        return flat ? flat() : stated(given);
    }

    private Map<String, Belief> readLifetimes(DataSource data) {
        Map<String, Statistic> totals;
        if (data.kind() == DataKind.TOTAL_TIMES) {
            totals = ReadAs.TOTAL_TIMES.from(data::statistics).noting(notes::addAll);
            notes.assume(Note.Kind.MODEL, "Lifetimes are exponential, which totals cannot check.");
        } else {
            DataSource presumed = options.priors.isEmpty() ? data.withKindOpen() : data;
            LifeLog log = (options.censorAt == null ? presumed : data.censoredAt(options.censorAt))
                    .lifetimes()
                    .noting(notes::addAll);
            totals = log.statistics().noting(notes::addAll);
            notes.assume(Note.Kind.MODEL, "Lifetimes are exponential.");
            long running = (options.censorAt == null ? data : data.censoredAt(options.censorAt))
                    .running()
                    .units();
            if (running > 0) {
                notes.warn(
                        Note.Kind.EVIDENCE,
                        "The log has %s still on test, counted only up to the ages so far. Any choice may change as they end; do not list them in {withPending} too.",
                        Words.count((double) running, "unit"));
            }
            if (!log.repairLog()) {
                MeasurementCheck.warn(notes, log.lifetimes().values());
                log.lifetimes().forEach((name, group) -> units.put(name, (double) group.units()));
            }
            if (options.censorAt == null
                    && log.lifetimes().values().stream().anyMatch(group -> group.survivors() > 0)) {
                notes.warn(
                        Note.Kind.PLAN,
                        "The log has survivors, but the advice takes each new unit to run until it fails. If units are taken off sooner, give {withCensorAt}.");
            }
        }
        if (units.isEmpty() && options.budget != null) {
            notes.warn(
                    Note.Kind.PLAN,
                    "The log does not give single units, so only its failures count as tests against {withBudget}.");
        }
        totals.forEach((name, total) -> samples.put(name, Sample.of(total)));
        addUntested(data);
        return options.priors.isEmpty() ? standIns(totals.values()) : stated(options.priors);
    }

    private void addUntested(DataSource data) {
        List<String> added = options.groupNames;
        if (added.size() == 1
                && isNumber(added.get(0))
                && samples.keySet().stream().noneMatch(SelectionLog::isNumber)) {
            notes.warn(
                    Note.Kind.READING,
                    "{withGroups} %s is read as the name of a group with no data yet, not as a number of groups.",
                    added.get(0));
        }
        addUntested(added);
        Require.that(
                samples.size() > 1,
                "%s: selection needs two groups or more, but there are %s; name the groups' column with {withGroup}, or those with no data yet with {withGroups}",
                data.name(),
                samples.keySet());
        Require.that(
                options.groupCount == null || options.groupCount == samples.size(),
                "{withGroups} is %s, but %s has %s groups; give the names of those with no data yet",
                String.valueOf(options.groupCount),
                data.name(),
                samples.size());
    }

    private static boolean isNumber(String name) {
        return name.chars().allMatch(Character::isDigit);
    }

    private void addUntested(List<String> names) {
        for (String name : names) {
            Require.that(!name.isBlank(), "{withGroups} has an empty name");
            samples.putIfAbsent(Normalizer.normalize(name.strip(), Normalizer.Form.NFC), Sample.NONE);
        }
    }

    private Map<String, Belief> stated(PerGroup<Belief> given) {
        Map<String, Belief> all = given.forAll(samples.keySet());
        if (!isIndependent()) {
            return all;
        }
        notes.priors(all);
        if (!options.priors.isEmpty()) {
            notes.worth(all.values());
            PriorCheck.warn(notes, new GroupData(samples, all));
        }
        return all;
    }

    private Map<String, Belief> flat() {
        samples.forEach((name, sample) -> Require.that(
                sample.size() < 2 || sample.centredSquares().isPresent(),
                "the spread of group '%s' is not known; give its standard deviation, or {withPrior} as normal:mean,sd,noise",
                name));
        // Equal measurements show no spread of their own, and borrow that of the other groups.
        Map<String, Sample> shown = Maps.filterValues(samples, sample -> sample.size() >= FEWEST);
        if (shown.values().stream().allMatch(sample -> lacksSpread(DefaultPriors.forMeasurements(), sample))) {
            if (shown.size() == samples.size()) {
                notes.warn(
                        Note.Kind.DATA,
                        "No group has two measurements that differ, so the spread is unknown and the test cannot stop. If the gauge is too coarse to show it, give {withPrior} as normal:mean,sd,noise.");
            }
            notes.assume(
                    Note.Kind.PRIOR,
                    "Measurements are normal, and each group's mean and spread are learned from its own data.");
            return Maps.toMap(samples.keySet(), name -> DefaultPriors.forMeasurements());
        }
        Map<String, Belief> checked = GroupData.withoutPrior(shown, isIndependent() ? notes : new Notes())
                .priors();
        return Maps.toMap(samples.keySet(), name -> checked.getOrDefault(name, DefaultPriors.forMeasurements()));
    }

    private Map<String, Belief> standIns(Collection<Statistic> logged) {
        DefaultPrior usual = DefaultPrior.of(logged);
        (isIndependent() ? notes : new Notes())
                .assume(
                        Note.Kind.PRIOR,
                        "No prior was given, so each mean life has an inverse-gamma stand-in for the default prior of a finished test. It is worth at most one failure, leaves a group to its own data and gives the same estimates; the probabilities differ a little.");
        return ImmutableMap.copyOf(Maps.transformValues(statistics(), usual::standIn));
    }
}
