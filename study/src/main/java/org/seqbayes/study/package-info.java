/** Any analysis over a grid of settings. Start at {@link org.seqbayes.study.Study}. */
@NullMarked
package org.seqbayes.study;

import org.jspecify.annotations.NullMarked;
