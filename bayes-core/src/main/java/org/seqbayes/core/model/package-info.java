/** What procedures ask of a belief beyond its public interface, with a general answer to each question. Not API. */
@NullMarked
package org.seqbayes.core.model;

import org.jspecify.annotations.NullMarked;
