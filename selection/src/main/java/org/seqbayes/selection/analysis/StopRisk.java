package org.seqbayes.selection.analysis;

import java.util.List;
import org.seqbayes.core.Figure;

/**
 * What stopping at a posterior probability risks at fixed true means, where the last group is ahead of the rest by a gap.
 *
 * @param design the name of the design that was run
 * @param cap the budget at which these runs were cut off; a longer test gives equal groups a winner more often
 * @param replications at each gap
 * @param equalGroupsGetWinner the share of runs that stop before that cap when all true means are equal
 * @param gaps in rising order
 */
public record StopRisk(String design, double cap, long replications, Figure equalGroupsGetWinner, List<AtGap> gaps) {
    /** Copies the list. */
    public StopRisk {
        gaps = List.copyOf(gaps);
    }

    /**
     * The figures at one true gap.
     *
     * @param gap between the best mean and the rest
     * @param wrongStop the share of runs that stop before the cap on a wrong group
     * @param reachesCap the share that do not stop before it
     * @param expectedTests the mean number of tests
     */
    public record AtGap(double gap, Figure wrongStop, Figure reachesCap, Figure expectedTests) {}
}
