package org.seqbayes.core.analysis;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import java.util.Optional;
import org.seqbayes.core.ControlComparison;
import org.seqbayes.core.Dependence;

/**
 * What an analysis of groups found beyond each group's own figures.
 *
 * @param dependence the model of the rows, or of the groups
 * @param control the name of the control, if one was given
 * @param versusControl how each other group stands against it
 * @since 1.2
 */
public record Comparisons(
        Dependence dependence, Optional<String> control, Map<String, ControlComparison> versusControl) {
    /** Independent groups, with no control. */
    public static final Comparisons NONE = new Comparisons(Dependence.NONE, Optional.empty(), Map.of());

    /** Copies the map. */
    public Comparisons {
        versusControl = ImmutableMap.copyOf(versusControl);
    }
}
