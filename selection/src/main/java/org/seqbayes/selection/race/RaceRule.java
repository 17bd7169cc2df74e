package org.seqbayes.selection.race;

/**
 * When to stop a race. With α the ratio, β the rate gap, ε = (1 − confidence)/confidence, dᵢ a group's failures less the
 * leader's, and Lᵢ its Poisson life (its units' total age beyond the guarantee period):
 */
public enum RaceRule {
    /** Stop when Σα^−dᵢ ≤ ε. Also the rule for a common guarantee period that is unknown. */
    R1B,
    /** Stop when Σα^−dᵢ·exp(−β(L₁ − Lᵢ)) ≤ ε, which can be between failures. */
    R1,
    /** R1b with α·exp(βA) for α. An approximation to R1 that can miss the confidence unless A is small. */
    R1_STAR,
    /** R1, but only while the leader also has the most Poisson life. */
    R1_PRIME,
    /** R1b, but only while the leader also has the most Poisson life. */
    R1_DOUBLE_PRIME,
    /**
     * R1b on the failures within the smallest Poisson life of any group. It is the only sound rule for unequal units,
     * periods or starts, or without replacement; remark (3) of Sobel (1956), that R1 will do, is false.
     */
    EQUAL_LIFE;

    boolean usesRateGap() {
        return this == R1 || this == R1_STAR || this == R1_PRIME;
    }
}
