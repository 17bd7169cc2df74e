package org.seqbayes.core.dependence;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Capability;
import org.seqbayes.core.Dependence;
import org.seqbayes.core.GaussianBelief;
import org.seqbayes.core.Mixture;
import org.seqbayes.core.Observations;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.distributions.Distributions;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.model.BeliefModel;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.notes.Refusal;
import org.seqbayes.core.support.Check;
import org.seqbayes.core.support.GroupData;
import org.seqbayes.core.support.Notes;

/** Checks that rows are independent and scatter as their family says, and notices groups that could share a prior. */
public final class RowChecks {
    private static final int MANY_GROUPS = 10;
    private static final long QUICK_DRAWS = 20_000;

    private final GroupData known;
    private final Observations rows;
    private final Belief family;
    private final Simulation simulation;
    private final Function<WiderModel, Check.Answer> answer;
    private final Notes notes;

    /** Takes the function that says what a wider model gives. */
    public RowChecks(
            GroupData known,
            Observations rows,
            Simulation simulation,
            Function<WiderModel, Check.Answer> answer,
            Notes notes) {
        this.known = known;
        this.rows = rows;
        this.simulation = simulation.withReplications(Math.min(QUICK_DRAWS, simulation.replications()));
        this.answer = answer;
        this.notes = notes;
        family = Mixture.partsOf(known.priors().values().iterator().next()).get(0);
    }

    /** Makes the checks until one fails, given whether a winner is claimed. */
    public void make(boolean claimed) {
        boolean alike = BeliefModel.familiesOf(known.priors().values()).size() == 1;
        if (rows.rows() == 0 || !alike || !family.has(Capability.MEAN_OF_OBSERVATION) || failsOnScatter()) {
            return;
        }
        if (IntStream.range(0, rows.rows()).allMatch(row -> rows.size(row) == 1)) {
            for (int factor = 0; factor < rows.factors().size() && !Check.anyFailed(notes.toList()); factor++) {
                check(factor, claimed);
            }
        }
    }

    private Check widened(Dependence.Kind kind, int factor) {
        Dependence dependence = new Dependence(
                kind,
                kind == Dependence.Kind.OVERDISPERSED
                        ? ""
                        : rows.factors().get(factor).name());
        return Check.ofModel()
                .widenedBy(
                        dependence.option(),
                        () -> answer.apply(WiderModel.of(dependence, known, rows, factor, simulation, new Notes())));
    }

    private boolean failsOnScatter() {
        if (!Scatter.suits(family)) {
            return false;
        }
        List<Collection<Clusters.Cluster>> groups = Clusters.of(rows, Optional.empty());
        if (family instanceof GaussianBelief) {
            return failsOnNoise(groups);
        }
        Scatter scatter = new Scatter(family);
        groups.forEach(scatter::add);
        Check check = widened(Dependence.Kind.OVERDISPERSED, 0)
                .failsIf(
                        scatter.pValue() < Check.LEVEL,
                        "The rows scatter %s times as widely as chance allows (%s), so these figures are too sure.",
                        Numbers.rounded(scatter.ratio(), 2),
                        Check.quote(scatter.pValue()));
        boolean few = groups.stream().anyMatch(group -> group.size() < Clusters.FEWEST);
        return (few ? check.advising("{withOverdispersed} allows for that, once each group has three rows.") : check)
                .make(notes);
    }

    /** Each group's prior states its own noise. Too little scatter is tested as well as too much. */
    private boolean failsOnNoise(List<Collection<Clusters.Cluster>> groups) {
        double statistic = 0;
        double degrees = 0;
        for (int group = 0; group < groups.size(); group++) {
            Scatter own = new Scatter(
                    Mixture.partsOf(known.prior(rows.groups().get(group))).get(0));
            own.add(groups.get(group));
            statistic += own.statistic;
            degrees += own.degrees;
        }
        if (degrees == 0) {
            return false;
        }
        double above = Distributions.gamma(degrees / 2, 2).survival(statistic);
        double pValue = 2 * Math.min(above, 1 - above);
        return Check.ofModel()
                .failsIf(
                        pValue < Check.LEVEL,
                        "The data refute the noise in {withPrior}, which is 1 unless it is given: the measurements scatter %s times as widely (%s).",
                        Numbers.rounded(Math.sqrt(statistic / degrees), 2),
                        Check.quote(pValue))
                .widenedBy(
                        Message.of("the spread unknown"),
                        () -> answer.apply(Clusters.fit(known, rows, Optional.empty(), false, simulation, new Notes())))
                .advising("Give normal:mean,sd,noise with the right noise, or leave out {withPrior}.")
                .make(notes);
    }

