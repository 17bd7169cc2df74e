/** The contract kit for new families and lifetime models. */
module org.seqbayes.validation {
    requires transitive net.jqwik.api;
    requires transitive org.seqbayes.censoring;
    requires transitive org.seqbayes.core;
    requires org.seqbayes.allocation;
    requires org.seqbayes.selection;

    exports org.seqbayes.validation;

    opens org.seqbayes.validation;
}
