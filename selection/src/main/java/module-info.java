/** Bayes, early, sequential, minimax and classical selection. */
module org.seqbayes.selection {
    requires transitive org.seqbayes.censoring;
    requires com.google.common;
    requires org.apache.commons.numbers.gamma;

    exports org.seqbayes.selection;
    exports org.seqbayes.selection.analysis;
    exports org.seqbayes.selection.race;
    exports org.seqbayes.selection.sequential;
    exports org.seqbayes.selection.masked;
}
