package org.seqbayes.io.readers;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.LifeLog;
import org.seqbayes.censoring.masked.MaskedLifetimes;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.support.Words;
import org.seqbayes.io.columns.ColumnRole;
import org.seqbayes.io.roles.Roles;
import org.seqbayes.io.table.Column;

/**
 * What a reading came to, in a few words, so that a user can see a mistake that the reader cannot.
 *
 * @param kind of data, such as "lifetimes"
 * @param tally such as "80 units, 24 failures, 56 survivors"
 */
record Overview(String kind, int groups, String tally) {
    static Overview ofLog(LifeLog log) {
        if (!log.repairLog()) {
            return ofLives(
                    log.lateEntry() ? "lifetimes with late entry" : "lifetimes",
                    log.lifetimes().values());
        }
        long repairs =
                log.events().values().stream().mapToLong(Lifetimes::failures).sum();
        double time = log.lifetimes().values().stream()
                .mapToDouble(Lifetimes::totalTime)
                .sum();
        return new Overview(
                "a repair log",
                log.lifetimes().size(),
                count(repairs, "repair") + " in a total time of " + Words.of(time));
    }

    static Overview ofLives(String kind, Collection<Lifetimes> groups) {
        return ofUnits(
                kind,
                groups.size(),
                groups.stream().mapToLong(Lifetimes::units).sum(),
                groups.stream().mapToLong(Lifetimes::failures).sum());
    }

    static Overview ofAges(Map<String, Inspections> data) {
        Collection<Inspections> groups = data.values();
        String kind = groups.stream().allMatch(group -> group.intervals().isEmpty()) ? "lifetimes" : "inspections";
        return ofUnits(
                kind + (groups.stream().anyMatch(group -> group.entries().totalTime() > 0) ? " with late entry" : ""),
                groups.size(),
                groups.stream().mapToLong(Inspections::units).sum(),
                groups.stream().mapToLong(Inspections::failures).sum());
    }

    static Overview ofCauses(MaskedLifetimes data) {
        return ofLives("lifetimes with " + count(data.causes().size(), "cause"), List.of(data.lifetimes()));
    }

    private static Overview ofUnits(String kind, int groups, long units, long failures) {
        return new Overview(
                kind,
                groups,
                count(units, "unit") + ", " + count(failures, "failure") + ", " + count(units - failures, "survivor"));
    }

    /** Takes sums, whose kind the roles show. */
    static Overview ofSums(Roles roles, int groups, Collection<Statistic> sums) {
        double size = sums.stream().mapToDouble(Statistic::size).sum();
        double total = sums.stream().mapToDouble(Statistic::total).sum();
        if (roles.has(ColumnRole.TOTAL_TIME)) {
            return new Overview(
                    "total times", groups, Words.count(size, "failure") + " in a total time of " + Words.of(total));
        }
        if (Stream.of(ColumnRole.OUTCOME, ColumnRole.TRIALS, ColumnRole.SUCCESSES)
                .anyMatch(roles::has)) {
            return new Overview(
                    "pass/fail trials",
                    groups,
                    Words.count(size, "trial") + ", " + Words.of(total) + " passed, " + Words.of(size - total)
                            + " failed");
        }
        return roles.countsEvents()
                ? new Overview("counts", groups, Words.count(total, "event") + " in an exposure of " + Words.of(size))
                : new Overview("measurements", groups, Words.count(size, "measurement"));
    }

    private static String count(long count, String noun) {
        return Words.count((double) count, noun);
    }

    /** Returns the line that stands under an answer. */
    String line(Roles roles) {
        String where = roles.isWide() ? "a column each" : "by " + Column.list(roles.all(ColumnRole.GROUP));
        boolean grouped = roles.isWide() || roles.has(ColumnRole.GROUP);
        return "Read as " + kind + (grouped ? " in " + count(groups, "group") + ", " + where : "") + ": " + tally + ".";
    }
}
