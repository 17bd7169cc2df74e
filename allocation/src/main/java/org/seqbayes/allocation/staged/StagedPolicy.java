package org.seqbayes.allocation.staged;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import org.seqbayes.allocation.evaluation.MartingaleSimulator;
import org.seqbayes.allocation.fixed.BranchAndBound;
import org.seqbayes.allocation.model.BeliefState;
import org.seqbayes.allocation.model.Decision;
import org.seqbayes.allocation.model.DecisionProblem;
import org.seqbayes.allocation.model.DesignKind;
import org.seqbayes.allocation.model.Policy;
import org.seqbayes.allocation.model.Workload;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.support.Work;

/**
 * Chooses the stage sizes of the staged design. The search has its own fixed seed and amount of work, so a problem gets
 * the same design whenever it is asked for: when planned, and at every stage of the live test.
 */
public record StagedPolicy(int stages) implements Policy {
    private static final double SEARCH_WORK = Work.ofSeconds(0.2);
    private static final double FINAL_WORK = Work.ofSeconds(30);

    /** The replications of a search are a multiple of this, divided by its stages and by the effort of one stage. */
    private static final int SEARCH_REPLICATIONS = 24_000;

    /** With fewer replications than this, a search would follow noise. */
    private static final int FEWEST_REPLICATIONS = 64;

    @Override
    public String name() {
        return DesignKind.STAGED.label();
    }

    @Override
    public Workload workload(DecisionProblem problem) {
        return Workload.batches(stages, Workload.BRIEF_SEARCH);
    }

    @Override
    public Decision next(BeliefState state) {
        return prepare(state.problem(), Simulation.of(2)).next(state);
    }

    @Override
    public Policy prepare(DecisionProblem problem, Simulation settings) {
        Simulation search = settings.withSeed(Simulation.DEFAULT_SEED);
        if (!problem.isPair() || !problem.equalCosts) {
            return forSystem(problem, search);
        }
        SortedProblem sorted = SortedProblem.of(problem);
        PairStages plan = forPair(sorted.problem, search);
        return sorted.isAsListed() ? plan : plan.withSwapped(!plan.swapped);
    }

    private SystemStages forSystem(DecisionProblem problem, Simulation search) {
        int[] opening = new BranchAndBound(problem.start())
                .solve(BranchAndBound.THOROUGH)
                .tests();
        int replications = 4 * SEARCH_REPLICATIONS / (problem.effort() * stages);
        if (stages == 1 || replications < FEWEST_REPLICATIONS) {
            return new SystemStages(StageShares.usual(stages).ends(problem.budget()), opening);
        }
        Simulation simulation = search.withReplications(replications);
        SortedProblem sorted = SortedProblem.of(problem);
        int[] sortedOpening = sorted.sort(opening);
        StageShares best = StageShares.search(
                stages,
                1,
                shares -> simulate(
                        sorted.problem, new SystemStages(shares.ends(problem.budget()), sortedOpening), simulation));
        return new SystemStages(best.ends(problem.budget()), opening);
    }

    private PairStages forPair(DecisionProblem problem, Simulation search) {
        if (stages == 1) {
            return pairStages(problem, StageShares.usual(stages));
        }
        // A quick simulator affords more replications, and steps over the bumps that whole numbers of tests make.
        boolean quick = NormalPairSimulator.suits(problem);
        int replications = 8 * SEARCH_REPLICATIONS / (problem.effort() * stages);
        Simulation simulation = search.withReplications(quick ? 4L * replications : replications);
        boolean exact = pairStages(problem, StageShares.costly(stages))
                .exactRisk(problem, SEARCH_WORK, search)
                .isPresent();
        ToDoubleFunction<PairStages> risk = exact
                ? policy -> policy.exactRisk(problem, 8 * SEARCH_WORK, search).orElse(Double.POSITIVE_INFINITY)
                : policy -> simulate(problem, policy, simulation);
        PairStages best = pairStages(
                problem,
                StageShares.search(stages, quick ? 2 : 1, shares -> risk.applyAsDouble(pairStages(problem, shares))));
        if (stages == 2) {
            return best;
        }
        // The paper rounds in favour of the second component, so its start is tried with each as the second.
        PairStages rival = afterPublishedStart(problem);
        List<PairStages> finalists = List.of(best, rival, rival.withSwapped(true));
        return leastRisky(problem, finalists, search.withReplications(8L * replications));
    }

    /** Returns the first design with the least risk. The risks are exact if all can be, and otherwise all simulated. */
    private static PairStages leastRisky(DecisionProblem problem, List<PairStages> designs, Simulation simulation) {
        List<Double> risks = designs.stream()
                .map(design -> design.exactRisk(problem, FINAL_WORK, simulation))
                .takeWhile(OptionalDouble::isPresent)
                .map(OptionalDouble::getAsDouble)
                .toList();
        if (risks.size() < designs.size()) {
            risks = designs.stream()
                    .map(design -> simulate(problem, design, simulation))
                    .toList();
        }
        return designs.get(risks.indexOf(Collections.min(risks)));
    }

    private PairStages pairStages(DecisionProblem problem, StageShares shares) {
        int[] totals = Arrays.stream(shares.ends(problem.mostTests()))
                .mapToInt(end -> (int) Math.ceil(end))
                .toArray();
        return new PairStages(name(), 0, totals);
    }

    /** The paper's first two stages, then the rest as usual: provably no worse than the paper's design. */
    private PairStages afterPublishedStart(DecisionProblem problem) {
        int[] paper = new SongRekabPolicy(3, OptionalInt.empty(), OptionalInt.empty()).plan(problem).totals;
        int[] totals = new int[stages];
        totals[0] = paper[0];
        for (int i = 1; i < stages; i++) {
            totals[i] = paper[1] + (int) ((paper[2] - paper[1]) * (i - 1L) / (stages - 2));
        }
        return new PairStages(name(), 2, totals);
    }

    private static double simulate(DecisionProblem problem, Policy policy, Simulation simulation) {
        return policy.simulatedRisk(problem, simulation)
                .orElseGet(() -> new MartingaleSimulator(problem, policy).risk(simulation))
                .value();
    }
}
