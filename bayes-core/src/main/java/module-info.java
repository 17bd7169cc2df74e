/** Conjugate families, sufficient statistics, posteriors and reproducible parallel simulation. */
@SuppressWarnings("module") // The modules that "internal" is exported to are built later.
module org.seqbayes.core {
    requires transitive org.apache.commons.statistics.distribution;
    requires transitive org.jspecify;
    requires org.apache.commons.numbers.gamma;
    requires org.apache.commons.numbers.rootfinder;
    requires org.apache.commons.rng.api;
    requires org.apache.commons.rng.core;
    requires org.apache.commons.rng.sampling;
    requires hipparchus.core;

    exports org.seqbayes.core;
    exports org.seqbayes.core.internal to
            org.seqbayes.allocation,
            org.seqbayes.censoring,
            org.seqbayes.cli,
            org.seqbayes.selection,
            org.seqbayes.validation;

    uses org.seqbayes.core.Family;

    provides org.seqbayes.core.Family with
            org.seqbayes.core.families.BetaBinomial,
            org.seqbayes.core.families.NormalNormal,
            org.seqbayes.core.families.GammaPoisson,
            org.seqbayes.core.families.ExponentialLifetimes;
}
