package org.seqbayes.selection.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seqbayes.core.Distribution;
import org.seqbayes.core.Figure;
import org.seqbayes.core.dependence.JointPosterior;
import org.seqbayes.core.dependence.WiderModel;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.Note;
import org.seqbayes.core.support.Check;
import org.seqbayes.core.support.Notes;
import org.seqbayes.core.support.Words;
import org.seqbayes.selection.BayesRule;
import org.seqbayes.selection.Goal;
import org.seqbayes.selection.Loss;
import org.seqbayes.selection.Selection;
import org.seqbayes.selection.ranking.Leaders;
import org.seqbayes.selection.ranking.SimulatedMaximum;

/** Ranks groups whose posteriors depend on one another: by quadrature within each part of a mixture, or else from draws. */
final class JointRanking {
    private static final double TIE = 1e-9;

    private JointRanking() {}

    static Selection of(WiderModel model, BayesRule rule) {
        JointPosterior joint = model.joint();
        List<String> names = joint.names();
        List<Distribution> marginals = List.copyOf(joint.marginals().values());
        int sign = signOf(rule.goal());
        Require.that(
                !rule.loss().equals(Loss.SQUARED)
                        || marginals.stream().noneMatch(law -> Double.isInfinite(law.variance())),
                "{withLoss squared} has no expectation with so few blocks or clusters");
        List<Figure> chances;
        List<Figure> losses;
        if (joint.parts().isEmpty()) {
            SimulatedMaximum draws = new SimulatedMaximum(joint.draws(model.simulation()), sign);
            chances = draws.probabilities();
            losses = draws.expectedLosses(gap -> gap > 0 ? rule.loss().at(gap) : 0);
        } else {
            double[][] sums = new double[2][names.size()];
            for (JointPosterior.Part part : joint.parts()) {
                List<Selection.Group> given = rule.selectAmong(part.laws()).groups();
                for (int group = 0; group < names.size(); group++) {
                    sums[0][group] +=
                            part.share() * given.get(group).probabilityBest().value();
                    sums[1][group] +=
                            part.share() * given.get(group).expectedLoss().value();
                }
            }
            chances = Arrays.stream(sums[0])
                    .mapToObj(chance -> joint.integrated(Math.min(1, chance)))
                    .toList();
            losses = Arrays.stream(sums[1]).mapToObj(joint::integrated).toList();
        }
        double[] merits = IntStream.range(0, names.size())
                .mapToDouble(group -> rule.loss().equals(Loss.LINEAR)
                        ? sign * marginals.get(group).mean()
                        : -losses.get(group).value())
                .toArray();
        return new Selection(
                Arrays.stream(Leaders.of(merits, rule.loss().equals(Loss.LINEAR) ? Leaders.TIE : TIE))
                        .mapToObj(names::get)
                        .toList(),
                IntStream.range(0, names.size())
                        .mapToObj(group -> new Selection.Group(
                                names.get(group), marginals.get(group), chances.get(group), losses.get(group)))
                        .toList());
    }

    static int signOf(Goal goal) {
        return goal == Goal.LARGEST ? 1 : -1;
    }

    /** Returns the probability that a group is short of the best by no more than a margin. */
    static Figure within(WiderModel model, Goal goal, int group, double margin) {
        return new SimulatedMaximum(model.joint().draws(model.simulation()), signOf(goal))
                .expectedLoss(group, gap -> gap > margin ? 0 : 1);
    }

    /** Returns what a wider model makes of a choice. */
    static Check.Answer answer(Selection narrow, Selection wide) {
        String chosen = narrow.selected().get(0);
        String other = wide.selected().get(0);
        Message words = Words.message(
                "%s is the best with probability %s%s",
                chosen,
                Words.percent(wide.group(chosen).probabilityBest()),
                wide.selected().contains(chosen)
                        ? ""
                        : ", and the choice is " + other + ", with "
                                + Words.percent(wide.group(other).probabilityBest()));
        return new Check.Answer(
                words, SelectionResult.isSure(wide) && wide.selected().equals(narrow.selected()));
    }

    /** Notes how the figures were found. */
    static void explain(WiderModel model, BayesRule rule, Notes notes) {
        boolean drawn = model.joint().parts().isEmpty();
        notes.assume(
                Note.Kind.METHOD,
                "The choice has the least expected %s loss; probabilities and losses %s.",
                rule.loss().name(),
                drawn ? "come from draws of all groups together" : "are integrated");
        if (drawn) {
            notes.simulation(model.simulation());
        }
    }
}
