package org.seqbayes.allocation.staged;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.seqbayes.allocation.model.BeliefState;
import org.seqbayes.allocation.model.Decision;
import org.seqbayes.allocation.model.DecisionProblem;
import org.seqbayes.allocation.model.FactorMoments;
import org.seqbayes.allocation.model.Policy;
import org.seqbayes.allocation.model.Workload;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.support.Work;

/**
 * A staged design for two components of equal cost, whose stages end at set totals. The live design and the fast
 * engines all decide through {@link #firstPart}.
 */
final class PairStages implements Policy {
    /** Its decisions are in closed form, so any number of stages costs about what three plain ones do. */
    static final Workload WORKLOAD = Workload.batches(3, Workload.PLAIN_RULE);

    /** The work allowed for an exact risk. Each multiplication counts as a whole step, so at this limit it takes only some seconds. */
    private static final double EXACT_WORK = Work.ofSeconds(200);

    final int[] totals;

    /** How many of the stages follow Song and Rekab (2016); the rest follow the best fixed design. */
    private final int published;

    private final String name;

    /** Whether the rules take the components in reverse order. That matters only to how shares are rounded to whole tests. */
    final boolean swapped;

    PairStages(String name, int published, int... totals) {
        this(name, published, false, totals);
    }

    private PairStages(String name, int published, boolean swapped, int[] totals) {
        this.name = name;
        this.published = published;
        this.swapped = swapped;
        this.totals = totals;
    }

    /** Returns the same design, with the components taken in reverse order or as listed. */
    PairStages withSwapped(boolean swapped) {
        return new PairStages(name, published, swapped, totals);
    }

    /** Returns whether a stage, counted from 0, follows the paper. */
    boolean isPublished(int stage) {
        return stage < published;
    }

    /** Returns whether every stage follows the paper. */
    boolean isPublished() {
        return published == totals.length;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Workload workload(DecisionProblem problem) {
        return WORKLOAD;
    }

    @Override
    public OptionalDouble exactRisk(DecisionProblem problem, Simulation settings) {
        return exactRisk(problem, EXACT_WORK, settings);
    }

    /** Returns the exact risk, if the components are pass/fail and it takes no more multiplications than allowed. */
    OptionalDouble exactRisk(DecisionProblem problem, double work, Simulation settings) {
        return problem.passFail ? new PairForwardInduction(problem, this, settings).risk(work) : OptionalDouble.empty();
    }

    @Override
    public Optional<Figure> simulatedRisk(DecisionProblem problem, Simulation simulation) {
        return totals.length > 1 && NormalPairSimulator.suits(problem)
                ? Optional.of(new NormalPairSimulator(problem, this).risk(simulation))
                : Optional.empty();
    }

    /** Returns how many tests of a stage, counted from 0, go to the first component, given those made of each. */
    double firstPart(int stage, double made, double otherMade, FactorMoments first, FactorMoments second) {
        return swapped
                ? totals[stage] - made - otherMade - leadingPart(stage, otherMade, made, second, first)
                : leadingPart(stage, made, otherMade, first, second);
    }

    /** Returns the tests of a stage for the component that the rules take first. */
    private double leadingPart(int stage, double made, double otherMade, FactorMoments first, FactorMoments second) {
        double size = totals[stage] - made - otherMade;
        if (stage >= published) {
            double rest = totals[totals.length - 1] - made - otherMade;
            double part = first.bestPart(rest, second);
            return size == rest ? part : Math.floor(part * size / rest + 0.5);
        }
        if (stage == 0) {
            return size / 2;
        }
        return publishedPart(
                totals[stage], made, size, first.rootNoise() * second.size(), second.rootNoise() * first.size());
    }

    /** The paper's rule: the first component's total is its share of all, but no test is taken back. */
    static double publishedPart(double total, double made, double size, double pull, double otherPull) {
        // Without branches, loops over this run in vector instructions. The tiny term halves the total if nothing
        // pulls.
        double share = total * (pull + Double.MIN_NORMAL) / (pull + otherPull + 2 * Double.MIN_NORMAL);
        return Math.max(0, Math.min(size, Math.floor(share + 1e-9) - made));
    }

    @Override
    public Decision next(BeliefState state) {
        double first = Math.ceil(state.tests(0));
        double second = Math.ceil(state.tests(1));
        int last = totals.length - 1;
        if (first + second >= totals[last]) {
            return new Decision(new int[2], totals.length);
        }
        int each = totals[0] / 2;
        if (published > 0 && Math.min(first, second) < each && first + second < totals[1]) {
            int room = (int) (totals[last] - first - second);
            int[] tests = {(int) Math.max(0, each - first), (int) Math.max(0, each - second)};
            int leading = swapped ? 1 : 0;
            tests[leading] = Math.min(tests[leading], room);
            tests[1 - leading] = Math.min(tests[1 - leading], room - tests[leading]);
            return new Decision(tests, 1);
        }
        int stage = (int)
                Arrays.stream(totals).filter(total -> total <= first + second).count();
        int part = (int) firstPart(stage, first, second, state.factor(0), state.factor(1));
        return new Decision(new int[] {part, (int) (totals[stage] - first - second) - part}, stage + 1);
    }
}
