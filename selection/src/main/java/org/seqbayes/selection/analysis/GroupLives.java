package org.seqbayes.selection.analysis;

import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.fit.Fit;
import org.seqbayes.censoring.fit.LifeDistribution;
import org.seqbayes.censoring.models.LifetimeModels;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.support.Words;

/** The ages of each group's units, and the model by which a {@link SelectionAnalysis} compared them: what a probability plot needs. */
public final class GroupLives {
    private record Parts(Map<String, Inspections> data, LifetimeModel model, Optional<LifetimeFindings.Shape> shape) {}

    private final Parts parts;

    /** The model has its shape, the one stated or the posterior mean, unless each group has its own. */
    GroupLives(Map<String, Inspections> data, LifetimeModel model, Optional<LifetimeFindings.Shape> shape) {
        parts = new Parts(ImmutableMap.copyOf(data), model, shape);
    }

    /** Returns each group's data, as censored for the analysis. */
    public Map<String, Inspections> data() {
        return parts.data;
    }

    /** Returns the common shape, if it was unknown. */
    public Optional<LifetimeFindings.Shape> shape() {
        return parts.shape;
    }

    /** Returns whether each group was given a shape of its own. */
    public boolean hasSeparateShapes() {
        return parts.model.needsShape();
    }

    /** Returns the model, if it is a straight line on some probability plot. */
    public Optional<LifeDistribution> distribution() {
        return Arrays.stream(LifeDistribution.values())
                .filter(known -> Words.name(known).equals(parts.model.name()))
                .findAny();
    }

    /** Returns a group's likeliest such line, at the common shape if there is one, if its data bound its lives on both sides. */
    public Optional<Fit> fit(String group) {
        Require.that(data().containsKey(group), "no group is named '%s'; the groups are %s", group, data().keySet());
        Inspections own = Objects.requireNonNull(data().get(group));
        return distribution()
                .flatMap(known -> hasSeparateShapes()
                        ? Fit.of(known, own)
                        : Fit.withShape(known, own, parts.model.shape().orElse(1)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GroupLives that && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    @Override
    public String toString() {
        return "Lives of " + data().size() + " groups, taken as " + LifetimeModels.describe(parts.model);
    }
}
