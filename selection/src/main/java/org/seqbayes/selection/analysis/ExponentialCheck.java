package org.seqbayes.selection.analysis;

import java.util.Collection;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.models.ShapeTest;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.selection.ModelCheck;

/**
 * A {@link ModelCheck} and its verdict. The likeliest shape runs high when groups have few failures each, which can fake a
 * departure from the exponential model or hide one, so the test that is corrected for this has the last word.
 */
record ExponentialCheck(ModelCheck plain, boolean rejects) {
    private static final double LEVEL = 0.05;

    /** The correction alone must be surer, since its p-value is a little small in the smallest samples. */
    private static final double LEVEL_ALONE = 0.02;

    /** The correction moves the test's statistic by about the groups over the root of the failures. */
    private static final double NEGLIGIBLE = 0.05;

    static ExponentialCheck of(ModelCheck plain, Collection<Lifetimes> groups) {
        boolean suspect = plain.pValue().value() < LEVEL;
        double failures =
                (double) groups.stream().mapToLong(Lifetimes::failures).sum();
        if (groups.size() < NEGLIGIBLE * Math.sqrt(failures)) {
            return new ExponentialCheck(plain, suspect);
        }
        double corrected = ShapeTest.modified(groups, 1).map(ShapeTest::pValue).orElse(1.0);
        return new ExponentialCheck(plain, corrected < (suspect ? LEVEL : LEVEL_ALONE));
    }

    void note(Notes notes) {
        boolean suspect = plain.pValue().value() < LEVEL;
        String advice =
                "so the probabilities may be far off. Use {withModel weibull}, with {withShape} if that is known.";
        if (rejects && suspect) {
            notes.warn(
                    Note.Kind.MODEL,
                    "The exponential model is rejected (Weibull shape %s, p = %s), " + advice,
                    plain.weibullShape(),
                    plain.pValue());
        } else if (rejects) {
            notes.warn(
                    Note.Kind.MODEL,
                    "The exponential model is rejected once its check is corrected for the few failures in each group, "
                            + advice);
        } else if (suspect) {
            notes.assume(
                    Note.Kind.MODEL,
                    "The model check's p-value is too small with so few failures in each group. Corrected for that, it does not reject the exponential model.");
        }
    }
}
