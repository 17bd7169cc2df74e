package org.seqbayes.censoring.lifetest;

import org.seqbayes.core.support.Words;

/** The failures that a fixed test allows, in words. */
final class Allowance {
    private Allowance() {}

    static String of(int rejectAt) {
        return rejectAt == 1
                ? "only with no failure"
                : "with at most " + Words.count(rejectAt - 1, "failure") + "; reject at " + rejectAt;
    }
}
