package org.seqbayes.selection.analysis;

import java.util.List;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.support.Words;
import org.seqbayes.selection.optimum.OptimalDesign;
import org.seqbayes.selection.sequential.SelectionDesign;
import org.seqbayes.selection.steering.AdaptiveDesign;
import org.seqbayes.selection.steering.EqualDesign;
import org.seqbayes.selection.steering.Ocba;
import org.seqbayes.selection.steering.SuccessiveHalving;
import org.seqbayes.selection.steering.TopTwoThompson;
import org.seqbayes.selection.stopping.KimNelson;

/**
 * The built-in designs of a {@link SequentialSelection}, to run as they are or to call from a design of your own.
 *
 * <pre>{@code
 * SelectionDesign cautious = state -> state.tests(state.groups() - 1) < 5
 *         ? SelectionDesigns.equal().next(state)
 *         : SelectionDesigns.adaptive().next(state);
 * SelectionDesignPlan plan = SequentialSelection.create()
 *         .withGroups(3).withPrior(Priors.beta(1, 1)).withBudget(60)
 *         .withStrategy("cautious", cautious, SelectionStops.atProbability(0.9))
 *         .withStrategy("bold", SelectionDesigns.ocba(), SelectionStops.atLoss(0.01))
 *         .plan();
 * }</pre>
 *
 * @since 1.2
 */
public final class SelectionDesigns {
    private SelectionDesigns() {}

    /** Returns equal allocation, which tests the groups in turn. */
    public static SelectionDesign equal() {
        return new EqualDesign();
    }

    /**
     * Returns the default design. It makes the test that is expected to do the most toward the way to stop, or with none for the
     * choice (the knowledge gradient). When it is prepared, it becomes the optimum if that takes only seconds to find.
     */
    public static SelectionDesign adaptive() {
        return new AdaptiveDesign();
    }

    /** Returns the design of least expected loss for a few pass/fail groups, which is found by backward induction when it is prepared. */
    public static SelectionDesign optimal() {
        return OptimalDesign.unsolved();
    }

    /** Returns optimal computing budget allocation (Chen, Lin, Yücesan and Chick, 2000). */
    public static SelectionDesign ocba() {
        return new Ocba();
    }

    /** Returns top-two Thompson sampling (Russo, 2020). */
    public static SelectionDesign thompson() {
        return new TopTwoThompson();
    }

    /** Returns successive halving (Karnin, Koren and Somekh, 2013), which needs a budget and equal costs. */
    public static SelectionDesign halving() {
        return new SuccessiveHalving();
    }

    /** Returns the procedure of Kim and Nelson (2001), which stops by its own rule. It needs normal measurements, a guaranteed stop for its error, and an indifference. */
    public static SelectionDesign kimNelson() {
        return new KimNelson.Rounds();
    }

    /**
     * Returns the built-in design with a name, in any letter case.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static SelectionDesign named(String name) {
        List<SelectionDesign> all = List.of(equal(), adaptive(), optimal(), ocba(), thompson(), halving(), kimNelson());
        return Words.choice(Message.of("{withDesign}"), name.strip(), all, SelectionDesign::name);
    }
}
