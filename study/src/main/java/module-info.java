/** Runs any analysis over a grid of settings, into a file that survives a crash. */
module org.seqbayes.study {
    requires transitive org.seqbayes.report;
    requires com.google.common;
    requires tools.jackson.core;

    exports org.seqbayes.study;

    provides org.seqbayes.report.document.Describer with
            org.seqbayes.study.describe.StudyDescription;
}
