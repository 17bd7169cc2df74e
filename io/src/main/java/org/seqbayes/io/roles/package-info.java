/** Decides what kind of data a table holds, gives each column its role, and doubts the columns that are left over. */
@NullMarked
package org.seqbayes.io.roles;

import org.jspecify.annotations.NullMarked;
