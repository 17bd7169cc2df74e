/** The standard distributions, for counts and shapes beyond the reach of Commons Statistics. Not API. */
@NullMarked
package org.seqbayes.core.distributions;

import org.jspecify.annotations.NullMarked;
