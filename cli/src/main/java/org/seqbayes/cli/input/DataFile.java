package org.seqbayes.cli.input;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.lifetest.SequentialTest;
import org.seqbayes.censoring.masked.MaskedLifetimes;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.notes.OptionName;
import org.seqbayes.core.notes.Refusal;

/**
 * A table in a file, to be read as one kind of data. A fault in the file throws {@link IllegalArgumentException} with the
 * file, the line, the value and what to do. Rows are streamed, and counts are never expanded.
 *
 * @deprecated use {@link org.seqbayes.io.DataFile}
 */
@Deprecated
public final class DataFile {
    /** The largest text file, and the largest workbook once unpacked. */
    public static final long MAX_FILE_BYTES = org.seqbayes.io.DataFile.MAX_FILE_BYTES;

    /** The largest workbook, stream or pipe; these are held in memory. */
    public static final int MAX_BUFFERED_BYTES = org.seqbayes.io.DataFile.MAX_BUFFERED_BYTES;

    /** The longest line, in characters. */
    public static final int MAX_LINE = org.seqbayes.io.DataFile.MAX_LINE;

    /** The most groups. */
    public static final int MAX_GROUPS = org.seqbayes.io.DataFile.MAX_GROUPS;

    private final org.seqbayes.io.DataFile file;

    private DataFile(org.seqbayes.io.DataFile file) {
        this.file = file;
    }

    /** Opens a file. Its format is told from its content, not its name. */
    public static DataFile open(Path file, ReadOptions options) {
        return new DataFile(withFlags(() -> org.seqbayes.io.DataFile.open(file, options.options)));
    }

    /** Reads a stream to its end, without closing it. The name is for messages. */
    public static DataFile open(InputStream stream, String name, ReadOptions options) {
        return new DataFile(withFlags(() -> org.seqbayes.io.DataFile.open(stream, name, options.options)));
    }

    /** Returns this file with each lifetime censored that is beyond a time, or equal to it unless its status says it failed. */
    public DataFile censoredAt(double censorAt) {
        return new DataFile(file.censoredAt(censorAt));
    }

    /** Returns whether the columns are those of pass/fail trials. */
    public boolean holdsPassFail() {
        return file.kind() == DataKind.PASS_FAIL;
    }

    /** Returns whether the columns are failures and total time on test, in place of single lifetimes. */
    public boolean holdsTotalTimes() {
        return file.kind() == DataKind.TOTAL_TIMES;
    }

    /** Reads lifetimes by group. */
    public Reading<LifeLog> lifetimes() {
        return read(file::lifetimes, DataFile::log);
    }

    /** Reads lifetimes without looking for a column of groups, as the log of one lot. */
    public Reading<LifeLog> pooledLifetimes() {
        return read(file::pooledLifetimes, DataFile::log);
    }

    /**
     * Reads each group's sufficient statistic, from counts or from one row for each observation.
     *
     * @param kinds priors of the families that the groups may have, which decide the columns looked for
     * @param priors each group's prior, which checks its rows; it may refuse a name
     */
    public Reading<Map<String, Statistic>> statistics(
            Collection<? extends Belief> kinds, Function<String, ? extends Belief> priors) {
        return read(() -> file.statistics(kinds, priors), data -> data);
    }

    /** Reads lifetimes with candidate causes. */
    public Reading<MaskedLifetimes> masked() {
        return read(file::masked, data -> data);
    }

    /** Reads a sequential test from the columns {@code failures}, {@code reject…} and {@code accept…}. */
    public Reading<SequentialTest> boundaries() {
        return read(file::boundaries, data -> data);
    }

    /** Reads components from the columns {@code component}, {@code prior} (or {@code alpha} and {@code beta}) and {@code cost}. */
    public Reading<List<ComponentRow>> components() {
        return read(
                file::components,
                rows -> rows.stream()
                        .map(row -> new ComponentRow(row.name(), row.prior(), row.cost()))
                        .toList());
    }

    private static LifeLog log(org.seqbayes.censoring.data.LifeLog log) {
        return new LifeLog(log.lifetimes(), log.events(), log.repairLog());
    }

    private static <T, U> Reading<U> read(
            Supplier<org.seqbayes.core.analysis.Reading<T>> reader, Function<T, U> conversion) {
        var reading = withFlags(reader);
        return new Reading<>(
                conversion.apply(reading.data()),
                reading.notes().stream()
                        .map(note -> note.message().text(OptionName::asFlag))
                        .toList());
    }

    /** This package's messages name flags. */
    private static <T> T withFlags(Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            throw new IllegalArgumentException(refusal.reason().text(OptionName::asFlag), refusal);
        }
    }
}
