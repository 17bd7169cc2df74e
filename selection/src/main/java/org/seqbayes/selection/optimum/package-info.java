/** The optimal sequential selection among a few pass/fail groups, and its exact figures. */
@NullMarked
package org.seqbayes.selection.optimum;

import org.jspecify.annotations.NullMarked;
