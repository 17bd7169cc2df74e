package org.seqbayes.allocation;

import org.seqbayes.core.Belief;
import org.seqbayes.core.Capability;
import org.seqbayes.core.Priors;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.model.BeliefModel;

/**
 * Something that can be tested. One test is one observation: a trial, a measurement, a unit of exposure, or a unit run
 * to failure.
 *
 * @param name not blank
 * @param prior with a finite variance and a {@linkplain Capability#LINEAR_UPDATE linear update}
 * @param cost of one test, in the unit of the budget
 */
public record Component(String name, Belief prior, double cost) {
    /** Checks the component. */
    public Component {
        Require.that(!name.isBlank(), "a component needs a name");
        Require.positive("cost of component '" + name + "'", cost);
        if (BeliefModel.of(prior).isDerived()) {
            // More weight would not help such a prior, whose variance may be infinite at any weight.
            Capability.LINEAR_UPDATE.require(prior, "allocation");
        }
        Require.that(
                Double.isFinite(prior.variance()),
                "component '%s' has an infinite prior variance, so every design's risk is infinite; %s needs more weight",
                name,
                Priors.describe(prior));
        Capability.LINEAR_UPDATE.require(prior, "allocation");
    }

    /** Returns a component whose tests cost 1. */
    public static Component of(String name, Belief prior) {
        return new Component(name, prior, 1);
    }
}
