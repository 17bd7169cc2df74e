package org.seqbayes.censoring.demonstration;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.lifetest.TestLog;
import org.seqbayes.core.internal.Roots;

/**
 * The units that are still on test, where some are younger than the oldest because they started later.
 *
 * @param ages of them all, as survivors
 * @param now the age of the oldest
 */
record RunningUnits(Lifetimes ages, double now) {
    /** Returns those of a log: the units that it does not list, those that have reached its time, and those said to be running. */
    static RunningUnits of(TestLog log, Lifetimes saidToRun) {
        Lifetimes events = log.events();
        long ended = events.entries().stream()
                .mapToLong(entry -> (entry.time() <= log.now() && !log.rig().replace() ? entry.failures() : 0)
                        + (entry.time() < log.now() ? entry.survivors() : 0))
                .sum();
        Lifetimes.Builder ages =
                Lifetimes.builder().survived(log.now(), log.rig().units() - ended);
        saidToRun.entries().stream()
                .filter(entry -> entry.survivors() > 0
                        && entry.time() < log.now()
                        && !log.rig().replace())
                .forEach(entry -> ages.survived(entry.time(), entry.survivors()));
        return new RunningUnits(ages.build(), log.now());
    }

    /** Returns whether some are younger than the oldest. */
    boolean areStaggered() {
        return ages.units() > 0 && youngest() < now;
    }

    double youngest() {
        return ages.entries().get(0).time();
    }

    /** Returns a log without the survivors that are still running, which it then takes to have reached its time. */
    Lifetimes withoutThem(Lifetimes events) {
        Map<Double, Long> running =
                ages.entries().stream().collect(Collectors.toMap(Lifetimes.Entry::time, Lifetimes.Entry::survivors));
        Lifetimes.Builder rest = Lifetimes.builder();
        events.entries()
                .forEach(entry -> rest.failed(entry.time(), entry.failures())
                        .survived(
                                entry.time(),
                                entry.survivors() - (entry.time() < now ? running.getOrDefault(entry.time(), 0L) : 0)));
        return rest.build();
    }

    /** Returns the further time in which they all build up some total on a model's clock, if none fails. */
    double timeToGain(double total, TestModel model) {
        DoubleUnaryOperator excess = further -> ages.entries().stream()
                                .mapToDouble(entry -> (double) entry.survivors()
                                        * (model.clock(entry.time() + further) - model.clock(entry.time())))
                                .sum()
                        / total
                - 1;
        // The oldest alone would need no more than this.
        double oldest = ages.lastTime();
        return Roots.solve(excess, 0, 2 * (model.time(model.clock(oldest) + total) - oldest));
    }
}
