package org.seqbayes.io.readers;

import java.util.List;
import java.util.Map;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.support.DefaultPriors;
import org.seqbayes.core.support.ReadAs;
import org.seqbayes.io.columns.ColumnRole;
import org.seqbayes.io.roles.RoleFinder;
import org.seqbayes.io.roles.Roles;
import org.seqbayes.io.table.InputException;

/** The forms in which a table can be read, where the choice of a reader depends on its kind. */
public final class Forms {
    private Forms() {}

    /** Reads lifetimes in their most general form, which may hold intervals and late entry. */
    public static Reading<Map<String, Inspections>> ages(RoleFinder finder, double censorAt) {
        return finder.kind() == DataKind.INSPECTIONS
                ? new InspectionReader(finder.inspections(), censorAt).read()
                : new LifetimeReader(finder.lifetimes(true), censorAt, name -> {}).readAges();
    }

    /** Reads a table as the kind that it shows, with no analysis in view. */
    public static Reading<?> natural(RoleFinder finder) {
        double never = Double.POSITIVE_INFINITY;
        if (finder.table().options.roles().containsKey(ColumnRole.CAUSES)) {
            return new FailureModeReader(finder.failureModes(), never).read();
        }
        return switch (finder.kind()) {
            case INSPECTIONS -> ages(finder, never);
            case LIFETIMES, REPAIRS -> lives(finder);
            case TOTAL_TIMES ->
                ReadAs.TOTAL_TIMES.from((kinds, priors) -> ObservationReader.read(finder, never, kinds, priors));
            case PASS_FAIL ->
                ReadAs.PASS_FAIL.from((kinds, priors) -> ObservationReader.read(finder, never, kinds, priors));
            case COUNTS ->
                ObservationReader.read(
                        finder, never, List.of(DefaultPriors.forCounts()), name -> DefaultPriors.forCounts());
            case MEASUREMENTS -> ReadAs.MEASUREMENTS.from((kinds, priors) -> SampleReader.read(finder, kinds, priors));
        };
    }

    /** Lives whose groups are in doubt can still be read as one lot. */
    private static Reading<?> lives(RoleFinder finder) {
        Roles roles;
        try {
            roles = finder.lifetimes(true);
        } catch (InputException ambiguous) {
            roles = finder.lifetimes(false);
        }
        return new LifetimeReader(roles, Double.POSITIVE_INFINITY, name -> {}).read();
    }
}
