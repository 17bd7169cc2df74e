package org.seqbayes.study;

import com.google.common.collect.ImmutableList;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.seqbayes.report.Report;
import org.seqbayes.study.json.JsonTree;

/** What came of one setting: a result, or the reason that there is none. */
public final class Outcome implements Serializable {
    private static final long serialVersionUID = 1;

    private final Setting setting;
    private final @Nullable String json;
    private final ImmutableList<String> tables;
    private final @Nullable String error;

    private Outcome(Setting setting, @Nullable String json, List<String> tables, @Nullable String error) {
        this.setting = setting;
        this.json = json;
        this.tables = ImmutableList.copyOf(tables);
        this.error = error;
    }

    /** Runs a job at one setting. A refusal or a fault becomes the error, so that it costs no other setting its result. */
    public static Outcome of(Job job, Setting setting) {
        try {
            Report report = job.run(setting);
            return result(setting, JsonTree.write(JsonTree.parse(report.json())), report.tables());
        } catch (CancellationException e) {
            throw e;
        } catch (IllegalArgumentException e) {
            return error(setting, String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            return error(setting, "this needs more memory than Java may use; raise it, or run fewer settings at once");
        } catch (RuntimeException | StackOverflowError e) {
            return error(setting, "internal fault, with no result: " + e);
        }
    }

    static Outcome result(Setting setting, String json, List<String> tables) {
        return new Outcome(setting, json, tables, null);
    }

    static Outcome error(Setting setting, String error) {
        return new Outcome(setting, null, List.of(), error);
    }

    /** Returns the setting. */
    public Setting setting() {
        return setting;
    }

    /** Returns the result as {@link Report#json} has it, on one line. */
    public Optional<String> json() {
        return Optional.ofNullable(json);
    }

    /** Returns the result's {@link Report#tables}. */
    public List<String> tables() {
        return tables;
    }

    /** Returns why there is no result. */
    public Optional<String> error() {
        return Optional.ofNullable(error);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Outcome that
                && setting.equals(that.setting)
                && Objects.equals(json, that.json)
                && tables.equals(that.tables)
                && Objects.equals(error, that.error);
    }

    @Override
    public int hashCode() {
        return Objects.hash(setting, json, tables, error);
    }

    @Override
    public String toString() {
        return setting + ": " + Objects.requireNonNullElse(error, "a result");
    }
}
