/** The contract kit for new families. */
module org.seqbayes.validation {
    requires transitive net.jqwik.api;
    requires transitive org.seqbayes.core;

    exports org.seqbayes.validation;

    opens org.seqbayes.validation;
}
