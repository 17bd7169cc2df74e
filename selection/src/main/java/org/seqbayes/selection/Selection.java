package org.seqbayes.selection;

import java.util.List;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Figure;
import org.seqbayes.core.internal.Numbers;

/**
 * The Bayes choice, and where each group stands.
 *
 * @param selected the groups with the least expected loss: more than one if they tie
 * @param groups every group, in the order given
 */
public record Selection(List<String> selected, List<Group> groups) {
    /**
     * One group's standing.
     *
     * @param name the group
     * @param posterior the distribution of the mean that is ranked
     * @param probabilityBest the posterior probability that it is the best, to 1e-6
     * @param expectedLoss the posterior expected loss of choosing it
     */
    public record Group(String name, Distribution posterior, Figure probabilityBest, Figure expectedLoss) {}

    /** Copies the lists. */
    public Selection {
        selected = List.copyOf(selected);
        groups = List.copyOf(groups);
    }

    /** Returns the group with this name. */
    public Group group(String name) {
        return groups.get(Groups.indexOf(groups.stream().map(Group::name).toList(), name));
    }

    @Override
    public String toString() {
        List<String> chances = groups.stream()
                .map(group -> group.name + "=" + Numbers.rounded(group.probabilityBest.value(), 5))
                .toList();
        return "Selection[selected=" + Groups.brief(selected) + ", probabilityBest=" + Groups.brief(chances) + "]";
    }
}
