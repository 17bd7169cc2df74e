/** The commands under {@code lifetest}, as library calls. */
@NullMarked
package org.seqbayes.censoring.demonstration;

import org.jspecify.annotations.NullMarked;
