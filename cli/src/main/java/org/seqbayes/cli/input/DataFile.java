package org.seqbayes.cli.input;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.seqbayes.censoring.lifetest.SequentialTest;
import org.seqbayes.censoring.masked.MaskedLifetimes;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.internal.Require;

/**
 * A table in a file, to be read as one kind of data. A fault in the file throws {@link IllegalArgumentException} with the
 * file, the line, the value and what to do. Rows are streamed, and counts are never expanded.
 */
public final class DataFile {
    /** The largest text file, and the largest workbook once unpacked. */
    public static final long MAX_FILE_BYTES = 1L << 30;

    /** The largest workbook, stream or pipe; these are held in memory. */
    public static final int MAX_BUFFERED_BYTES = 256 << 20;

    /** The longest line, in characters. */
    public static final int MAX_LINE = 1 << 20;

    /** The most groups. */
    public static final int MAX_GROUPS = 10_000;

    private final Table table;
    private final double censorAt;

    private DataFile(Table table, double censorAt) {
        this.table = table;
        this.censorAt = censorAt;
    }

    /** Opens a file. Its format is told from its content, not its name. */
    public static DataFile open(Path file, ReadOptions options) {
        return new DataFile(Table.of(Source.of(file), options), Double.POSITIVE_INFINITY);
    }

    /** Reads a stream to its end, without closing it. The name is for messages. */
    public static DataFile open(InputStream stream, String name, ReadOptions options) {
        return new DataFile(Table.of(Source.of(stream, name), options), Double.POSITIVE_INFINITY);
    }

    /** Returns this file with each lifetime censored that is beyond a time, or equal to it unless its status says it failed. */
    public DataFile censoredAt(double censorAt) {
        return new DataFile(table, Require.positive("censorAt", censorAt));
    }

    /** Returns whether the columns are those of pass/fail trials. */
    public boolean holdsPassFail() {
        return PassFailReader.suits(table);
    }

    /** Returns whether the columns are failures and total time on test, in place of single lifetimes. */
    public boolean holdsTotalTimes() {
        return ObservationReader.holdsTotalTimes(table);
    }

    /** Reads lifetimes by group. */
    public Reading<LifeLog> lifetimes() {
        return new LifetimeReader(new Scan(table), censorAt).read(true, name -> {});
    }

    /** Reads lifetimes without looking for a column of groups, as the log of one lot. */
    public Reading<LifeLog> pooledLifetimes() {
        return new LifetimeReader(new Scan(table), censorAt).read(false, name -> {});
    }

    /**
     * Reads each group's sufficient statistic, from counts or from one row for each observation.
     *
     * @param kinds priors of the families that the groups may have, which decide the columns looked for
     * @param priors each group's prior, which checks its rows; it may refuse a name
     */
    public Reading<Map<String, Statistic>> statistics(
            Collection<? extends Belief> kinds, Function<String, ? extends Belief> priors) {
        return ObservationReader.read(table, censorAt, kinds, priors);
    }

    /** Reads lifetimes with candidate causes. */
    public Reading<MaskedLifetimes> masked() {
        return new MaskedReader(new Scan(table)).read(censorAt);
    }

    /** Reads a sequential test from the columns {@code failures}, {@code reject…} and {@code accept…}. */
    public Reading<SequentialTest> boundaries() {
        return PlanReaders.boundaries(new Scan(table));
    }

    /** Reads components from the columns {@code component}, {@code prior} (or {@code alpha} and {@code beta}) and {@code cost}. */
    public Reading<List<ComponentRow>> components() {
        return PlanReaders.components(new Scan(table));
    }
}
