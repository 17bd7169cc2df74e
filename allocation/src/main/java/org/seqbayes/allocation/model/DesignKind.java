package org.seqbayes.allocation.model;

import java.util.Arrays;
import java.util.List;
import org.seqbayes.core.internal.Require;

/** The built-in designs: their names, and the problems that they apply to. */
public enum DesignKind {
    EQUAL("equal"),
    FIXED("fixed"),
    TWO_STAGE("two-stage"),
    THREE_STAGE("three-stage"),
    STAGED("staged"),
    SEQUENTIAL("sequential"),
    OPTIMAL("optimal");

    private final String label;

    DesignKind(String label) {
        this.label = label;
    }

    /** Returns the name that people use. */
    public String label() {
        return label;
    }

    /** Returns whether the design can be run on a problem's components and structure. */
    public boolean appliesTo(DecisionProblem problem) {
        return switch (this) {
            case TWO_STAGE, THREE_STAGE -> problem.isPair() && problem.equalCosts;
            case OPTIMAL -> problem.isPair() && problem.passFail;
            case EQUAL, FIXED, STAGED, SEQUENTIAL -> true;
        };
    }

    /** Returns the names of the designs that apply to a problem. */
    public static List<String> applicable(DecisionProblem problem) {
        return Arrays.stream(values())
                .filter(kind -> kind.appliesTo(problem))
                .map(DesignKind::label)
                .toList();
    }

    /** Refuses a problem that the design does not apply to, saying what it needs and which designs do apply. */
    public void require(DecisionProblem problem, String needs) {
        Require.that(
                appliesTo(problem),
                "{design} %s needs %s; the designs that apply here are %s",
                label,
                needs,
                String.join(", ", applicable(problem)));
    }
}
