package org.seqbayes.io.roles;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.support.Words;
import org.seqbayes.io.columns.ColumnRole;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.Names;
import org.seqbayes.io.table.Setting;
import org.seqbayes.io.table.Table;

/** The one way in: what kind of data a table holds, and its columns' roles when it is read in each form. */
public final class RoleFinder {
    private final Table table;
    private final Optional<DataKind> stated;
    private final Optional<KnownLayout.Match> layout;
    private @Nullable Roles last;

    /** Takes a table, with what the user has said of it. */
    public RoleFinder(Table table) {
        this.table = table;
        stated = table.options.get(Setting.DATA).map(DataKind::valueOf);
        layout = KnownLayout.find(new Roles(table));
    }

    /** Returns the table. */
    public Table table() {
        return table;
    }

    /** Returns whether any roles have been found. */
    public boolean hasFound() {
        return last != null;
    }

    /** Returns the roles that were found last. */
    public Roles lastFound() {
        return Objects.requireNonNull(last, "no roles were asked for");
    }

    /** Returns the kind that was stated, or else the one that the columns show. */
    public DataKind kind() {
        Roles roles = new Roles(table);
        if (stated.isPresent() && stated.get() != DataKind.LIFETIMES) {
            return stated.get();
        }
        if (TotalRoles.holdsTotalTimes(roles)) {
            return DataKind.TOTAL_TIMES;
        }
        if (stated.isPresent()) {
            return DataKind.LIFETIMES;
        }
        if (roles.isStated(ColumnRole.SYSTEM)) {
            return DataKind.REPAIRS;
        }
        if (layout.filter(KnownLayout.Match::holdsInspections).isPresent()) {
            return DataKind.INSPECTIONS;
        }
        if (DateRoles.suit(roles) || roles.isStated(ColumnRole.SURVIVORS) || follows(KnownLayout.FR)) {
            return DataKind.LIFETIMES;
        }
        if (MeasurementRoles.areSummaries(roles)) {
            return DataKind.MEASUREMENTS;
        }
        if (InspectionRoles.suit(roles)) {
            return DataKind.INSPECTIONS;
        }
        if (TrialRoles.suit(roles)) {
            return DataKind.PASS_FAIL;
        }
        boolean exposed = roles.isStated(ColumnRole.EXPOSURE)
                || (!roles.isStated(ColumnRole.TIME)
                        && !roles.leftOver(column -> column.key.equals("exposure"))
                                .isEmpty()
                        && !roles.named(Names.EVENTS).isEmpty()
                        && roles.named(Names.TIME).isEmpty());
        if (exposed) {
            return DataKind.COUNTS;
        }
        return MeasurementRoles.suit(roles) ? DataKind.MEASUREMENTS : DataKind.LIFETIMES;
    }

    private boolean follows(KnownLayout known) {
        return layout.filter(match -> match.layout() == known).isPresent();
    }

    /** A layout with intervals cannot be read as exact lives. */
    private Roles ofExactLives(Consumer<Roles> assignment) {
        return found(roles -> {
            roles.follow(layout.filter(match -> !match.columns().containsKey(ColumnRole.FROM)));
            assignment.accept(roles);
        });
    }

    /** Returns the roles for single lifetimes; unless {@code grouped}, groups are found only where they are obvious. */
    public Roles lifetimes(boolean grouped) {
        DataKind kind = kind();
        if (kind == DataKind.PASS_FAIL && stated.isEmpty()) {
            throw table.fault(
                    "these are pass/fail results, but lifetimes are needed here; if a column does hold lifetimes, name it with {withTime} and give {withData lifetimes}");
        }
        require("single lifetimes", DataKind.LIFETIMES, DataKind.REPAIRS);
        return ofExactLives(roles -> LifetimeRoles.assign(roles, grouped, stated));
    }

    /** Returns the roles for inspection data. */
    public Roles inspections() {
        return found(roles -> {
            roles.follow(layout);
            InspectionRoles.assign(roles);
        });
    }

    /** Returns the roles for lifetimes with candidate causes. */
    public Roles masked() {
        require("lifetimes with causes", DataKind.LIFETIMES);
        return ofExactLives(roles -> CauseRoles.assign(roles, false));
    }

    /** Returns the same roles, and that of the age at entry. */
    public Roles failureModes() {
        require("lifetimes with causes", DataKind.LIFETIMES);
        return ofExactLives(roles -> CauseRoles.assign(roles, true));
    }

    /** Returns the roles for pass/fail trials; unless {@code grouped}, groups are found only where they are obvious. */
    public Roles trials(boolean grouped) {
        require("pass/fail trials", DataKind.PASS_FAIL);
        return found(roles -> TrialRoles.assign(roles, grouped));
    }

    /** Returns the roles for failures in a total time. */
    public Roles totalTimes() {
        require("lifetimes", DataKind.LIFETIMES, DataKind.TOTAL_TIMES);
        return found(TotalRoles::assignTotalTimes);
    }

    /** Returns whether a column holds sums of observations. */
    public boolean holdsSums() {
        return !table.named(Names.TOTAL).isEmpty() || table.options.roles().containsKey(ColumnRole.TOTAL);
    }

    /**
     * Returns the roles for any family, or mix of families.
     *
     * @param counts whether some family counts events
     * @param passFail whether some family is of pass/fail trials
     */
    public Roles observations(boolean counts, boolean passFail) {
        require(counts ? "counts" : "measurements", counts ? DataKind.COUNTS : DataKind.MEASUREMENTS);
        return found(roles -> TotalRoles.assignObservations(roles, counts, passFail));
    }

    /** Returns the same roles, and those of a spread beside a mean or a total. */
    public Roles samples(boolean counts, boolean passFail) {
        if (counts) {
            require("counts and measurements", DataKind.COUNTS, DataKind.MEASUREMENTS);
        } else {
            require("measurements", DataKind.MEASUREMENTS);
        }
        return found(roles -> {
            Optional<Column> spread = MeasurementRoles.assignSpread(roles);
            TotalRoles.assignObservations(roles, counts, passFail);
            if (spread.isPresent()
                    && !roles.has(ColumnRole.SIZE)
                    && !roles.has(ColumnRole.EXPOSURE)
                    && !roles.options.has(Setting.SIZE)) {
                throw roles.lacking(
                        "means that go with " + spread.get(),
                        "name them with {withColumn mean=NAME}, and their sizes with {withColumn size=NAME}");
            }
        });
    }

    /** Gives the role of the group in a table of components, once its other columns are taken. */
    public static void findGroup(Roles roles) {
        GroupRoles.assign(roles);
        roles.requireAllHeard();
    }

    private Roles found(Consumer<Roles> assignment) {
        Roles roles = new Roles(table);
        assignment.accept(roles);
        roles.requireAllHeard();
        last = roles;
        return roles;
    }

    private void require(String needed, DataKind... kinds) {
        boolean lives = List.of(kinds).contains(DataKind.LIFETIMES);
        if (lives && kind() == DataKind.INSPECTIONS) {
            throw table.fault(
                    "these are inspection data, in which failures have no exact times, but this analysis reads %s; use posterior or select best, with no {withPrior}%s",
                    needed,
                    Message.of(
                            stated.isPresent()
                                    ? ""
                                    : ". If the times are exact, name them with {withTime} and give {withData lifetimes}"));
        }
        if (stated.isPresent() && !List.of(kinds).contains(stated.get())) {
            throw table.fault(
                    "{withData %s} was given, but this analysis reads %s; where it takes a prior, that must suit the data",
                    Words.name(stated.get()), needed);
        }
    }
}
