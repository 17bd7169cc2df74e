package org.seqbayes.selection.experiment;

import java.util.Optional;
import org.seqbayes.core.Figure;

/**
 * How a design does from some start.
 *
 * @param correctSelection the chance of choosing a best group, or one within the indifference of it
 * @param expectedLoss the mean gap between the best mean and the chosen one
 * @param expectedTests further tests
 * @param expectedCost of those tests
 * @param wrongStop the share of runs that stop before the cap on a wrong group
 * @param reachesCap the share that spend the whole budget without meeting the rule
 * @param lossPlusPrice the expected loss, plus the cost at the rule's price
 * @param timeline on a rig with slots
 */
public record Performance(
        Figure correctSelection,
        Figure expectedLoss,
        Figure expectedTests,
        Figure expectedCost,
        Figure wrongStop,
        Figure reachesCap,
        Figure lossPlusPrice,
        Optional<Timeline> timeline) {}
