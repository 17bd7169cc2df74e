package org.seqbayes.core.analysis;

import java.util.Optional;
import java.util.OptionalDouble;
import org.seqbayes.core.Belief;

/**
 * What a table of priors and costs says of one component.
 *
 * @param name the component
 * @param prior absent if the table gives none
 * @param cost of one test; absent if the table gives none
 */
public record ComponentRow(String name, Optional<Belief> prior, OptionalDouble cost) {}
