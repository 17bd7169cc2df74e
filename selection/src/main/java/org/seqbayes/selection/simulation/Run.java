package org.seqbayes.selection.simulation;

import java.util.ArrayList;
import java.util.List;
import org.seqbayes.censoring.models.Spell;
import org.seqbayes.censoring.models.TrueLives;
import org.seqbayes.core.Population;
import org.seqbayes.core.internal.Require;
import org.seqbayes.selection.Loss;
import org.seqbayes.selection.experiment.Arm;
import org.seqbayes.selection.experiment.Design;
import org.seqbayes.selection.experiment.Experiment;
import org.seqbayes.selection.experiment.Protocol;
import org.seqbayes.selection.experiment.Step;
import org.seqbayes.selection.experiment.StoppingRule;
import org.seqbayes.selection.sequential.SelectionDesign;

/**
 * One simulated experiment. Without slots it makes a batch at a time, and takes all its results. On a rig it follows the calendar: it
 * fills the free slots, and waits until a unit fails or is taken off.
 */
final class Run {
    /** From so many tests of a group in one batch, their total is drawn. */
    private static final int FEWEST_IN_A_TOTAL = 16;

    final Experiment experiment;
    final Population[] populations;
    private final Design design;
    private final StoppingRule rule;
    private final int[] batch;
    private final Lots lots;

    /** The lives of each group's running units, in the order in which they started. */
    private final List<List<Double>> lives = new ArrayList<>();

    long tests;
    double now;
    boolean ruleMet;

    /** Takes a prepared design, and an experiment of its own. */
    Run(Experiment experiment, Design design, Population[] populations) {
        this.experiment = experiment;
        this.design = design;
        this.populations = populations;
        rule = design.stopUnder(experiment.protocol.stop());
        batch = new int[experiment.protocol.batch()];
        lots = Lots.of(experiment);
        for (int group = 0; group < populations.length && experiment.protocol.isOfLifetimes(); group++) {
            lives.add(new ArrayList<>());
            for (Spell unit : experiment.arm(group).running()) {
                lives.get(group)
                        .add(
                                populations[group] instanceof TrueLives any
                                        ? any.beyond(unit.to())
                                        : unit.to() + populations[group].next());
            }
        }
    }

    /** Asks the rule. Units that are on test are paid for, so a price never ends the test while any run. */
    boolean stops() {
        ruleMet = experiment.stopsBy(rule) && !(experiment.protocol.stop().price() > 0 && experiment.awaited() > 0);
        return ruleMet;
    }

    /** Makes the next tests and takes results, and returns whether there were any. A calendar is shown the run at each of its dates. */
    boolean advance(Calendar calendar) {
        if (!experiment.protocol.rig().hasSlots()) {
            int before = experiment.awaited();
            int chosen =
                    lots.grow() || (batch.length >= FEWEST_IN_A_TOTAL * populations.length && experiment.takesTotals())
                            ? testInLots()
                            : testSingly();
            tests += chosen;
            boolean others = before > 0;
            if (others) {
                takeAwaited();
            }
            return chosen > 0 || others;
        }
        boolean tooDear = experiment.protocol.stop().price() > 0 && experiment.stopsBy(rule);
        tests += tooDear ? 0 : experiment.chooseBatch(design, new int[experiment.room()]);
        if (experiment.awaited() == 0 || experiment.timeLeft() <= 0) {
            return false;
        }
        waitForAUnit(calendar);
        return true;
    }

    private int testSingly() {
        int chosen = experiment.chooseBatch(design, batch);
        for (int i = 0; i < chosen; i++) {
            experiment.observe(batch[i], populations[batch[i]].next());
        }
        return chosen;
    }

    /** Makes at least a batch, if the budget allows, and takes each group's results as one sample. */
    private int testInLots() {
        int[] counts = new int[populations.length];
        int chosen = 0;
        while (chosen < batch.length && !experiment.isExhausted()) {
            experiment.charge(Step.DECISION);
            int group = experiment.choose(design);
            if (group == SelectionDesign.STOP) {
                break;
            }
            int lot = lots.grow() ? lots.size(experiment, design, group, chosen) : 1;
            experiment.commit(group, lot, batch.length > 1);
            counts[group] += lot;
            chosen += lot;
        }
        for (int group = 0; group < counts.length; group++) {
            if (counts[group] == 1) {
                experiment.observe(group, populations[group].next());
            } else if (counts[group] > 1) {
                experiment.observeAll(group, counts[group], populations[group]);
            }
        }
        return chosen;
    }

