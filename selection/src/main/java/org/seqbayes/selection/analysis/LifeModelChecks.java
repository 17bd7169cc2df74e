package org.seqbayes.selection.analysis;

import com.google.common.base.Suppliers;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.models.EarlierLives;
import org.seqbayes.censoring.models.LifeLikelihood;
import org.seqbayes.censoring.models.LifetimeModels;
import org.seqbayes.censoring.models.Resolution;
import org.seqbayes.censoring.models.ShapeTest;
import org.seqbayes.core.Figure;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Check;
import org.seqbayes.core.support.Copyable;
import org.seqbayes.core.support.Notes;
import org.seqbayes.selection.ModelCheck;
import org.seqbayes.selection.Selection;

/** Checks what a selection assumes of the shape of lives: that it is the one stated, or that all groups share it. */
final class LifeModelChecks {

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
    void ofKnownShape(Selection selection) {
        if (weibull.isEmpty()) {
            notes.assume(
                    Note.Kind.UNAVAILABLE,
                    "The %s model is taken as given, and is not checked against the data.",
                    model.name());
        } else if (model.shape().isPresent()) {
            double shape = LifetimeModels.power(model).orElseThrow();
            ShapeTest.rejection(weibull, shape)
                    .ifPresent(test -> test.failed(shape, "so the probabilities may be far off.")
                            .widenedBy(Message.of("the shape unknown"), () -> withUnknownShape(selection))
                            .advising("Leave out {withShape} to integrate it out.")
                            .make(notes));
        } else if (!model.needsShape()) {
            // The plain test is printed beside the warning, so its figures are quoted where it agrees.
            rejection
                    .get()
                    .map(modified ->
                            plain.get().filter(ShapeTest::isSignificant).orElse(modified))
                    .ifPresent(test -> test.failed(1, "so the probabilities may be far off.")
                            .widenedBy(Message.of("{withModel weibull}"), () -> withUnknownShape(selection))
                            .advising("Use {withModel weibull}, with {withShape} if that is known.")
                            .make(notes));
        }
    }

    /** A stated prior would be on another quantity at another shape, so the wider model is tried only without one. */
    private Check.Answer withUnknownShape(Selection selection) {
        Require.that(options.priors.isEmpty(), "the prior is for a known shape");
        SelectionOptions wider = Copyable.changed(options, next -> {
            next.model = LifetimeModel.weibull();
            next.shape = null;
        });
        return JointRanking.answer(
                selection, new LifeRanking(ranking.data(), Map.of(), EarlierLives.NONE, wider).withCommonShape());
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
                    "Corrected for the few failures in each group, and at the level of 1.5 %%, the model check %s the exponential model.",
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

    /** Checks a common shape that nobody stated. Its test is weak, so a winner must also be one with separate shapes. */
    void ofCommonShape(Selection common) {
        if (options.shapes != null
                || !model.needsShape()
                || IntStream.range(0, ranking.groups().size()).noneMatch(ranking::showsShape)) {
            return;
        }
        double pValue =
                ShapeTest.ofCommonShape(ranking.groups()).map(ShapeTest::pValue).orElse(1.0);
        Check.ofModel()
                .failsIf(
                        pValue < Check.LEVEL,
                        "The groups' shapes differ (%s), but these figures take one for all.",
                        Check.quote(pValue))
                .orIfOnlyItUpholds(
                        SelectionResult.isSure(common),
                        "The winner is clear only if the groups share a shape, which these data cannot show.")
                .widenedBy(
                        Message.of("{withShapes separate}"),
                        () -> JointRanking.answer(common, ranking.withSeparateShapes()))
                .advising("If you know that they share one, give {withShapes common}.")
                .make(notes);
    }
}
