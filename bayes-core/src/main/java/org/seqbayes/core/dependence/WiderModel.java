package org.seqbayes.core.dependence;

import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Capability;
import org.seqbayes.core.Dependence;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.core.Observations;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.model.BeliefModel;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.DefaultPriors;
import org.seqbayes.core.support.Estimands;
import org.seqbayes.core.support.GroupData;
import org.seqbayes.core.support.Notes;

/**
 * A model in which rows, or groups, depend on one another.
 *
 * @param joint the posterior of the groups' means
 * @param standIns independent priors and data whose posteriors are, or resemble, its marginals; designs steer by them
 * @param simulation the draws of any figure that needs them
 */
public record WiderModel(JointPosterior joint, GroupData standIns, Simulation simulation) {
    private static final long MOST_DRAWS = 400_000;

    /** Returns the usual number of draws, which is less where each takes a posterior that must be integrated. */
    public static long draws(GroupData known) {
        double work = BeliefModel.of(known.priors().values().iterator().next()).work();
        long usual = Math.min(MOST_DRAWS, Estimands.usualDraws(known.samples().size()));
        return Math.max(2000, (long) Numbers.significant((double) usual / work, 1));
    }

    /** Fits the dependence that a user stated, and notes what it assumes. The priors only name the family. */
    public static WiderModel stated(
            Dependence dependence,
            GroupData known,
            Observations rows,
            boolean priorStated,
            Simulation simulation,
            Notes notes) {
        if (priorStated) {
            notes.warn(
                    Note.Kind.PRIOR,
                    "With %s, {withPrior} only names the kind of data; what it says of the means is not used.",
                    dependence.option());
        }
        return of(dependence, known, rows, 0, simulation, notes);
    }

    /** Fits a dependence, with the factor in some place among those of the rows. */
    static WiderModel of(
            Dependence dependence, GroupData known, Observations rows, int factor, Simulation simulation, Notes notes) {
        Belief family = known.priors().values().iterator().next();
        BeliefModel.requireOneFamily(known.priors().values());
        if (dependence.kind() == Dependence.Kind.POOL) {
            return new Pooling(known).fit(simulation, notes);
        }
        Require.that(
                family.has(Capability.MEAN_OF_OBSERVATION) && !(family instanceof LifetimeBelief),
                "%s needs measurements, trials or counts, whose groups are compared by their means",
                dependence.option());
        Require.that(
                rows.rows() > 0,
                "%s needs rows that each sum several trials, or count events; for single results, give {withCluster}",
                dependence.option());
        Require.that(
                rows.groups().equals(List.copyOf(known.samples().keySet())),
                "%s needs rows of every group",
                dependence.option());
        return switch (dependence.kind()) {
            case BLOCK -> new BlockDesign(rows, rows.factors().get(factor)).fit(family, simulation, notes);
            case CLUSTER -> Clusters.fit(known, rows, Optional.of(rows.factors().get(factor)), true, simulation, notes);
            default -> Clusters.fit(known, rows, Optional.empty(), true, simulation, notes);
        };
    }

    /** Collects groups whose means are Student's t, as flat priors and samples that have those posteriors. */
    static final class Students {
        private final Map<String, Sample> samples = new LinkedHashMap<>();
        private final Map<String, Belief> priors = new LinkedHashMap<>();

        /** Takes the blocks or clusters that a group is worth, which are its tests. */
        void add(String group, long tests, double degrees, double centre, double scale) {
            long size = Math.min(tests, (long) degrees + 1);
            double sd = scale * Math.sqrt((double) size);
            double borrowed = degrees - (double) (size - 1);
            samples.put(group, Sample.ofSummary(size, centre, size > 1 ? sd : 0));
            priors.put(group, DefaultPriors.forMeasurementsWithBorrowedSpread(borrowed, borrowed * sd * sd));
        }

        GroupData standIns() {
            return new GroupData(samples, priors);
        }

        Map<String, Distribution> marginals() {
            return Maps.toMap(
                    samples.keySet(), group -> standIns().posterior(group).distribution());
        }
    }
}
