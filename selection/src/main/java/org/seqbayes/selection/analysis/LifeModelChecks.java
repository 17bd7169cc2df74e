package org.seqbayes.selection.analysis;

import com.google.common.base.Suppliers;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.models.LifeLikelihood;
import org.seqbayes.censoring.models.LifetimeModels;
import org.seqbayes.censoring.models.Resolution;
import org.seqbayes.censoring.models.ShapeTest;
import org.seqbayes.core.Figure;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Words;
import org.seqbayes.selection.ModelCheck;
import org.seqbayes.selection.Selection;

/** Checks what a selection assumes of the shape of lives: that it is the one stated, or that all groups share it. */
final class LifeModelChecks {
    /** The test of a common shape may be strict, since a winner must survive separate shapes anyway. */
    private static final double COMMON_SHAPE_LEVEL = 0.01;

    private final SelectionOptions options;
    private final LifetimeModel model;
    private final LifeRanking ranking;
    private final Notes notes;

    /** Empty unless the model is one that the Weibull contains. */
    private final List<LifeLikelihood> weibull;

    private final Supplier<Optional<ShapeTest>> plain;
    private final Supplier<Optional<ShapeTest>> rejection;

    LifeModelChecks(LifeRanking ranking, SelectionOptions options, Notes notes) {
        this.options = options;
        this.ranking = ranking;
        this.notes = notes;
        model = options.lifetimes();
        boolean contained = LifetimeModels.isWeibull(model) || LifetimeModels.isExponential(model);
        weibull = contained
                ? ranking.groups().stream().map(LifeLikelihood::asWeibull).toList()
                : List.of();
        plain = Suppliers.memoize(() -> ShapeTest.of(weibull, 1));
        rejection = Suppliers.memoize(() -> ShapeTest.rejection(weibull, 1));
    }

    /** Warns if the data reject the shape that is taken as known, or says that nothing checks the model. */
    void ofKnownShape() {
        if (weibull.isEmpty()) {
            notes.assume(
                    Note.Kind.UNAVAILABLE,
                    "The %s model is taken as given, and is not checked against the data.",
                    model.name());
        } else if (model.shape().isPresent()) {
            double shape = LifetimeModels.power(model).orElseThrow();
            ShapeTest.rejection(weibull, shape)
                    .ifPresent(test -> test.warn(
                            shape,
                            "so the probabilities may be far off. Leave out {withShape} to integrate it out.",
                            notes));
        } else if (!model.needsShape()) {
            // The plain test is printed beside the warning, so its figures are quoted where it agrees.
            rejection
                    .get()
                    .map(modified ->
                            plain.get().filter(ShapeTest::isSignificant).orElse(modified))
                    .ifPresent(test -> test.warn(
                            1,
                            "so the probabilities may be far off. Use {withModel weibull}, with {withShape} if that is known.",
                            notes));
        }
    }

    /** Returns the plain test of the exponential model, which is printed, and explains where the verdict differs from it. */
    Optional<ModelCheck> ofExponential(Collection<Lifetimes> data) {
        OptionalDouble resolution =
                Resolution.anyFailedAtZero(data) ? OptionalDouble.of(Resolution.of(data)) : OptionalDouble.empty();
        if (weibull.isEmpty()) {
            if (resolution.isPresent() && (model.needsShape() || model.clock().isEmpty())) {
                notes.warn(
                        Note.Kind.DATA,
                        "A failure at time 0 counts as left-censored at %s, the data's resolution.",
                        resolution.getAsDouble());
            }
            return Optional.empty();
        }
        Optional<ShapeTest> test = plain.get().filter(ShapeTest::hasMaximum);
        if (test.isEmpty()) {
            notes.assume(Note.Kind.UNAVAILABLE, "There are too few distinct failure times to check the model.");
            return Optional.empty();
        }
        if (model.equals(LifetimeModel.exponential()) && test.get().isSignificant() != rejectsExponential()) {
            notes.assume(
                    Note.Kind.MODEL,
                    "The model check's p-value is too %s with so few failures in each group. Corrected for that, it %s the exponential model.",
                    rejectsExponential() ? "large" : "small",
                    rejectsExponential() ? "rejects" : "does not reject");
        }
        resolution.ifPresent(step -> notes.assume(
                Note.Kind.DATA,
                "Where the shape is estimated, a failure at time 0 counts as left-censored at %s, the data's resolution.",
                step));
        return Optional.of(
                new ModelCheck(test.get().shape(), Figure.approximate(test.get().pValue()), resolution));
    }

    boolean rejectsExponential() {
        return rejection.get().isPresent();
    }

    /**
     * Returns whether a common shape that nobody stated is in doubt, and warns if so. Its test is weak, so a winner must also be one
     * with separate shapes.
     */
    boolean doubtsCommonShape(Selection common) {
        if (options.shapes != null
                || !model.needsShape()
                || IntStream.range(0, ranking.groups().size()).noneMatch(ranking::showsShape)) {
            return false;
        }
        Optional<ShapeTest> rejected =
                ShapeTest.ofCommonShape(ranking.groups()).filter(test -> test.pValue() < COMMON_SHAPE_LEVEL);
        if (rejected.isEmpty() && !SelectionResult.isSure(common)) {
            return false;
        }
        Selection separate = ranking.withSeparateShapes();
        boolean survives =
                SelectionResult.isSure(separate) && separate.selected().equals(common.selected());
        if (rejected.isEmpty() && survives) {
            notes.assume(Note.Kind.MODEL, "The choice is as clear if each group has a shape of its own.");
            return false;
        }
        String chosen = common.selected().get(0);
        String other = separate.selected().get(0);
        notes.warn(
                Note.Kind.MODEL,
                "%s With {withShapes separate}, %s is the best with probability %s%s. If you know that they share one, give {withShapes common}.",
                rejected.map(test ->
                                "The groups' shapes differ (p = ~" + Numbers.rounded(Math.max(test.pValue(), 1e-300), 2)
                                        + "), but these figures take one for all.")
                        .orElse("The winner is clear only if the groups share a shape, which these data cannot show."),
                chosen,
                Words.percent(separate.group(chosen).probabilityBest()),
                other.equals(chosen)
                        ? ""
                        : ", and the choice is " + other + ", with "
                                + Words.percent(separate.group(other).probabilityBest()));
        return true;
    }
}
