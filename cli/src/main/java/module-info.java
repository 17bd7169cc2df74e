/** The command line, and the file readers that analysis code can use too. */
module org.seqbayes.cli {
    requires transitive org.seqbayes.censoring;
    requires org.seqbayes.allocation;
    requires org.seqbayes.selection;
    requires de.siegmar.fastcsv;
    requires info.picocli;
    requires me.tongfei.progressbar;
    requires org.apache.commons.compress;
    requires org.dhatim.fastexcel.reader;
    requires tools.jackson.core;

    exports org.seqbayes.cli.input;

    opens org.seqbayes.cli.command to
            info.picocli;
}
