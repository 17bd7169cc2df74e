package org.seqbayes.allocation.levels;

/** Each node's posterior mean and variance, and its covariance with the whole system. */
public final class Moments {
    final double[] means;
    final double[] complements;
    final double[] variances;
    final double[] covariances;

    Moments(int nodes) {
        means = new double[nodes];
        complements = new double[nodes];
        variances = new double[nodes];
        covariances = new double[nodes];
    }

    /** Returns the mean of a node's reliability. */
    public double mean(int node) {
        return means[node];
    }

    /** Returns one minus that mean, with all its digits. */
    public double complement(int node) {
        return complements[node];
    }

    /** Returns the variance of a node's reliability. */
    public double variance(int node) {
        return variances[node];
    }

    /** Returns the covariance of a node's reliability with that of the whole. */
    public double covariance(int node) {
        return covariances[node];
    }

    /** Returns the variance of the whole that a linear regression on one node's reliability explains. */
    public double explained(int node) {
        return variances[node] > 0 ? covariances[node] / variances[node] * covariances[node] : 0;
    }

    /** Returns whether a node's unreliability is the smaller of the two, and so the one that keeps its digits. */
    public boolean isReliable(int node) {
        return complements[node] < means[node];
    }
}
