package org.seqbayes.censoring.models;

import org.seqbayes.censoring.Lifetimes;

/** Turns a log on a test's clock into lifetimes that are an exponential sample if the failure rate is constant. */
public final class ExponentialSample {
    private ExponentialSample() {}

    /**
     * Returns the units' lives so far or, with replacement, the waits between failures. Failures logged at one time count
     * as one there, since a coarse clock says nothing about the waits between them.
     */
    public static Lifetimes of(Lifetimes events, long units, boolean replace, double start, double now) {
        Lifetimes.Builder sample = Lifetimes.builder();
        double from = start;
        long running = units;
        for (Lifetimes.Entry entry : events.entries()) {
            if (entry.time() < start || entry.time() > now) {
                continue;
            }
            if (!replace) {
                sample.failed(entry.time() - start, entry.failures()).survived(entry.time() - start, entry.survivors());
                running -= entry.failures() + entry.survivors();
            } else if (entry.failures() > 0) {
                sample.failed(entry.time() - from, 1);
                from = entry.time();
            }
        }
        return sample.survived(Math.max(0, now - from), replace ? 1 : Math.max(0, running))
                .build();
    }
}
