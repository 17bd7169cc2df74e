package org.seqbayes.core.internal;

/**
 * Marks a belief whose quantity is all that is unknown, even where a total does not suffice. It draws its own observations, and may have no
 * law of their sum.
 */
public interface OneParameter {}
