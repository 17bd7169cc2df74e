/** The command line. */
module org.seqbayes.cli {
    requires transitive org.seqbayes.censoring;
    requires org.seqbayes.io;
    requires org.seqbayes.report;
    requires org.seqbayes.study;
    requires com.google.common;
    requires info.picocli;
    requires me.tongfei.progressbar;

    exports org.seqbayes.cli.input;

    opens org.seqbayes.cli.command to
            info.picocli;
    opens org.seqbayes.cli.command.allocate to
            info.picocli;
    opens org.seqbayes.cli.command.common to
            info.picocli;
    opens org.seqbayes.cli.command.lifetest to
            info.picocli;
    opens org.seqbayes.cli.command.posterior to
            info.picocli;
    opens org.seqbayes.cli.command.select to
            info.picocli;
}
