/** Reads files as people save them into typed data. */
module org.seqbayes.io {
    requires transitive org.seqbayes.censoring;
    requires com.google.common;
    requires de.siegmar.fastcsv;
    requires org.apache.commons.compress;
    requires org.dhatim.fastexcel.reader;

    exports org.seqbayes.io;
    exports org.seqbayes.io.columns;
}
