/** The laws that every family must obey, as tests to inherit: {@link org.seqbayes.validation.FamilyContract}. */
@NullMarked
package org.seqbayes.validation;

import org.jspecify.annotations.NullMarked;
