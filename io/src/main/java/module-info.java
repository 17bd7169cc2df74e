/** Reads files as people save them into typed data. */
module org.seqbayes.io {
    requires transitive org.seqbayes.censoring;
    requires transitive java.sql;
    requires com.fasterxml.aalto;
    requires com.google.common;
    requires de.siegmar.fastcsv;
    requires java.xml;
    requires org.apache.commons.compress;

    exports org.seqbayes.io;
    exports org.seqbayes.io.columns;
}
