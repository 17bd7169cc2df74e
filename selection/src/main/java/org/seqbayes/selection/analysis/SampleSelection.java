package org.seqbayes.selection.analysis;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.seqbayes.censoring.data.DataSource;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Dependence;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Estimand;
import org.seqbayes.core.Observations;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.Comparisons;
import org.seqbayes.core.analysis.Quantity;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.dependence.JointPosterior;
import org.seqbayes.core.dependence.RowChecks;
import org.seqbayes.core.dependence.WiderModel;
import org.seqbayes.core.distributions.SimulatedLaw;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.model.BeliefModel;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Check;
import org.seqbayes.core.support.DefaultPriors;
import org.seqbayes.core.support.Estimands;
import org.seqbayes.core.support.GroupData;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.PerGroup;
import org.seqbayes.core.support.PriorCheck;
import org.seqbayes.core.support.ReadAs;
import org.seqbayes.selection.Selection;
import org.seqbayes.selection.ranking.OwnData;

/** One selection from data that update a belief: pass/fail trials, counts, measurements, or those of a family of the user's own. */
final class SampleSelection {
    /** A group that is the best with a smaller probability counts as ruled out. */
    private static final double RULED_OUT = 0.2;

    private final SelectionOptions options;
    private final Optional<Estimand> estimand;
    private final boolean flat;
    private final Notes notes = new Notes();
    private final GroupData known;
    private final Map<String, Belief> posteriors;
    private final Observations rows;
    private final Simulation simulation;

    /** Takes each group's prior, stated or usual; none for measurements with flat priors. */
    SampleSelection(DataSource data, SelectionOptions options, PerGroup<Belief> priors) {
        this.options = options;
        estimand = options.estimand();
        flat = priors.isEmpty();
        Reading<Map<String, Sample>> reading =
                flat ? ReadAs.MEASUREMENTS.from(data::samples) : data.samples(priors.values(), priors::get);
        Map<String, Sample> samples = reading.noting(notes::addAll);
        Set<String> names = samples.keySet();
        SelectionNotes.requireGroups(data, names);
        // A wider model states its own priors and assumptions.
        Notes told = isIndependent() ? notes : new Notes();
        known = flat
                ? GroupData.withoutPrior(samples, told)
                : new GroupData(
                        samples,
                        StatedPriors.ofBeliefs(priors, names, options, told).forAll(names));
        rows = data.observations(flat ? List.of(ReadAs.MEASUREMENTS.member()) : priors.values());
        simulation = options.simulation.simulation(WiderModel.draws(known));
        if (options.priors.isEmpty() && isIndependent()) {
            known.requireExposure();
        }
        posteriors = Maps.toMap(names, known::posterior);
    }

    private boolean isIndependent() {
        return options.dependence.kind() == Dependence.Kind.NONE;
    }

    SelectionResult run() {
        return isIndependent() ? ofIndependentRows() : ofWiderModel();
    }

    private SelectionResult ofWiderModel() {
        Require.that(estimand.isEmpty(), "%s compares groups by their means alone", options.dependence.option());
        Require.that(options.earlier == null, "%s takes no {withEarlier}", options.dependence.option());
        WiderModel model =
                WiderModel.stated(options.dependence, known, rows, !options.priors.isEmpty(), simulation, notes);
        Selection selection = JointRanking.of(model, options.rule);
        JointRanking.explain(model, options.rule, notes);
        Belief any = posteriors.values().iterator().next();
        return result(selection, model.joint(), false)
                .withBeliefs(BeliefModel.of(any).estimandName(), Map.of());
    }

    private SelectionResult result(Selection selection, JointPosterior joint, boolean restsOnPrior) {
        Belief any = posteriors.values().iterator().next();
        boolean presumed =
                SelectionNotes.presumesDirection(options.goalStated || estimand.isPresent(), any, rows, notes);
        Comparisons comparisons = options.compare(joint, simulation.replications(), notes);
        return new SelectionResult(
                        options.rule,
                        selection,
                        restsOnPrior,
                        Quantity.of(any),
                        known.statistics(),
                        Optional.empty(),
                        notes.toList())
                .withComparisons(comparisons, presumed);
    }

