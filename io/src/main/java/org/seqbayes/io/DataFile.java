package org.seqbayes.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.data.FileInspection;
import org.seqbayes.censoring.data.LifeLog;
import org.seqbayes.censoring.lifetest.SequentialTest;
import org.seqbayes.censoring.masked.MaskedLifetimes;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Observations;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.ComponentRow;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.internal.Require;
import org.seqbayes.io.readers.FailureModeReader;
import org.seqbayes.io.readers.Forms;
import org.seqbayes.io.readers.Guess;
import org.seqbayes.io.readers.Inspector;
import org.seqbayes.io.readers.LifetimeReader;
import org.seqbayes.io.readers.MaskedReader;
import org.seqbayes.io.readers.ObservationReader;
import org.seqbayes.io.readers.PassFailReader;
import org.seqbayes.io.readers.PlanReaders;
import org.seqbayes.io.readers.RowReader;
import org.seqbayes.io.readers.SampleReader;
import org.seqbayes.io.roles.RoleFinder;
import org.seqbayes.io.table.InputLimits;
import org.seqbayes.io.table.Setting;
import org.seqbayes.io.table.Source;
import org.seqbayes.io.table.Table;

/**
 * A table in a file, or one {@linkplain DataTable in memory}, to be read as one kind of data. A fault in the file throws {@link IllegalArgumentException} with the
 * file, the line, the value and what to do. Rows are streamed, and counts are never expanded.
 *
 * <pre>{@code
 * DataFile file = DataFile.open(Path.of("docs/examples/insulating-fluid.csv"));
 * Map<String, Lifetimes> groups = file.censoredAt(9).lifetimes().data().lifetimes();
 * }</pre>
 */
public final class DataFile implements DataSource {
    /** The largest text file, and the largest workbook once unpacked. */
    public static final long MAX_FILE_BYTES = InputLimits.MAX_FILE_BYTES;

    /** The largest workbook, stream or pipe; these are held in memory. */
    public static final int MAX_BUFFERED_BYTES = InputLimits.MAX_BUFFERED_BYTES;

    /** The longest line, in characters. */
    public static final int MAX_LINE = InputLimits.MAX_LINE;

    /** The most groups. */
    public static final int MAX_GROUPS = InputLimits.MAX_GROUPS;

    private final Table table;
    private final double censorAt;

    DataFile(Table table, double censorAt) {
        this.table = table;
        this.censorAt = censorAt;
    }

    /**
     * Opens a file, and works everything out from its content.
     *
     * @throws IllegalArgumentException if the file is missing, too large, or holds no table
     */
    public static DataFile open(Path file) {
        return open(file, ReadOptions.DEFAULT);
    }

    /**
     * Opens a file. Its format is told from its content, not its name.
     *
     * @throws IllegalArgumentException if the file is missing, too large, or holds no table
     */
    public static DataFile open(Path file, ReadOptions options) {
        return new DataFile(Table.of(Source.of(file), options.settings), Double.POSITIVE_INFINITY);
    }

    /** Reads a stream to its end, without closing it. The name is for messages. */
    public static DataFile open(InputStream stream, String name, ReadOptions options) {
        return new DataFile(Table.of(Source.of(stream, name), options.settings), Double.POSITIVE_INFINITY);
    }

    /** Returns this file with each lifetime censored that is beyond a time, or equal to it unless its status says it failed. */
    @Override
    public DataFile censoredAt(double censorAt) {
        return new DataFile(table, Require.positive("censorAt", censorAt));
    }

    @Override
    public String name() {
        return table.name;
    }

    @Override
    public DataKind kind() {
        return new RoleFinder(table).kind();
    }

    @Override
    public Reading<LifeLog> lifetimes() {
        return Guess.read(table, finder -> new LifetimeReader(finder.lifetimes(true), censorAt, name -> {}).read());
    }

    @Override
    public Reading<LifeLog> pooledLifetimes() {
        return Guess.read(table, finder -> new LifetimeReader(finder.lifetimes(false), censorAt, name -> {}).read());
    }

    @Override
    public Reading<Map<String, Statistic>> statistics(
            Collection<? extends Belief> kinds, Function<String, ? extends Belief> priors) {
        return Guess.read(table, finder -> ObservationReader.read(finder, censorAt, kinds, priors));
    }

    @Override
    public Reading<Map<String, Sample>> samples(
            Collection<? extends Belief> kinds, Function<String, ? extends Belief> priors) {
        return Double.isInfinite(censorAt) && SampleReader.isNeededBy(kinds)
                ? Guess.read(table, finder -> SampleReader.read(finder, kinds, priors))
                : DataSource.super.samples(kinds, priors);
    }

    @Override
    public Reading<List<Statistic>> trialsInOrder() {
        return Guess.read(table, finder -> PassFailReader.inOrder(finder.trials(false)));
    }

    @Override
    public Reading<MaskedLifetimes> masked() {
        return Guess.read(table, finder -> new MaskedReader(finder.masked(), censorAt).read());
    }

    /**
     * Reads one lot for each cause of failure. A unit with no cause is a survivor, unless its status says that it failed.
     *
     * @since 1.2
     */
    @Override
    public Reading<Map<String, Inspections>> failureModes() {
        return Guess.read(table, finder -> new FailureModeReader(finder.failureModes(), censorAt).read());
    }

    @Override
    public Reading<Map<String, Inspections>> inspections() {
        return Guess.read(table, finder -> Forms.ages(finder, censorAt));
    }

    @Override
    public Map<String, Lifetimes> running(boolean byGroup) {
        return kind() == DataKind.INSPECTIONS
                ? Map.of()
                : new LifetimeReader(new RoleFinder(table).lifetimes(byGroup), censorAt, name -> {}).readRunning();
    }

    @Override
    public Observations observations(Collection<? extends Belief> kinds) {
        return RowReader.read(table, kinds, false);
    }

    @Override
    public Observations everyRow(Collection<? extends Belief> kinds) {
        return RowReader.read(table, kinds, true);
    }

    @Override
    public DataFile withFactor(String column) {
        return new DataFile(table.with(table.options.with(Setting.FACTOR, List.of(column)), Long.MAX_VALUE), censorAt);
    }

    @Override
    public DataFile withKindOpen() {
        return new DataFile(table.with(table.options.with(Setting.KIND_OPEN, List.of("")), Long.MAX_VALUE), censorAt);
    }

    /**
     * Returns the first rows with each column's role, and the other readings that the file could have: the command {@code inspect}.
     *
     * @since 1.2
     */
    public FileInspection inspect() {
        return Inspector.inspect(withKindOpen().table);
    }

    /** Reads a sequential test from the columns {@code failures}, {@code reject…} and {@code accept…}. */
    public Reading<SequentialTest> boundaries() {
        return PlanReaders.boundaries(table);
    }

    /** Reads components from the columns {@code component}, {@code prior} (or {@code alpha} and {@code beta}) and {@code cost}. */
    public Reading<List<ComponentRow>> components() {
        return PlanReaders.components(table);
    }

    @Override
    public String toString() {
        return "DataFile " + table.name;
    }
}
