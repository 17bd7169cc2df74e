package org.seqbayes.allocation.fixed;

/**
 * The best batch that a search found.
 *
 * @param tests of each component; must not be changed
 * @param risk their exact risk
 * @param proven whether no other batch can be better
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record FixedAllocation(int[] tests, double risk, boolean proven) {}