    private SelectionResult ofIndependentRows() {
        if (!options.priors.isEmpty() || options.earlier != null) {
            PriorCheck.warn(notes, known);
        }
        Belief any = posteriors.values().iterator().next();
        String name =
                estimand.map(Estimand::name).orElseGet(() -> BeliefModel.of(any).estimandName());
        Selection selection = estimand.isEmpty() && !BeliefModel.of(any).isSimulated() ? ofBeliefs() : ofLaws(name);
        boolean restsOnPrior = doubts(selection);
        // The wider models compare means, and so say nothing of a choice by another estimand.
        Function<WiderModel, Check.Answer> answer = model -> {
            Require.that(estimand.isEmpty(), "the groups are not ranked by their means");
            return JointRanking.answer(selection, JointRanking.of(model, options.rule));
        };
        new RowChecks(known, rows, simulation, answer, notes).make(SelectionResult.isSure(selection) && !restsOnPrior);
        if (options.priors.isEmpty() && estimand.isEmpty()) {
            RowChecks.suggestPooling(known, notes);
        }
        Map<String, Distribution> laws = selection.groups().stream()
                .collect(ImmutableMap.toImmutableMap(Selection.Group::name, Selection.Group::posterior));
        return result(selection, JointPosterior.ofIndependent(laws, false), restsOnPrior)
                .withBeliefs(name, flat || estimand.isPresent() ? Map.of() : known.priors());
    }

    private Selection ofBeliefs() {
        Selection selection = options.rule.select(posteriors);
        SelectionNotes.rounding(notes, posteriors.values(), options.rule.goal());
        SelectionNotes.method(notes, options.rule);
        return selection;
    }

    private Selection ofLaws(String name) {
        BeliefModel.requireOneFamily(posteriors.values());
        Simulation draws = options.simulation.simulation(Estimands.usualDraws(posteriors.size()));
        Map<String, Distribution> laws = ImmutableMap.copyOf(Maps.transformValues(
                posteriors,
                posterior -> SimulatedLaw.under(
                        estimand.map(BeliefModel.of(posterior)::law).orElseGet(posterior::distribution), draws)));
        Selection selection = options.rule.selectAmong(laws);
        Estimands.explain(notes, estimand.stream().toList());
        if (laws.values().stream()
                .anyMatch(law -> law instanceof SimulatedLaw simulated && simulated.isHeavyTailed())) {
            Estimands.warnOfHeavyTail(notes, name);
        }
        if (laws.values().stream().filter(SampleSelection::underflows).count() > 1) {
            notes.warn(
                    Note.Kind.METHOD,
                    "In several groups the %s is often too near the end of its range to tell them apart, so the probabilities count those draws as ties. Rank by {withPercentile} instead.",
                    name);
        }
        if (laws.values().stream().anyMatch(SimulatedLaw.class::isInstance)) {
            notes.assume(
                    Note.Kind.METHOD,
                    "Groups are independent. The choice has the least expected %s loss; probabilities and losses come from draws of the posteriors.",
                    options.rule.loss().name());
            notes.simulation(draws);
        } else {
            SelectionNotes.method(notes, options.rule);
        }
        return selection;
    }

    private static boolean underflows(Distribution law) {
        return law instanceof SimulatedLaw simulated
                && Double.isFinite(law.highest() - law.lowest())
                && Arrays.stream(simulated.draws()).filter(draw -> draw == 0).count() > simulated.draws().length / 100;
    }

    /** Warns of reasons to doubt the choice, and returns whether it rests on the prior. */
    private boolean doubts(Selection selection) {
        Belief prior = known.prior(selection.selected().get(0));
        // The likeliest means say nothing of another estimand. Without a prior, only the spreads can put a worse one
        // first.
        Map<String, Statistic> compared = flat || estimand.isPresent()
                ? Maps.filterKeys(known.statistics(), selection.selected().get(0)::equals)
                : known.equivalents();
        PriorReliance reliance =
                new PriorReliance(compared, Quantity.of(prior) == Quantity.MEAN_LIFE, options.rule.goal());
        BitSet placed = estimand.isPresent()
                ? outweighed(selection)
                : reliance.placedByPrior(
                        selection,
                        group -> ownData(selection.groups().get(group).name()));
        return SelectionNotes.doubts(notes, selection, reliance, Optional.of(prior), placed);
    }

    private OwnData ownData(String group) {
        return OwnData.of(known.prior(group), Objects.requireNonNull(posteriors.get(group)));
    }

    /**
     * An estimand of several parameters has no likelihood of its own. So a group that is chosen or ruled out counts as placed by its prior
     * if that weighs more than its data, or lends it the other groups' spread.
     */
    private BitSet outweighed(Selection selection) {
        BitSet placed = new BitSet();
        for (int place = 0; place < selection.groups().size(); place++) {
            Selection.Group group = selection.groups().get(place);
            BeliefModel prior = BeliefModel.of(known.prior(group.name()));
            boolean borrows = prior.isFlat() && !prior.belief().equals(DefaultPriors.forMeasurements());
            boolean decided = selection.selected().contains(group.name())
                    || group.probabilityBest().value() < RULED_OUT;
            placed.set(
                    place,
                    decided
                            && (borrows
                                    || prior.belief().weight()
                                            > known.sample(group.name()).size()));
        }
        return placed;
    }
}