    /** Takes every result that is still awaited. */
    void takeAwaited() {
        for (int group = 0; group < populations.length; group++) {
            Arm arm = experiment.arm(group);
            for (int unit = arm.running().size() - 1; unit >= 0; unit--) {
                double life = lives.get(group).remove(unit);
                double off = arm.comesOffAt(arm.running().get(unit).to());
                experiment.end(group, unit, Math.min(life, off), life < off);
                if (unit == 0) {
                    experiment.refresh();
                }
            }
            while (arm.awaited() > 0) {
                experiment.observe(group, populations[group].next());
            }
        }
    }

    private void waitForAUnit(Calendar calendar) {
        experiment.pass(0);
        double censorAt = experiment.protocol.rig().censorAt();
        double wait = experiment.timeLeft();
        for (int group = 0; group < populations.length; group++) {
            List<Spell> units = experiment.arm(group).running();
            for (int unit = 0; unit < units.size(); unit++) {
                if (unit == lives.get(group).size()) {
                    lives.get(group).add(populations[group].next());
                }
                wait = Math.min(
                        wait,
                        Math.min(lives.get(group).get(unit), censorAt)
                                - units.get(unit).to());
            }
        }
        Require.that(Double.isFinite(wait), "a simulated life overflows; give {withDeadline} or {withCensorAt}");
        double until = now + wait;
        while (calendar.nextLook() < until) {
            pass(calendar.nextLook() - now);
            experiment.refresh();
            calendar.look(this);
        }
        // Rounding must leave no sliver of time before the deadline.
        pass(until >= experiment.protocol.rig().deadline() * (1 - 1e-12) ? experiment.timeLeft() : until - now);
        for (int group = 0; group < populations.length; group++) {
            for (int unit = lives.get(group).size() - 1; unit >= 0; unit--) {
                double life = lives.get(group).get(unit);
                double end = Math.min(life, censorAt);
                if (end - experiment.arm(group).running().get(unit).to() <= 1e-12 * (end + now)) {
                    lives.get(group).remove(unit);
                    experiment.end(group, unit, end, life < censorAt);
                }
            }
        }
        experiment.refresh();
    }

    private void pass(double time) {
        experiment.pass(time);
        now = experiment.timeLeft() > 0 ? now + time : experiment.protocol.rig().deadline();
    }

    /** Returns whether it has ended for want of budget or time. */
    boolean isCapped() {
        return !ruleMet && experiment.isExhausted(design) && (experiment.awaited() == 0 || experiment.timeLeft() <= 0);
    }

    int choice() {
        return ruleMet ? experiment.protocol.stop().choice(experiment) : experiment.choice(design);
    }

    /** The share of a choice that is right, and its mean loss. */
    record Score(double right, double loss) {}

    /** Scores the choice that would be made now. Groups that tie for it share it. */
    Score score() {
        Protocol protocol = experiment.protocol;
        double best = Double.NEGATIVE_INFINITY;
        for (Population population : populations) {
            best = Math.max(best, protocol.sign() * population.mean());
        }
        int choice = choice();
        int tied = 0;
        double right = 0;
        double loss = 0;
        for (int group = 0; group < populations.length; group++) {
            if (group == choice || (!ruleMet && ties(group, choice))) {
                double gap = best - protocol.sign() * populations[group].mean();
                right += protocol.isRight(gap) ? 1 : 0;
                loss += protocol.loss().at(gap);
                tied++;
            }
        }
        return new Score(right / tied, loss / tied);
    }

    private boolean ties(int group, int choice) {
        return experiment.merit(group) == experiment.merit(choice)
                && (experiment.protocol.loss().equals(Loss.LINEAR)
                        || experiment.variance(group) == experiment.variance(choice))
                && design.mayChoose(experiment, group);
    }
}
