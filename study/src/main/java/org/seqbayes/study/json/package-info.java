/** JSON as maps and lists. */
@NullMarked
package org.seqbayes.study.json;

import org.jspecify.annotations.NullMarked;
