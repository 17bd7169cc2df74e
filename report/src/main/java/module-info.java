/** Writes any result as text, JSON, CSV or HTML. */
@SuppressWarnings("module") // The module of the qualified export is built later.
module org.seqbayes.report {
    requires transitive org.seqbayes.allocation;
    requires transitive org.seqbayes.selection;
    requires com.google.common;
    requires de.siegmar.fastcsv;
    requires tools.jackson.core;

    exports org.seqbayes.report;
    exports org.seqbayes.report.document to
            org.seqbayes.study;

    uses org.seqbayes.report.document.Describer;
}
