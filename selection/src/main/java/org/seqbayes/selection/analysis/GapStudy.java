package org.seqbayes.selection.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.model.BeliefModel;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Words;
import org.seqbayes.selection.experiment.Design;
import org.seqbayes.selection.experiment.Performance;
import org.seqbayes.selection.experiment.Protocol;
import org.seqbayes.selection.simulation.ExperimentSimulator;
import org.seqbayes.selection.simulation.Truth;

/** Makes a {@link StopRisk}, with about half the work of the plan that it belongs to. */
final class GapStudy {
    /** The gaps, in standard errors of a group's mean when the cap is shared equally. */
    private static final List<Double> GAPS = List.of(0.5, 1.0, 2.0, 4.0, 8.0);

    /** Near ties run long, so they are cut off at this many times the plan's mean cost. */
    private static final double LONGEST = 20;

    private static final long FEWEST_REPLICATIONS = 100;

    private final Protocol protocol;
    private final double round;
    private final double centre;
    private final OptionalDouble noise;

    GapStudy(Protocol planned, SequentialOptions options, double meanCost) {
        round = planned.round();
        protocol = planned.withBudget(
                Math.min(planned.budget(), Numbers.significant(LONGEST * Math.max(round, meanCost), 1)));
        DoubleStream means = options.means.isEmpty()
                ? planned.groups().stream().mapToDouble(group -> group.prior().mean())
                : options.means.stream().mapToDouble(mean -> mean);
        centre = means.average().orElseThrow();
        noise = options.noise == null ? BeliefModel.of(prior()).typicalSpread() : OptionalDouble.of(options.noise);
    }

    private Belief prior() {
        return protocol.groups().get(0).prior();
    }

    /** Takes the plan's simulation, and the work of one of its replications. */
    StopRisk run(Strategy strategy, Simulation planned, double plannedWork, Notes notes) {
        List<Double> gaps = gaps();
        ExperimentSimulator tied = simulator(0);
        Design ready = strategy.design().prepare(tied.start(), planned);
        double each = tied.work(ready) * (gaps.size() + 1);
        double affordable = (double) planned.replications() * plannedWork / 2 / each;
        Simulation simulation = planned.withReplications(Math.min(
                planned.replications(),
                Math.max(Math.min(FEWEST_REPLICATIONS, ExperimentSimulator.usualReplications(each)), (long)
                        Numbers.significant(affordable, 2))));
        List<StopRisk.AtGap> rows = new ArrayList<>();
        for (double gap : gaps) {
            Performance performance = simulator(gap).performance(ready, simulation);
            rows.add(new StopRisk.AtGap(
                    gap, performance.wrongStop(), performance.reachesCap(), performance.expectedTests()));
        }
        notes.assume(
                Note.Kind.SIMULATION,
                "The figures by true gap put one group, at random, ahead of the rest, around a mean of %s%s. Each rests on %s runs, cut off at a budget of %s.",
                centre,
                noise.isPresent() ? " with a standard deviation of " + Words.of(noise.getAsDouble()) : "",
                simulation.replications(),
                protocol.budget());
        Figure winner =
                tied.performance(ready, simulation).reachesCap().times(-1).plus(1);
        return new StopRisk(strategy.name(), protocol.budget(), simulation.replications(), winner, rows);
    }

    /** Returns gaps that matter, and that keep the means within their range. */
    private List<Double> gaps() {
        double sd = noise.orElseGet(() -> Math.sqrt(prior().observationVariance(centre)));
        double unit = sd / Math.sqrt(Math.max(1, protocol.budget() / round));
        if (!(unit > 0 && Double.isFinite(unit))) {
            return List.of();
        }
        double room = noise.isPresent()
                ? Double.POSITIVE_INFINITY
                : Math.min(
                        centre - prior().distribution().lowest(),
                        prior().distribution().highest() - centre);
        return GAPS.stream()
                .map(multiple -> protocol.indifference() + multiple * Numbers.significant(unit, 1))
                .filter(gap -> gap / 2 < room)
                .toList();
    }

    private ExperimentSimulator simulator(double gap) {
        List<Double> means =
                new ArrayList<>(Collections.nCopies(protocol.groups().size() - 1, centre - protocol.sign() * gap / 2));
        means.add(centre + protocol.sign() * gap / 2);
        return new ExperimentSimulator(protocol, Truth.inAnyOrder(means, noise));
    }
}
