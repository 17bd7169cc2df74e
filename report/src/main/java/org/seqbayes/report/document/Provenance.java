package org.seqbayes.report.document;

/**
 * How a page came to be.
 *
 * @param title its heading
 * @param maker a sentence for its foot
 * @param command shown under that sentence; empty if there was none
 */
public record Provenance(String title, String maker, String command) {}
