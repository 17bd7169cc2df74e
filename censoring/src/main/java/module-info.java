/** Censored and masked lifetimes, their estimators, and life-test plans. */
@SuppressWarnings("module") // The module of the qualified export is built later.
module org.seqbayes.censoring {
    requires transitive org.seqbayes.core;
    requires org.apache.commons.numbers.gamma;
    requires com.google.common;
    requires ejml.core;
    requires ejml.ddense;
    requires hipparchus.core;
    requires hipparchus.optim;

    exports org.seqbayes.censoring;
    exports org.seqbayes.censoring.data;
    exports org.seqbayes.censoring.demonstration;
    exports org.seqbayes.censoring.fit;
    exports org.seqbayes.censoring.lifetest;
    exports org.seqbayes.censoring.masked;
    exports org.seqbayes.censoring.models to
            org.seqbayes.selection;

    uses org.seqbayes.censoring.LifetimeModel;
}
