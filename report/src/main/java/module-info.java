/** Writes any result as text, JSON, CSV or HTML. */
module org.seqbayes.report {
    requires transitive org.seqbayes.allocation;
    requires transitive org.seqbayes.selection;
    requires com.google.common;
    requires de.siegmar.fastcsv;
    requires tools.jackson.core;

    exports org.seqbayes.report;
}
