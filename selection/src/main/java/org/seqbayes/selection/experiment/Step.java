package org.seqbayes.selection.experiment;

/** What an experiment spends its {@link org.seqbayes.core.support.Work} on. Each step but a result or a total is taken once for every group. */
public enum Step {
    /** Scoring a group for the next test. */
    DECISION(1),
    /** Drawing a result, and updating a belief in closed form. */
    RESULT(8),
    /** Drawing the total of many results, beyond what one result takes. */
    TOTAL(25),
    /** Pairing a result with one of another group. */
    PAIR(3),
    /** Weighing a group's evidence against the leader's. */
    EVIDENCE(10),
    /** Drawing a group's mean from its posterior a few times. */
    DRAWS(24),
    /** Estimating a probability from tables. */
    TABLE(150),
    /** Weighing a group's evidence under each of several priors. */
    AVERAGES(200),
    /** Integrating over the posteriors. */
    QUADRATURE(10_000);

    private final double work;

    Step(double work) {
        this.work = work;
    }

    /** Returns the work of taking it once. */
    public double work() {
        return work;
    }
}
