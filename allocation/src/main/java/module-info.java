/** System structures, allocation designs and their risk. */
module org.seqbayes.allocation {
    requires transitive org.seqbayes.core;
    requires com.google.common;
    requires org.apache.commons.numbers.gamma;

    exports org.seqbayes.allocation;
    exports org.seqbayes.allocation.analysis;
}
