/** The built-in families. Not API: reach them through {@link org.seqbayes.core.Priors}. */
@NullMarked
package org.seqbayes.core.families;

import org.jspecify.annotations.NullMarked;
