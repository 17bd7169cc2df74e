package org.seqbayes.selection.masked;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.seqbayes.censoring.masked.MaskedFit;

/** How a fitted model, if there is one, ranks the components at one time. */
final class FittedOrder {
    /** Fitted hazards that agree to this share are a tie. */
    private static final double TIE = 1e-6;

    private final Map<String, Double> cumulativeHazards = new LinkedHashMap<>();

    FittedOrder(Optional<MaskedFit> fit, double time) {
        for (MaskedFit.Component part : fit.map(MaskedFit::components).orElse(List.of())) {
            if (part.scale().isPresent()) {
                double shape = part.shape().map(MaskedFit.Parameter::value).orElse(1.0);
                cumulativeHazards.put(
                        part.name(), Math.pow(time / part.scale().get().value(), shape));
            } else if (part.status() == MaskedFit.Status.NO_FAILURES
                    && part.inseparableFrom().isEmpty()) {
                cumulativeHazards.put(part.name(), 0.0);
            }
        }
    }

    /** Returns whether the fit estimates both, and makes the first more reliable. */
    boolean prefers(String first, String second) {
        Double own = cumulativeHazards.get(first);
        Double other = cumulativeHazards.get(second);
        return own != null && other != null && own < other * (1 - TIE);
    }

    /** Returns the components that the fit makes more reliable than all of these. */
    List<String> aheadOf(List<String> names) {
        return cumulativeHazards.keySet().stream()
                .filter(part -> names.stream().allMatch(name -> prefers(part, name)))
                .toList();
    }
}
