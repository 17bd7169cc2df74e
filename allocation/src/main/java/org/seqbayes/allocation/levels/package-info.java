/** The posterior of a system that is tested at several levels, or has copies or parts with lifetimes. */
@NullMarked
package org.seqbayes.allocation.levels;

import org.jspecify.annotations.NullMarked;
