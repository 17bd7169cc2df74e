package org.seqbayes.selection.analysis;

import com.google.common.collect.Maps;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.data.LifeLog;
import org.seqbayes.censoring.models.LifeGrid;
import org.seqbayes.censoring.models.MeasurementCheck;
import org.seqbayes.censoring.models.ShapeTest;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Dependence;
import org.seqbayes.core.Observations;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.Statistic;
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
import org.seqbayes.selection.experiment.GridArm;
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
    private UnitsOnTest onTest = UnitsOnTest.NONE;

    /** The analysis of lives that need a grid, and that grid. */
    private Optional<LifetimeSelection> lives = Optional.empty();

    private Optional<LifeGrid> grid = Optional.empty();

    /** Where the notes on the groups' own priors go: nowhere if a wider model takes their place. */
    private final Notes ownNotes;

    private Observations rows = Observations.NONE;
    private Supplier<Observations> everyRow = () -> Observations.NONE;

    /** Takes no data before the first test. */
    SelectionLog(@Nullable DataSource data, SequentialOptions options, Notes notes) {
        this.options = options;
        this.notes = notes;
        ownNotes = isIndependent() ? notes : new Notes();
        Require.that(
                options.model.earlier == null
                        || !options.priors.isEmpty()
                        || options.data == DataKind.PASS_FAIL
                        || (data != null && data.usualPrior().isPresent()),
                "{withEarlier} needs {withPrior}: what was known before both tests");
        if (data == null) {
            Require.unused("withRunning", options.running, "without data");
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

    /** Returns the analysis of lives that need a grid. */
    Optional<LifetimeSelection> lives() {
        return lives;
    }

    Optional<LifeGrid> grid() {
        return grid;
    }

    /** Returns whether the model of the lives can be checked, which takes single units. */
    boolean hasUnits() {
        return !units.isEmpty();
    }

    /** Returns a prior of the data's own family. */
    Belief family() {
        return family;
    }

    /** Returns the rows of trials, counts or measurements. */
    Observations rows() {
        return rows;
    }

    /** Reads every row of trials, counts or measurements, in order. */
    Observations everyRow() {
        return everyRow.get();
    }

    /** Returns the groups as the experiment finds them. */
    List<Contender> contenders() {
        List<String> names = List.copyOf(samples.keySet());
        PerGroup<Double> costs = options.costs.inOrder(names);
        PerGroup<Integer> pending = options.pending.within(names);
        List<Contender> groups = new ArrayList<>();
        samples.forEach((name, sample) -> {
            List<Double> running = onTest.ages(name);
            int stated = Require.within("pending", pending.find(name).orElse(0), 0, Protocol.MAX_BATCH);
            if (stated > 0 && !running.isEmpty()) {
                notes.warn(
                        Note.Kind.PLAN,
                        "Group %s has %s still on test in the log. {withPending} is taken to include them, so that they count once.",
                        name,
                        Words.count(running.size(), "unit"));
            }
            groups.add(new Contender(
                    name,
                    Objects.requireNonNull(priors.get(name)),
                    options.priors.find(name).isPresent(),
                    grid.isPresent() ? Sample.NONE : sample,
                    units.getOrDefault(name, sample.size()),
                    Math.max(0, stated - running.size()),
                    costs.find(name).orElse(1.0),
                    running));
        });
        double awaited = groups.stream().mapToDouble(Contender::awaited).sum() + (double) onTest.count();
        Require.that(
                options.slots == null || awaited <= options.slots,
                "with {withPending} there are %s on test, but {withSlots} is %s",
                Words.count(awaited, "unit"),
                String.valueOf(options.slots));
        return groups;
    }

    /** Returns each group's data and prior. */
    GroupData known() {
        return new GroupData(samples, priors);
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
        if (options.priorsAreForLifetimes() && options.needsGrid()) {
            return onGrid(LivesRead.ofTotals(Map.of()));
        }
        return stated(
                options.priors.isEmpty() ? options.beliefs().with(DefaultPriors.forPassFail()) : options.beliefs());
    }

    private boolean holdsLifetimes(DataSource data) {
        if (!options.priors.isEmpty()) {
            return options.priorsAreForLifetimes();
        }
        return data.usualPrior().isEmpty() && (!data.holdsMeasurements() || options.speakOfLifetimes());
    }

    private Map<String, Belief> readSamples(DataSource data) {
        boolean flat = options.priors.isEmpty() && data.holdsMeasurements();
        PerGroup<Belief> given = options.priors.isEmpty() && !flat
                ? options.beliefs().with(data.usualPrior().orElseThrow())
                : options.beliefs();
        Reading<Map<String, Sample>> reading =
                flat ? ReadAs.MEASUREMENTS.from(data::samples) : data.samples(given.values(), given::get);
        samples.putAll(reading.noting(notes::addAll));
        List<Belief> kinds = flat ? List.of(ReadAs.MEASUREMENTS.member()) : given.values();
        rows = data.observations(kinds);
        everyRow = () -> data.everyRow(kinds);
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
        boolean gridded = isIndependent() && options.needsGrid();
        SelectionOptions ranking = options.forLives();
        if (!isIndependent()) {
            Require.unused("withPercentile", ranking.percentile, "with a dependence");
            options.model.refuseLifetimes("with a dependence");
        }
        LivesRead read;
        if (data.kind() == DataKind.TOTAL_TIMES) {
            options.model.refuseLifetimes("without single lifetimes");
            Require.unused("withPercentile", ranking.percentile, "without single lifetimes");
            Require.unused("withRunning", options.running, "without single lifetimes");
            Map<String, Statistic> totals =
                    ReadAs.TOTAL_TIMES.from(data::statistics).noting(notes::addAll);
            notes.assume(Note.Kind.MODEL, "Lifetimes are exponential, which totals cannot check.");
            totals.forEach((name, total) -> samples.put(name, Sample.of(total)));
            read = LivesRead.ofTotals(gridded ? totals : Map.of());
        } else {
            read = readUnits(
                    options.priors.isEmpty() && !options.speakOfLifetimes() ? data.withKindOpen() : data, gridded);
        }
        if (units.isEmpty() && options.budget != null) {
            notes.warn(
                    Note.Kind.PLAN,
                    "The log does not give single units, so only its failures count as tests against {withBudget}.");
        }
        addUntested(data);
        if (gridded) {
            return onGrid(read);
        }
        // A wider model without a stated prior needs only the family.
        return options.priors.isEmpty()
                ? Maps.toMap(samples.keySet(), name -> ReadAs.TOTAL_TIMES.member())
                : stated(options.beliefs());
    }

    private LivesRead readUnits(DataSource data, boolean gridded) {
        LivesRead read = LivesRead.of(data, options.forLives(), notes);
        if (gridded) {
            read.data()
                    .forEach((name, group) ->
                            samples.put(name, Sample.of(new Statistic((double) group.failures(), 0))));
        } else {
            LifeLog log = read.exact()
                    .orElseThrow(() -> Require.refusal(
                            "%s holds inspections, which {withPrior} cannot take here as totals; give {withModel weibull} and {withShape 1}",
                            data.name()));
            ShapeTest.warnIfRejected(
                    log.lifetimes().values(),
                    1,
                    "so the figures may be far off. Try {withModel weibull}, with {withLifePrior} or no prior.",
                    notes);
            log.lifetimes().forEach((name, group) -> samples.put(name, Sample.of(group.statistic())));
            notes.assume(Note.Kind.MODEL, "Lifetimes are exponential.");
        }
        if (read.exact().filter(LifeLog::repairLog).isPresent()) {
            Require.unused("withRunning", options.running, "with a repair log");
            return read;
        }
        read.data().forEach((name, group) -> units.put(name, (double) group.units()));
        read.exact()
                .filter(log -> options.model.shape == null)
                .ifPresent(log -> MeasurementCheck.warn(notes, log.lifetimes().values()));
        onTest = UnitsOnTest.of(
                options.censorAt == null ? data : data.censoredAt(options.censorAt),
                () -> read.ages().orElse(read.data()),
                options,
                notes);
        long survivors = read.data().values().stream()
                .mapToLong(group -> group.exact().survivors())
                .sum();
        if (options.censorAt == null && survivors > onTest.count()) {
            notes.warn(
                    Note.Kind.PLAN,
                    "The log has survivors, but the advice takes each new unit to run until it fails. If units are taken off sooner, give {withCensorAt}; if they are still on test, give {withRunning}.");
        }
        return read;
    }

    /** Returns a summary of each group's posterior, which the experiment takes in place of a prior. */
    private Map<String, Belief> onGrid(LivesRead read) {
        LifetimeSelection analysis = new LifetimeSelection(read.including(samples.keySet()), options.forLives(), notes);
        LifeGrid posterior = analysis.grid();
        if (read.data().isEmpty()) {
            options.checkUnitOfPriors(analysis);
        }
        lives = Optional.of(analysis);
        grid = Optional.of(posterior);
        List<String> names = List.copyOf(samples.keySet());
        return Maps.toMap(names, name -> GridArm.summary(posterior, names.indexOf(name)));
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
        Map<String, Belief> all = options.withEarlier(given.forAll(samples.keySet()), notes);
        ownNotes.priors(all);
        if (!options.priors.isEmpty() && isIndependent()) {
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
        Map<String, Belief> checked = GroupData.withoutPrior(shown, ownNotes).priors();
        return Maps.toMap(samples.keySet(), name -> checked.getOrDefault(name, DefaultPriors.forMeasurements()));
    }
}
