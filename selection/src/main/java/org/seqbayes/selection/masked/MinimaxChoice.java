package org.seqbayes.selection.masked;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.masked.MaskedEstimator;
import org.seqbayes.censoring.masked.MaskedLifetimes;
import org.seqbayes.censoring.masked.Snapshot;
import org.seqbayes.censoring.masked.Unreliability;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;

/**
 * The minimax choice at one time. Both lists hold more than one name only if both limits tie. They are choices, which the data need not bear out: {@link MaskedResult#separation} says what is shown.
 *
 * <pre>{@code
 * MaskedLifetimes data = MaskedLifetimes.builder(List.of("pump", "seal"))
 *         .failed(3, List.of("pump"), 2)
 *         .failed(5, List.of("seal"), 6)
 *         .failed(8, List.of("pump", "seal"), 1)
 *         .survived(10, List.of(), 20)
 *         .build();
 * List<MinimaxChoice> choices = MinimaxChoice.overTime(data, MaskedEstimator.series());
 * }</pre>
 *
 * <p>This is a low-level entry point. The analysis adds the defaults, the checks of the model and the warnings.
 *
 * @param snapshot the estimates that it rests on
 * @param selected the smallest upper limit on unreliability; of those that tie, the smallest lower limit
 * @param weakest the largest lower limit; of those that tie, the largest upper limit
 * @see org.seqbayes.selection.masked.MaskedAnalysis
 */
public record MinimaxChoice(Snapshot snapshot, List<String> selected, List<String> weakest) {
    /** The default grid looks at up to so many failure times, and shows every tenth part of them and so many changes. */
    private static final int LOOKS = 400;

    private static final int MOST_CHANGES = 15;

    /** Copies the lists. */
    public MinimaxChoice {
        selected = List.copyOf(selected);
        weakest = List.copyOf(weakest);
    }

    /** Returns the choice from some estimates. */
    public static MinimaxChoice of(Snapshot snapshot) {
        List<Unreliability> groups = snapshot.groups();
        return new MinimaxChoice(
                snapshot,
                names(least(least(groups, Unreliability::upper), Unreliability::lower)),
                names(least(least(groups, group -> -group.lower()), group -> -group.upper())));
    }

    /**
     * Returns the choices at the deciles of the distinct failure times, and where the choice changes. It looks at up to 400
     * evenly spread failure times; of more than 15 changes it keeps those that last longest.
     */
    public static List<MinimaxChoice> overTime(MaskedLifetimes data, MaskedEstimator estimator) {
        double[] failures = data.lifetimes().entries().stream()
                .filter(entry -> entry.failures() > 0)
                .mapToDouble(Lifetimes.Entry::time)
                .toArray();
        Require.that(failures.length > 0, "{at} must give the times, since nothing has failed");
        int looks = Math.min(LOOKS, failures.length);
        List<Double> times = LongStream.rangeClosed(1, looks)
                .mapToObj(look -> failures[(int) (look * failures.length / looks) - 1])
                .toList();
        List<MinimaxChoice> all =
                estimator.at(data, times).stream().map(MinimaxChoice::of).toList();
        Set<Integer> shown = new TreeSet<>();
        for (int tenth = 1; tenth < 10; tenth++) {
            shown.add((tenth * looks - 1) / 10);
        }
        changes(all).stream()
                .sorted(Comparator.comparingInt(Change::looks).reversed())
                .limit(MOST_CHANGES)
                .forEach(change -> shown.add(change.firstLook()));
        return shown.stream().map(all::get).toList();
    }

    /** A new choice, and for how many looks it lasts. */
    private record Change(int firstLook, int looks) {}

    private static List<Change> changes(List<MinimaxChoice> all) {
        int[] firstLooks = IntStream.range(1, all.size())
                .filter(look -> !all.get(look).selected.equals(all.get(look - 1).selected))
                .toArray();
        List<Change> changes = new ArrayList<>();
        for (int i = 0; i < firstLooks.length; i++) {
            int end = i + 1 < firstLooks.length ? firstLooks[i + 1] : all.size();
            changes.add(new Change(firstLooks[i], end - firstLooks[i]));
        }
        return changes;
    }

    /** Returns whether the choice is shown to have more than this reliability, at the estimates' confidence. */
    public boolean isGood(double reliability) {
        return snapshot.groups().stream()
                .filter(group -> selected.contains(group.name()))
                .allMatch(group -> group.isGood(reliability));
    }

    @Override
    public String toString() {
        return "MinimaxChoice[at " + Numbers.rounded(snapshot.time(), 5) + ", selected " + selected + ", weakest "
                + weakest + "]";
    }

    private static List<Unreliability> least(List<Unreliability> groups, ToDoubleFunction<Unreliability> score) {
        double least = groups.stream().mapToDouble(score).min().orElseThrow();
        return groups.stream()
                .filter(group -> score.applyAsDouble(group) <= least + 1e-12 * Math.abs(least))
                .toList();
    }

    private static List<String> names(List<Unreliability> groups) {
        return groups.stream().map(Unreliability::name).toList();
    }
}
