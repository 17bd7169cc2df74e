package org.seqbayes.core.dependence;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Observations;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.GroupData;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Words;

/**
 * Rows in clusters, by the sandwich estimate of a ratio (Cochran, 1977, chapter 9). With m clusters of size n and total y, a group's mean
 * p = Σy/Σn is Student's t on m − 1 degrees of freedom, with the squared scale m/(m − 1)·Σ(y − p·n)²/(Σn)². That scale never falls below
 * the family's own, since a few clusters may agree by chance.
 */
final class Clusters {
    static final int FEWEST = 3;

    /** The rows of one group at one level. */
    static final class Cluster {
        double size;
        double total;
        double copies = 1;

        static Cluster of(Sample sample) {
            Cluster cluster = new Cluster();
            cluster.size = sample.size();
            cluster.total = sample.statistic().total();
            return cluster;
        }
    }

    private Clusters() {}

    /** Returns each group's clusters. Without a factor, each row is one. */
    static List<Collection<Cluster>> of(Observations rows, Optional<Observations.Factor> factor) {
        List<Collection<Cluster>> groups = Stream.<Collection<Cluster>>generate(ArrayList::new)
                .limit(rows.groups().size())
                .toList();
        Map<Long, Cluster> known = new HashMap<>();
        for (int row = 0; row < rows.rows(); row++) {
            Cluster cluster = factor.isEmpty()
                    ? new Cluster()
                    : known.computeIfAbsent(
                            (long) factor.get().level(row) * groups.size() + rows.group(row), key -> new Cluster());
            if (cluster.size == 0) {
                groups.get(rows.group(row)).add(cluster);
            }
            double merged = factor.isPresent() ? rows.copies(row) : 1;
            cluster.size += merged * rows.size(row);
            cluster.total += merged * rows.total(row);
            cluster.copies = rows.copies(row) / merged;
        }
        return groups;
    }

    /** Fits the clusters. The scale has no floor where the family's own is in doubt. */
    static WiderModel fit(
            GroupData known,
            Observations rows,
            Optional<Observations.Factor> factor,
            boolean floored,
            Simulation simulation,
            Notes notes) {
        WiderModel.Students groups = new WiderModel.Students();
        String noun = factor.isPresent() ? "cluster" : "row";
        List<Collection<Cluster>> all = of(rows, factor);
        for (int group = 0; group < all.size(); group++) {
            String name = rows.groups().get(group);
            Collection<Cluster> clusters = all.get(group);
            double count = sum(clusters, cluster -> 1);
            Require.that(
                    count >= FEWEST,
                    "group '%s' has %s, but each group needs %s to show how they scatter",
                    name,
                    Words.count(count, noun),
                    FEWEST);
            double size = sum(clusters, cluster -> cluster.size);
            double mean = sum(clusters, cluster -> cluster.total) / size;
            double squares = sum(clusters, cluster -> Math.pow(cluster.total - mean * cluster.size, 2));
            double scale = Math.sqrt(count / (count - 1) * squares) / size;
            double least = floored ? ownScale(known.posterior(name).distribution()) : 0;
            Require.that(scale + least > 0, "the rows of group '%s' are all equal, and show no scatter", name);
            groups.add(name, (long) count, count - 1, mean, Math.max(scale, least));
        }
        notes.assume(
                Note.Kind.MODEL,
                "%s, so each mean is approximately Student's t, with a scale from the scatter between its %ss and no prior.",
                factor.map(column -> "Rows with the same " + column.name() + " are a cluster")
                        .orElse("Rows may scatter more than their family allows"),
                noun);
        return new WiderModel(JointPosterior.ofIndependent(groups.marginals(), true), groups.standIns(), simulation);
    }

    private static double ownScale(Distribution posterior) {
        return Distributions.isBellShaped(posterior) ? Distributions.scale(posterior) : Math.sqrt(posterior.variance());
    }

    private static double sum(Collection<Cluster> clusters, ToDoubleFunction<Cluster> term) {
        return clusters.stream()
                .mapToDouble(cluster -> cluster.copies * term.applyAsDouble(cluster))
                .sum();
    }
}
