package org.seqbayes.allocation.model;

import org.seqbayes.allocation.structure.DecisionDiagram;

/**
 * The risk of every fixed design from one state of knowledge. The system is multilinear in the means, so only two moments
 * of each are needed. Of component i's variance, m further tests explain the share m/(r + m) and leave the rest. Risks are built up as sums of covariances, never as a difference of second moments, so they hold their digits at 1e-18.
 * Not safe for several threads.
 */
public final class FixedDesignRisk {
    public final double[] variances;
    public final double[] weights;

    /** The system's mean, and one minus it. */
    public final double mean;

    public final double complement;

    private final DecisionDiagram diagram;
    private final double[] means;
    private final double[] complements;

    /** For each pair, the product of its nodes' mean slopes in its component. */
    private final double[] slopes;

    private final double[] scratch;

    /** For each pair, the mean product of those slopes; filled on first use. */
    private double[] products = new double[0];

    /** Takes each component's posterior mean, one minus it, variance and weight. */
    public FixedDesignRisk(
            DecisionDiagram diagram, double[] means, double[] complements, double[] variances, double[] weights) {
        this.diagram = diagram;
        this.means = means;
        this.complements = complements;
        this.variances = variances;
        this.weights = weights;
        double[] works = new double[diagram.high.length];
        double[] fails = new double[diagram.high.length];
        double[] system = diagram.means(means, complements, works, fails);
        mean = system[0];
        complement = system[1];
        for (int node = works.length - 1; node >= 0; node--) {
            int high = diagram.high[node];
            int low = diagram.low[node];
            works[node] = works[low] <= 0.5 ? works[high] - works[low] : fails[low] - fails[high];
        }
        slopes = new double[diagram.pairComponent.length];
        scratch = new double[slopes.length];
        for (int pair = 1; pair < slopes.length; pair++) {
            slopes[pair] = works[diagram.pairNodes[2 * pair]] * works[diagram.pairNodes[2 * pair + 1]];
        }
    }

    /** Returns the variance of the system's mean now. */
    public double variance() {
        covariances(variances);
        return scratch[scratch.length - 1];
    }

    /** Returns the variance expected after these further tests. */
    public double risk(int[] tests) {
        if (products.length == 0) {
            covariances(variances);
            products = new double[slopes.length];
            for (int pair = 1; pair < slopes.length; pair++) {
                products[pair] = product(pair);
            }
        }
        double[] explained = explained(tests);
        for (int pair = 1; pair < slopes.length; pair++) {
            int i = diagram.pairComponent[pair];
            scratch[pair] = blend(pair, explained[i]) + left(i, tests[i]) * products[pair];
        }
        return scratch[scratch.length - 1];
    }

    /** Returns the variance that these further tests leave in a component. */
    public double left(int component, double tests) {
        return variances[component] * weights[component] / (weights[component] + tests);
    }

    /** Returns the risk's slope in each component's leftover variance, at these tests. It never falls with more tests. */
    public double[] gradient(int[] tests) {
        return gradient(explained(tests));
    }

    /**
     * Returns the risk's slope in each component's leftover variance, given the variance explained in each. This is reverse-mode differentiation: a forward sweep
     * finds each pair's covariance, and one backward sweep from the root carries each pair's adjoint (the slope of the
     * root's covariance in its own) to its children. All the slopes together cost about two evaluations.
     */
    public double[] gradient(double[] explained) {
        covariances(explained);
        double[] gradient = new double[means.length];
        double[] adjoints = new double[slopes.length];
        adjoints[adjoints.length - 1] = 1;
        int[] children = diagram.pairChildren;
        for (int pair = slopes.length - 1; pair > 0; pair--) {
            int i = diagram.pairComponent[pair];
            double mixed = adjoints[pair] * (means[i] * complements[i] - explained[i]);
            gradient[i] += adjoints[pair] * Math.max(0, product(pair));
            adjoints[children[4 * pair]] += adjoints[pair] * (means[i] * means[i] + explained[i]);
            adjoints[children[4 * pair + 1]] += mixed;
            adjoints[children[4 * pair + 2]] += mixed;
            adjoints[children[4 * pair + 3]] += adjoints[pair] * (complements[i] * complements[i] + explained[i]);
        }
        return gradient;
    }

    /** Returns the variance that these further tests explain in each component. */
    public double[] explained(int[] tests) {
        double[] explained = new double[tests.length];
        for (int i = 0; i < tests.length; i++) {
            explained[i] = variances[i] * tests[i] / (weights[i] + tests[i]);
        }
        return explained;
    }

    /** Leaves in the working array each pair's covariance when the components vary by these amounts. */
    private void covariances(double[] spreads) {
        for (int pair = 1; pair < slopes.length; pair++) {
            double spread = spreads[diagram.pairComponent[pair]];
            scratch[pair] = blend(pair, spread) + spread * slopes[pair];
        }
    }

    /** Averages a pair's children over whether its component works in each copy of the system. */
    private double blend(int pair, double spread) {
        int i = diagram.pairComponent[pair];
        int[] children = diagram.pairChildren;
        return (means[i] * means[i] + spread) * scratch[children[4 * pair]]
                + (means[i] * complements[i] - spread)
                        * (scratch[children[4 * pair + 1]] + scratch[children[4 * pair + 2]])
                + (complements[i] * complements[i] + spread) * scratch[children[4 * pair + 3]];
    }

    /** The mean product of the slopes of a pair's two nodes, from its children's covariances. */
    private double product(int pair) {
        int[] children = diagram.pairChildren;
        return slopes[pair]
                + ((scratch[children[4 * pair]] - scratch[children[4 * pair + 1]])
                        - (scratch[children[4 * pair + 2]] - scratch[children[4 * pair + 3]]));
    }
}
