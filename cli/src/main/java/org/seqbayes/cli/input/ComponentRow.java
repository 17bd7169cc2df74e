package org.seqbayes.cli.input;

import java.util.Optional;
import java.util.OptionalDouble;
import org.seqbayes.core.Belief;

/**
 * What a file of priors and costs says of one component.
 *
 * @param name the component
 * @param prior absent if the file gives none
 * @param cost of one test; absent if the file gives none
 * @deprecated use {@link org.seqbayes.core.analysis.ComponentRow}
 */
@Deprecated
public record ComponentRow(String name, Optional<Belief> prior, OptionalDouble cost) {}
