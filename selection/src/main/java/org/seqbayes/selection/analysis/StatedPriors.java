package org.seqbayes.selection.analysis;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.censoring.models.EarlierLives;
import org.seqbayes.censoring.models.LifePrior;
import org.seqbayes.censoring.models.LifetimeModels;
import org.seqbayes.core.Belief;
import org.seqbayes.core.analysis.EarlierData;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.PerGroup;

/** The priors that a selection was given, with any earlier data added. */
final class StatedPriors {
    private StatedPriors() {}

    /** Returns each group's prior, and states it. */
    static PerGroup<Belief> ofBeliefs(
            PerGroup<Belief> stated, Collection<String> names, SelectionOptions options, Notes notes) {
        Map<String, Belief> before = stated.forAll(names);
        Map<String, Belief> priors =
                options.earlier == null ? before : options.earlier.addTo(before).noting(notes::addAll);
        notes.priors(priors);
        if (!options.priors.isEmpty() || options.earlier != null) {
            notes.worth(priors.values());
        }
        return new PerGroup<>(stated.option(), Optional.empty(), priors, List.of());
    }

    /** Returns each group's prior on its lives, or none if none was stated. Earlier data are part of it where it stays conjugate. */
    static Map<String, Prior> ofLifetimes(Collection<String> names, SelectionOptions options, Notes notes) {
        if (options.priors.isEmpty()) {
            return Map.of();
        }
        LifePrior.explain(options.priors.values(), options.lifeEstimand(), notes);
        Map<String, Prior> stated = options.priors
                .map(prior -> LifePrior.resolve(prior, options.lifetimes(), options.lifeEstimand()))
                .forAll(names);
        if (options.earlier == null || !staysConjugate(options)) {
            return stated;
        }
        Map<String, Belief> before = Maps.transformValues(stated, Prior::conjugateBelief);
        return ImmutableMap.copyOf(
                Maps.transformValues(options.earlier.addTo(before).noting(notes::addAll), Prior::of));
    }

    private static boolean staysConjugate(SelectionOptions options) {
        return isExponential(options)
                && options.priors.values().stream()
                        .allMatch(prior -> prior.density().isEmpty());
    }

    /** Reads the earlier lives that {@link #ofLifetimes} leaves out of the priors. */
    static EarlierLives earlierLives(Collection<String> names, SelectionOptions options, Notes notes) {
        EarlierData earlier = options.earlier;
        if (earlier == null || staysConjugate(options)) {
            return EarlierLives.NONE;
        }
        if (!(earlier.source() instanceof DataSource source)) {
            throw Require.refusal("{withEarlier} needs single lifetimes under this model or prior");
        }
        return EarlierLives.of(earlier, source.inspections(), names, notes);
    }

    /** Returns the conjugate priors and their mixtures, if they are on the mean life itself. */
    static Map<String, Belief> onMeanLife(Map<String, Prior> priors, SelectionOptions options) {
        Map<String, Belief> beliefs = new LinkedHashMap<>();
        if (isExponential(options)) {
            priors.forEach((name, prior) -> prior.belief().ifPresent(belief -> beliefs.put(name, belief)));
        }
        return beliefs;
    }

    private static boolean isExponential(SelectionOptions options) {
        return options.lifetimes().equals(LifetimeModel.exponential());
    }

    /** Returns whether a prior is on the mean on a model's clock. Any other is on the mean life. */
    static boolean isConjugate(Prior prior, LifetimeModel model) {
        return prior.belief().isPresent() && LifetimeModels.hasClock(model);
    }
}
