package org.seqbayes.io.readers;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Capability;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Quantity;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Words;
import org.seqbayes.io.columns.ColumnRole;
import org.seqbayes.io.roles.RoleFinder;
import org.seqbayes.io.roles.Roles;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.Names;

/** Reads single observations, or summaries with a standard deviation, for families that need more than a size and a total. */
public final class SampleReader {
    /** The most observations that a column of counts is expanded to; further rows become summaries. */
    private static final long MOST_EXPANDED = 1_000_000;

    /** One group's rows so far. */
    private static final class Rows {
        final Belief prior;
        final boolean totalSuffices;
        final DoubleStream.Builder singles = DoubleStream.builder();
        Sample summaries = Sample.NONE;

        Rows(Belief prior, boolean totalSuffices) {
            this.prior = prior;
            this.totalSuffices = totalSuffices;
        }

        void add(double observation) {
            prior.observe(observation); // refuses what the family cannot produce
            singles.add(observation);
        }

        void add(Sample summary) {
            if (totalSuffices) {
                prior.update(summary.statistic());
            } // likewise
            summaries = summaries.plus(summary);
        }
    }

    private final Scan scan;
    private final Function<String, ? extends Belief> priors;
    private final Map<String, Rows> groups = new LinkedHashMap<>();
    private final Map<Belief, Boolean> totalSuffices = new HashMap<>();
    private long expanded;

    private SampleReader(Roles roles, Function<String, ? extends Belief> priors) {
        scan = new Scan(roles);
        this.priors = priors;
    }

    /** Returns whether priors need this reader. Lifetimes and pass/fail trials have their own. */
    public static boolean isNeededBy(Collection<? extends Belief> kinds) {
        return !kinds.stream().map(Quantity::of).allMatch(Quantity.MEAN_LIFE::equals)
                && !kinds.stream().map(Quantity::of).allMatch(Quantity.PROBABILITY_OF_SUCCESS::equals)
                && !kinds.stream().allMatch(Capability.SUFFICIENT_TOTAL::isHeldBy);
    }

    /** Reads each group's sample. */
    public static Reading<Map<String, Sample>> read(
            RoleFinder finder, Collection<? extends Belief> kinds, Function<String, ? extends Belief> priors) {
        boolean counts = kinds.stream().anyMatch(kind -> kind.predictive(1).isDiscrete());
        Roles roles = finder.samples(
                counts, kinds.stream().map(Quantity::of).anyMatch(Quantity.PROBABILITY_OF_SUCCESS::equals));
        SampleReader reader = new SampleReader(roles, priors);
        if (roles.isWide()) {
            reader.readColumns();
        } else {
            reader.readRows();
        }
        Map<String, Sample> samples = new LinkedHashMap<>();
        reader.groups.forEach((name, rows) ->
                samples.put(name, Sample.of(rows.singles.build().toArray()).plus(rows.summaries)));
        List<Statistic> sums = samples.values().stream().map(Sample::statistic).toList();
        return reader.scan.finish(Collections.unmodifiableMap(samples), Overview.ofSums(roles, sums.size(), sums));
    }

    private Rows group(String name) {
        return groups.computeIfAbsent(name, key -> {
            Belief prior = ObservationReader.prior(priors, name);
            return new Rows(prior, totalSuffices.computeIfAbsent(prior, Capability.SUFFICIENT_TOTAL::isHeldBy));
        });
    }

    private void readColumns() {
        List<Column> columns = scan.roles.all(ColumnRole.VALUE);
        NumberCells numbers = new NumberCells(scan, columns);
        Wide.forEach(
                scan, columns, this::group, (name, cell, column) -> group(name).add(numbers.value(cell, column)));
    }

