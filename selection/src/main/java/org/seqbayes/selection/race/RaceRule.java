package org.seqbayes.selection.race;

import java.util.Arrays;
import java.util.Locale;
import org.seqbayes.core.internal.Require;

/**
 * When to stop a race. With α the ratio, β the rate gap, ε = (1 − confidence)/confidence, dᵢ a group's failures less the
 * leader's, and Lᵢ its Poisson life (its units' total age beyond the guarantee period):
 */
public enum RaceRule {
    /** Stop when Σα^−dᵢ ≤ ε. Also the rule for a common guarantee period that is unknown. */
    R1B("R1b"),
    /** Stop when Σα^−dᵢ·exp(−β(L₁ − Lᵢ)) ≤ ε, which can be between failures. */
    R1("R1"),
    /** R1b with α·exp(βA) for α. An approximation to R1 that can miss the confidence unless A is small. */
    R1_STAR("R1*"),
    /** R1, but only while the leader also has the most Poisson life. */
    R1_PRIME("R1'"),
    /** R1b, but only while the leader also has the most Poisson life. */
    R1_DOUBLE_PRIME("R1''"),
    /**
     * R1b on the failures within the smallest Poisson life of any group. It is the only sound rule for unequal units,
     * periods or starts, or without replacement; remark (3) of Sobel (1956), that R1 will do, is false.
     */
    EQUAL_LIFE("equal-life");

    private final String label;

    RaceRule(String label) {
        this.label = label;
    }

    /** Returns the rule with a label, in any letter case; R1-star, R1-prime and R1-double-prime need no quotes in a shell. */
    public static RaceRule parse(String text) {
        String label = text.toLowerCase(Locale.ROOT)
                .replaceAll("[-_]?double[-_]?prime", "''")
                .replaceAll("[-_]?prime", "'")
                .replaceAll("[-_]?star", "*");
        return Arrays.stream(values())
                .filter(rule -> rule.label.equalsIgnoreCase(label))
                .findAny()
                .orElseThrow(() -> Require.refusal(
                        "{withRule} must be one of R1b, R1, R1*, R1', R1'' and equal-life, but is '%s'", text));
    }

    /** Returns the name that reports use, which is Sobel's where he has one. */
    public String label() {
        return label;
    }

    boolean usesRateGap() {
        return this == R1 || this == R1_STAR || this == R1_PRIME;
    }
}
