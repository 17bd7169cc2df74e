/** Plans that demonstrate a mean life or a reliability. */
@NullMarked
package org.seqbayes.censoring.lifetest;

import org.jspecify.annotations.NullMarked;