    private void readRows() {
        Roles roles = scan.roles;
        Column value = ObservationReader.valueColumn(roles);
        boolean means = ObservationReader.holdsMeans(roles);
        Optional<Column> size = roles.get(ColumnRole.SIZE).or(() -> roles.get(ColumnRole.EXPOSURE));
        NumberCells numbers = new NumberCells(
                scan,
                Stream.of(Optional.of(value), size, roles.get(ColumnRole.SD), roles.get(ColumnRole.SE))
                        .flatMap(Optional::stream)
                        .toList());
        ToDoubleFunction<String[]> sizes = scan.sizes(numbers);
        roles.get(ColumnRole.LOWER)
                .ifPresent(lower -> scan.notes.assume(
                        Note.Kind.READING,
                        "Each interval is taken as Student's %s confidence interval for its mean.",
                        Words.level(level(lower))));
        ToLongFunction<String[]> repeats = scan.counts();
        Grouping grouping = new Grouping(scan);
        scan.forEach(cells -> grouping.of(cells).map(this::group).ifPresent(rows -> {
            long copies = repeats.applyAsLong(cells);
            double each = sizes.applyAsDouble(cells);
            double number = ObservationReader.value(numbers, Scan.cell(cells, value), value);
            double total = means ? each * number : number;
            if (copies == 0 || (each == 0 && total == 0)) {
                return;
            }
            if (rows.totalSuffices) {
                rows.add(Sample.of(new Statistic((double) copies * each, (double) copies * total)));
                return;
            }
            double sd = sd(
                    numbers,
                    cells,
                    Require.whole("the number of observations", Require.positive("the number of observations", each)));
            add(rows, copies, each, means ? number : number / each, sd);
        }));
        grouping.finish();
    }

    private double sd(NumberCells numbers, String[] cells, double size) {
        if (scan.roles.has(ColumnRole.LOWER)) {
            return sdOfInterval(numbers, cells, size);
        }
        Optional<Column> column = scan.roles.get(ColumnRole.SD).or(() -> scan.roles.get(ColumnRole.SE));
        if (size == 1 && column.filter(sd -> !Names.isMissing(cells[sd.index])).isEmpty()) {
            return 0;
        }
        Column sd = column.orElseThrow(() -> new RowFault(
                "the spread of these %s observations is not given; add a column sd, or name it with {withColumn sd=NAME}. If the spread is known, give {withPrior} as normal:mean,sd,noise",
                (long) size));
        double value = numbers.value(cells, sd);
        if (value < 0 || (size == 1 && value > 0)) {
            throw NumberCells.refuse(
                    cells[sd.index],
                    sd,
                    size == 1 ? "cannot be the standard deviation of one observation" : "must be 0 or more");
        }
        return scan.roles.has(ColumnRole.SE) ? value * Math.sqrt(size) : value;
    }

    /** Returns the level that the name of an interval's end gives, as in "lower 90", or else 95 %. */
    private static double level(Column lower) {
        Matcher level = Pattern.compile("(?<![\\d.])([5-9]\\d)(?!\\d)").matcher(lower.name);
        return level.find() ? Integer.parseInt(level.group(1)) / 100.0 : 0.95;
    }

    private double sdOfInterval(NumberCells numbers, String[] cells, double size) {
        Column first = scan.roles.get(ColumnRole.LOWER).orElseThrow();
        double lower = numbers.value(cells, first);
        double upper = numbers.value(cells, scan.roles.get(ColumnRole.UPPER).orElseThrow());
        double mean = numbers.value(cells, ObservationReader.valueColumn(scan.roles));
        if (size < 2 || Math.abs((lower + upper) / 2 - mean) > (upper - lower) / 10) {
            throw new RowFault(
                    "%s to %s is not a confidence interval centred on the mean, %s, of two measurements or more; give a column sd or se",
                    Words.of(lower), Words.of(upper), Words.of(mean));
        }
        double reach = Distributions.student(size - 1, 0, 1).upperQuantile((1 - level(first)) / 2);
        return (upper - lower) / 2 / reach * Math.sqrt(size);
    }

    private void add(Rows rows, long copies, double each, double mean, double sd) {
        if (each == 1 && (copies == 1 || expanded + copies <= MOST_EXPANDED)) {
            expanded += copies - 1;
            for (long copy = 0; copy < copies; copy++) {
                rows.add(mean);
            }
            return;
        }
        double size = Require.within("the number of observations", (double) copies * each, 2, 1e15);
        rows.add(Sample.ofSummary((long) size, mean, sd * Math.sqrt((size - (double) copies) / (size - 1))));
    }
}