    /** A factor whose levels lie within groups may be clusters, and one whose levels recur across them may be blocks. */
    private void check(int place, boolean claimed) {
        Observations.Factor factor = rows.factors().get(place);
        List<Collection<Clusters.Cluster>> cells = Clusters.of(rows, Optional.of(factor));
        int count = cells.stream().mapToInt(Collection::size).sum();
        Fit ofGroups = residuals(row -> rows.group(row));
        Fit ofCells = residuals(row -> (long) factor.level(row) * cells.size() + rows.group(row));
        double level = Check.LEVEL / rows.factors().size();
        String ignore = "If it has no bearing, give {withIgnore %s}.";
        if (count == factor.levels()) {
            if (ofCells.degrees > 0 && cells.stream().allMatch(group -> group.size() >= Clusters.FEWEST)) {
                double pValue = ofGroups.against(ofCells);
                widened(Dependence.Kind.CLUSTER, place)
                        .failsIf(
                                pValue < level,
                                "Rows with the same %s are alike (%s), but these figures take them as independent.",
                                factor.name(),
                                Check.quote(pValue))
                        .orIfOnlyItUpholds(
                                claimed,
                                "The winner is clear only if rows with the same %s are independent, which these data cannot show.",
                                factor.name())
                        .advising(ignore, factor.name())
                        .make(notes);
            }
            return;
        }
        additive(factor).ifPresent(ofBlocks -> {
            double interaction = ofBlocks.against(ofCells);
            boolean clustered =
                    interaction < level / 2 && cells.stream().allMatch(group -> group.size() >= Clusters.FEWEST);
            double pValue = ofGroups.against(ofBlocks);
            Check check = clustered
                    ? widened(Dependence.Kind.CLUSTER, place)
                            .failsIf(
                                    true,
                                    "Within a group, rows with the same %s are alike (%s), but these figures take them as independent.",
                                    factor.name(),
                                    Check.quote(interaction))
                    : widened(Dependence.Kind.BLOCK, place)
                            .failsIf(
                                    pValue < level,
                                    "The groups share values of %s, which sway the results (%s), but these figures take no account of that.",
                                    factor.name(),
                                    Check.quote(pValue));
            check.advising(ignore, factor.name()).make(notes);
        });
    }

    /** A residual sum of squares. */
    private record Fit(double squares, double degrees) {
        /** Returns the p-value of the F test against a wider fit. */
        double against(Fit wider) {
            if (wider.degrees < 1 || degrees <= wider.degrees || !(squares > wider.squares)) {
                return 1;
            }
            return Distributions.beta(wider.degrees / 2, (degrees - wider.degrees) / 2)
                    .cdf(wider.squares / squares);
        }
    }

    private Optional<Fit> additive(Observations.Factor factor) {
        try {
            BlockDesign design = new BlockDesign(rows, factor);
            return Optional.of(new Fit(design.squares, design.degrees));
        } catch (Refusal noDesign) {
            return Optional.empty();
        }
    }

    /** Returns the residuals about the mean of each class of rows, by Welford's update. */
    private Fit residuals(IntToLongFunction classOfRow) {
        Map<Long, double[]> classes = new HashMap<>();
        double squares = 0;
        double count = 0;
        for (int row = 0; row < rows.rows(); row++) {
            double[] sizeAndMean = classes.computeIfAbsent(classOfRow.applyAsLong(row), key -> new double[2]);
            double gap = rows.total(row) - sizeAndMean[1];
            sizeAndMean[0] += rows.copies(row);
            sizeAndMean[1] += gap * rows.copies(row) / sizeAndMean[0];
            squares += rows.copies(row) * gap * (rows.total(row) - sizeAndMean[1]);
            count += rows.copies(row);
        }
        return new Fit(squares, count - classes.size());
    }

    /** Suggests pooling if many groups of trials, counts or measurements are no further apart than chance would put them. */
    public static void suggestPooling(GroupData known, Notes notes) {
        Collection<Sample> samples = known.samples().values();
        Belief family = known.priors().values().iterator().next();
        if (samples.size() < MANY_GROUPS || Check.anyFailed(notes.toList())) {
            return;
        }
        double squares = samples.stream()
                .mapToDouble(sample -> sample.centredSquares().orElse(0))
                .sum();
        if (BeliefModel.of(family).hasUnknownSpread() && squares > 0) {
            double degrees = samples.stream()
                    .mapToDouble(sample -> Math.max(0, sample.size() - 1))
                    .sum();
            family = Priors.normal(0, 1, Math.sqrt(squares / degrees));
        }
        if (Scatter.suits(family)) {
            Scatter between = new Scatter(family);
            between.add(samples.stream()
                    .filter(sample -> sample.size() > 0)
                    .map(Clusters.Cluster::of)
                    .toList());
            if (between.degrees > 0 && between.pValue() > 0.05) {
                notes.warn(
                        Note.Kind.MODEL,
                        "The %s groups are no further apart than chance would put them (%s), so the favourite's estimate is likely to flatter it. If they are alike, give {withPool}.",
                        samples.size(),
                        Check.quote(between.pValue()));
            }
        }
    }
}
