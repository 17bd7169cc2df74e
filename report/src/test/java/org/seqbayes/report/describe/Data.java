package org.seqbayes.report.describe;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.data.LifeLog;
import org.seqbayes.censoring.masked.MaskedLifetimes;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.analysis.SimulationOptions;
import org.seqbayes.core.notes.UnitOfTime;

/** Small data in memory, with groups named A, B, C and so on. */
final class Data {
    private Data() {}

    static SimulationOptions runs(long replications) {
        return SimulationOptions.DEFAULT
                .withReplications(replications)
                .withSeed(1)
                .withThreads(1);
    }

    static <T> Map<String, T> groups(int count, IntFunction<T> group) {
        Map<String, T> groups = new LinkedHashMap<>();
        for (int i = 0; i < count; i++) {
            groups.put(String.valueOf((char) ('A' + i)), group.apply(i));
        }
        return groups;
    }

    /** Returns groups that each had so many trials. */
    static DataSource trials(int trials, int... successes) {
        return DataSource.ofStatistics(
                DataKind.PASS_FAIL, groups(successes.length, i -> new Statistic(trials, successes[i])));
    }

    static DataSource lives(Lifetimes... groups) {
        return DataSource.ofLifetimes(groups(groups.length, i -> groups[i]));
    }

    static DataSource inspected(Inspections... groups) {
        return DataSource.ofInspections(groups(groups.length, i -> groups[i]));
    }

    static Lifetimes failures(double... times) {
        return Lifetimes.ofFailures(times);
    }

    static Lifetimes survivors(long units, double time) {
        return Lifetimes.builder().survived(time, units).build();
    }

    /** Returns the data as a file gives them whose times are in hours. */
    static DataSource inHours(DataSource data) {
        return new InHours(data);
    }

    private record InHours(DataSource data) implements DataSource {
        private static <T> Reading<T> noted(Reading<T> reading) {
            return new Reading<>(reading.data(), List.of(UnitOfTime.HOURS.note()));
        }

        @Override
        public String name() {
            return data.name();
        }

        @Override
        public DataKind kind() {
            return data.kind();
        }

        @Override
        public DataSource censoredAt(double censorAt) {
            return new InHours(data.censoredAt(censorAt));
        }

        @Override
        public Reading<Map<String, Statistic>> statistics(
                Collection<? extends Belief> kinds, Function<String, ? extends Belief> priors) {
            return noted(data.statistics(kinds, priors));
        }

        @Override
        public Reading<LifeLog> lifetimes() {
            return noted(data.lifetimes());
        }

        @Override
        public Reading<LifeLog> pooledLifetimes() {
            return noted(data.pooledLifetimes());
        }

        @Override
        public Reading<MaskedLifetimes> masked() {
            return noted(data.masked());
        }
    }
}
