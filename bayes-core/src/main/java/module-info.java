/** Conjugate families, sufficient statistics, posteriors and reproducible parallel simulation. */
@SuppressWarnings("module") // The modules of the qualified exports are built later.
module org.seqbayes.core {
    requires transitive org.apache.commons.statistics.distribution;
    requires transitive org.jspecify;
    requires com.google.common;
    requires ejml.core;
    requires ejml.ddense;
    requires org.apache.commons.numbers.gamma;
    requires org.apache.commons.numbers.rootfinder;
    requires org.apache.commons.rng.api;
    requires org.apache.commons.rng.core;
    requires org.apache.commons.rng.sampling;
    requires hipparchus.core;

    exports org.seqbayes.core;
    exports org.seqbayes.core.analysis;
    exports org.seqbayes.core.exponential;
    exports org.seqbayes.core.notes;
    exports org.seqbayes.core.model to
            org.seqbayes.allocation,
            org.seqbayes.censoring,
            org.seqbayes.io,
            org.seqbayes.report,
            org.seqbayes.selection,
            org.seqbayes.validation;
    exports org.seqbayes.core.distributions to
            org.seqbayes.allocation,
            org.seqbayes.censoring,
            org.seqbayes.io,
            org.seqbayes.report,
            org.seqbayes.selection,
            org.seqbayes.validation;
    exports org.seqbayes.core.internal to
            org.seqbayes.allocation,
            org.seqbayes.censoring,
            org.seqbayes.cli,
            org.seqbayes.io,
            org.seqbayes.report,
            org.seqbayes.selection,
            org.seqbayes.study,
            org.seqbayes.validation;
    exports org.seqbayes.core.dependence to
            org.seqbayes.censoring,
            org.seqbayes.io,
            org.seqbayes.selection;
    exports org.seqbayes.core.precision to
            org.seqbayes.allocation,
            org.seqbayes.selection;
    exports org.seqbayes.core.support to
            org.seqbayes.allocation,
            org.seqbayes.censoring,
            org.seqbayes.cli,
            org.seqbayes.io,
            org.seqbayes.report,
            org.seqbayes.selection,
            org.seqbayes.study;

    uses org.seqbayes.core.Family;
    uses org.seqbayes.core.internal.BuiltIn;

    provides org.seqbayes.core.Family with
            org.seqbayes.core.families.BetaBinomial,
            org.seqbayes.core.families.NormalNormal,
            org.seqbayes.core.families.GammaPoisson,
            org.seqbayes.core.families.ExponentialLifetimes,
            org.seqbayes.core.families.NormalGamma;
    provides org.seqbayes.core.internal.BuiltIn with
            org.seqbayes.core.families.BetaBinomial,
            org.seqbayes.core.families.NormalNormal,
            org.seqbayes.core.families.GammaPoisson,
            org.seqbayes.core.families.ExponentialLifetimes,
            org.seqbayes.core.families.NormalGamma;
}
