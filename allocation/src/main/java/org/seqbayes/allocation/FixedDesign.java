package org.seqbayes.allocation;

/**
 * The best way to spend the remaining budget in one batch.
 *
 * @param batch the tests
 * @param risk their exact risk
 * @param proven whether no other batch can be better; false if the search was cut off first
 */
public record FixedDesign(Batch batch, double risk, boolean proven) {
    /** Finds the integer optimum by branch and bound. */
    public static FixedDesign best(State state) {
        return new FixedSearch(state).solve(FixedSearch.THOROUGH);
    }
}
