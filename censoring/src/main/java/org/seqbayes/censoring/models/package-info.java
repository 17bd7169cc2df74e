/** The likelihoods of lifetime models, and tests of those models. */
@NullMarked
package org.seqbayes.censoring.models;

import org.jspecify.annotations.NullMarked;
