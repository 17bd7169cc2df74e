package org.seqbayes.selection.masked;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.seqbayes.censoring.masked.MaskedEstimator;
import org.seqbayes.censoring.masked.MaskedFit;
import org.seqbayes.censoring.masked.Snapshot;
import org.seqbayes.censoring.masked.Unreliability;
import org.seqbayes.core.internal.Require;

/**
 * Which parts the data tell apart at one time. One part is shown to be more reliable than another when its upper limit
 * on the chance of failing is below the other's lower limit, and no fitted model ranks them the other way.
 *
 * @param moreReliableThan for each part, in the order of the data, the parts that it is shown to beat
 */
public record Separation(Map<String, List<String>> moreReliableThan) {
    /** Copies the map. */
    public Separation {
        moreReliableThan = ImmutableMap.copyOf(Maps.transformValues(moreReliableThan, List::copyOf));
    }

    static Separation of(Snapshot snapshot, MaskedEstimator estimator, Optional<MaskedFit> fit) {
        FittedOrder fitted = new FittedOrder(fit, snapshot.time());
        Map<String, List<String>> beaten = new LinkedHashMap<>();
        for (Unreliability part : snapshot.groups()) {
            beaten.put(
                    part.name(),
                    snapshot.groups().stream()
                            .filter(other -> isBelow(part, other, estimator.isSeries()))
                            .map(Unreliability::name)
                            .filter(other -> !fitted.prefers(other, part.name()))
                            .toList());
        }
        return new Separation(beaten);
    }

    /** Limits for samples are centred between the masking bounds, so each is first moved out to its own bound. */
    private static boolean isBelow(Unreliability part, Unreliability other, boolean series) {
        if (part.lower() == part.upper() || other.lower() == other.upper()) {
            return false; // Limits with no width say nothing of the error.
        }
        double masking = series ? 0 : (part.upperCdf() - part.lowerCdf() + other.upperCdf() - other.lowerCdf()) / 2;
        return part.upper() + masking < other.lower();
    }

    /** Returns the parts that this one is shown to beat. */
    public List<String> beatenBy(String part) {
        List<String> beaten = moreReliableThan.get(part);
        if (beaten == null) {
            throw Require.refusal("there is no part '%s' among %s", part, moreReliableThan.keySet());
        }
        return beaten;
    }

    /** Returns the part that is shown to beat every other, if there is one. */
    public Optional<String> mostReliable() {
        return only(part -> beatenBy(part).size());
    }

    /** Returns the part that every other is shown to beat, if there is one. */
    public Optional<String> weakest() {
        return only(part -> moreReliableThan.values().stream()
                .filter(beaten -> beaten.contains(part))
                .count());
    }

    private Optional<String> only(ToLongFunction<String> count) {
        int others = moreReliableThan.size() - 1;
        return moreReliableThan.keySet().stream()
                .filter(part -> others > 0 && count.applyAsLong(part) == others)
                .findFirst();
    }
}
