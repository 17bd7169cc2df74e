package org.seqbayes.selection.analysis;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.models.LifetimeModels;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.PerGroup;
import org.seqbayes.core.support.PriorCheck;

/** The priors that a selection was given: with any earlier data added, and checked against the new data. */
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

    /** Returns each group's prior on its mean life, or none if none was stated. */
    static Map<String, Prior> ofLifetimes(Collection<String> names, SelectionOptions options, Notes notes) {
        if (options.priors.isEmpty()) {
            return Map.of();
        }
        Map<String, Prior> stated = options.priors.forAll(names);
        if (options.earlier == null) {
            return stated;
        }
        Require.that(isExponential(options), "{withEarlier} needs exponential lifetimes; leave out {withModel}");
        Map<String, Belief> before = new LinkedHashMap<>();
        stated.forEach((name, prior) -> before.put(
                name,
                prior.belief()
                        .orElseThrow(() -> Require.refusal(
                                "{withEarlier} needs an inverse-gamma prior or a mixture of them, but {withPrior} is %s",
                                prior))));
        return ImmutableMap.copyOf(
                Maps.transformValues(options.earlier.addTo(before).noting(notes::addAll), Prior::of));
    }

    /** States the worth of conjugate priors, and warns if the data, on the scale of each group's prior, contradict them. */
    static void check(Map<String, Prior> priors, boolean conjugate, Function<String, Statistic> data, Notes notes) {
        if (conjugate) {
            notes.worth(priors.values().stream()
                    .flatMap(prior -> prior.belief().stream())
                    .toList());
        }
        PriorCheck.warn(
                notes,
                Maps.toMap(priors.keySet(), data::apply),
                (name, own) -> surprise(Objects.requireNonNull(priors.get(name)), own));
    }

    private static double surprise(Prior prior, Statistic data) {
        return prior.belief()
                .map(belief -> PriorCheck.surprise(belief, data))
                .orElseGet(() -> PriorCheck.surprise(prior.density().orElseThrow(), data));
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
        return prior.density().isEmpty() && LifetimeModels.hasClock(model);
    }
}
