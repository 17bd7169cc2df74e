/**
 * The laws of families and lifetime models, as tests to inherit: {@link org.seqbayes.validation.FamilyContract} and
 * {@link org.seqbayes.validation.LifetimeModelContract}.
 */
@NullMarked
package org.seqbayes.validation;

import org.jspecify.annotations.NullMarked;
