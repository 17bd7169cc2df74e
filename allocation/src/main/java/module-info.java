/** System structures, allocation designs and their risk. */
module org.seqbayes.allocation {
    requires transitive org.seqbayes.core;
    requires org.apache.commons.numbers.core;
    requires org.apache.commons.numbers.gamma;
    requires hipparchus.core;

    exports org.seqbayes.allocation;
}
