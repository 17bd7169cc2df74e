package org.seqbayes.censoring.models;

import java.util.Arrays;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.LaguerreRuleFactory;
import org.hipparchus.analysis.integration.gauss.LegendreRuleFactory;
import org.hipparchus.util.Pair;

/** Gaussian quadrature rules. Hipparchus's general factory would first spend a fifth of a second on decimal constants. */
final class GaussRules {
    private GaussRules() {}

    /** Returns the Gauss–Legendre rule on the interval from 0 to 1. */
    static GaussIntegrator legendre(int nodes) {
        Pair<double[], double[]> rule = new LegendreRuleFactory().getRule(nodes);
        return new GaussIntegrator(
                Arrays.stream(rule.getFirst()).map(node -> node / 2 + 0.5).toArray(),
                Arrays.stream(rule.getSecond()).map(weight -> weight / 2).toArray());
    }

    /** Returns the Gauss–Laguerre rule. */
    static GaussIntegrator laguerre(int nodes) {
        return new GaussIntegrator(new LaguerreRuleFactory().getRule(nodes));
    }
}
