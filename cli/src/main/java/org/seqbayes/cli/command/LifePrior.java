package org.seqbayes.cli.command;

import java.util.Locale;
import java.util.Optional;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.LogUniformDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Words;
import org.seqbayes.selection.LifeModel;

/**
 * A prior as {@code select best} takes it: of any registered family, or one of a few densities on a mean life.
 *
 * @param belief absent for a density
 * @param exponential the model of exponential lifetimes with this prior; absent if it is not for lifetimes
 */
record LifePrior(String words, Optional<Belief> belief, Optional<LifeModel> exponential) {
    static LifePrior of(Belief belief) {
        return new LifePrior(
                Priors.describe(belief),
                Optional.of(belief),
                belief instanceof LifetimeBelief lives ? Optional.of(LifeModel.exponential(lives)) : Optional.empty());
    }

    static LifePrior parse(String spec) {
        String[] parts = spec.strip().toLowerCase(Locale.ROOT).split("[:,]", -1);
        if (!parts[0].matches("lognormal|uniform|log-uniform")) {
            return of(Priors.parse(spec));
        }
        boolean lognormal = parts[0].equals("lognormal");
        String[] names = lognormal ? new String[] {"median", "log-sd"} : new String[] {"lowest", "highest"};
        Require.that(parts.length == 3, "prior '%s' must be written %s:%s,%s", spec, parts[0], names[0], names[1]);
        String firstName = "the " + names[0] + " of prior '" + spec + "'";
        String secondName = "the " + names[1] + " of prior '" + spec + "'";
        double first = Numbers.parse(firstName, parts[1]);
        double second = Require.above(secondName, Numbers.parse(secondName, parts[2]), lognormal ? 0 : first);
        Distribution density = Distribution.of(
                lognormal
                        ? LogNormalDistribution.of(Math.log(Require.positive(firstName, first)), second)
                        : parts[0].equals("uniform")
                                ? UniformContinuousDistribution.of(Require.nonNegative(firstName, first), second)
                                : LogUniformDistribution.of(Require.positive(firstName, first), second));
        return new LifePrior(
                Words.fill("%s (%s %s, %s %s)", parts[0], names[0], first, names[1], second),
                Optional.empty(),
                Optional.of(LifeModel.exponential(density)));
    }

    LifetimeBelief conjugate() {
        return belief.filter(LifetimeBelief.class::isInstance)
                .map(LifetimeBelief.class::cast)
                .orElseThrow(() -> new IllegalArgumentException("--prior must be inverse-gamma here, but is " + words));
    }
}
