package org.seqbayes.selection.experiment;

import java.util.Map;
import org.seqbayes.core.Figure;

/**
 * How a design does on a rig as time passes.
 *
 * @param duration the mean time to the end of the test
 * @param correctBy at some dates, the chance that the choice which would be made then is right
 * @param endedBy at the same dates, the chance that the test has ended
 */
public record Timeline(Figure duration, Map<Double, Figure> correctBy, Map<Double, Figure> endedBy) {}
