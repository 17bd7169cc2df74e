/** Lifetimes whose causes are partly known, and their estimators. */
@NullMarked
package org.seqbayes.censoring.masked;

import org.jspecify.annotations.NullMarked;
