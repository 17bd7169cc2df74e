package org.seqbayes.selection;

import java.util.Collection;
import java.util.Optional;
import java.util.OptionalDouble;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.models.Resolution;
import org.seqbayes.censoring.models.ShapeTest;
import org.seqbayes.core.Figure;

/**
 * Whether lifetimes look exponential: a Weibull fit with a scale for each group and one shape, tested against shape 1.
 *
 * <pre>{@code
 * Map<String, Lifetimes> data = Map.of("A", Lifetimes.ofFailures(3, 8, 20), "B", Lifetimes.ofFailures(1, 2, 6));
 * boolean rejected = ModelCheck.of(data.values()).orElseThrow().pValue().value() < 0.05;
 * }</pre>
 *
 * <p>This is a low-level entry point. The analysis adds the defaults, the checks of the model and the warnings.
 *
 * @param weibullShape the common shape, by maximum likelihood
 * @param pValue of the likelihood ratio, from the chi-squared approximation with one degree of freedom
 * @param resolution present if a unit failed at time 0, which was then taken as failed by this time
 * @see org.seqbayes.selection.analysis.SelectionAnalysis
 */
public record ModelCheck(double weibullShape, Figure pValue, OptionalDouble resolution) {

    /** Returns the check, or nothing if no shape fits: when nothing failed, say, or only at each group's last time. */
    public static Optional<ModelCheck> of(Collection<Lifetimes> groups) {
        OptionalDouble resolution =
                Resolution.anyFailedAtZero(groups) ? OptionalDouble.of(Resolution.of(groups)) : OptionalDouble.empty();
        return ShapeTest.of(ShapeTest.weibull(Groups.inOrder(groups)), 1)
                .filter(ShapeTest::hasMaximum)
                .map(test -> new ModelCheck(test.shape(), Figure.approximate(test.pValue()), resolution));
    }
}
