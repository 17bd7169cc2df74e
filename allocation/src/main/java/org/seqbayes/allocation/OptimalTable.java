package org.seqbayes.allocation;

import java.util.Arrays;
import java.util.BitSet;
import org.seqbayes.core.Simulation;
import org.seqbayes.core.internal.Parallel;
import org.seqbayes.core.internal.Require;

/** The optimal design by plain backward induction, with every decision kept so that it can be followed at any truth. */
final class OptimalTable implements Design {
    /** About a budget of 300 at equal costs. */
    static final double MAX_STATES = 3.6e8;

    final double risk;

    private final Lattice lattice;

    /** By m and n, and then by x and y: whether to test the second component. */
    private final BitSet[][] second;

    private final String name;

    OptimalTable(String name, Problem problem, Simulation settings) {
        this.name = name;
        lattice = new Lattice(problem.start());
        Require.that(
                lattice.states <= MAX_STATES,
                "budget %s is too large to follow the optimal design at stated true values; the limit is about 300 tests",
                problem.budget());
        Risks risks = new Risks(lattice, settings);
        second = new BitSet[lattice.most.length][];
        Arrays.setAll(second, m -> new BitSet[lattice.most[m] + 1]);
        for (int made = lattice.depth; made >= 0; made--) {
            for (int m = 0; m <= Math.min(made, second.length - 1); m++) {
                if (made - m <= lattice.most[m]) {
                    decide(risks, m, made - m);
                }
            }
            Parallel.checkpoint(settings, lattice.depth - made + 1, lattice.depth + 1);
        }
        risk = risks.arrays[0][risks.row(0, 0)];
    }

    private void decide(Risks risks, int m, int n) {
        second[m][n] = new BitSet((m + 1) * (n + 1));
        for (int x = 0; x <= m && (n < lattice.most[m] || lattice.allowsFirst(m, n)); x++) {
            for (int y = 0; y <= n; y++) {
                second[m][n].set(x * (n + 1) + y, risks.decide(m, x, n, y));
            }
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Batch next(State state) {
        int m = (int) state.tests(0);
        int n = (int) state.tests(1);
        int[] tests = new int[2];
        if (m < lattice.most.length && (n < lattice.most[m] || lattice.allowsFirst(m, n))) {
            long x = Math.round(Lattice.oriented(state, 0).successes() - lattice.first.successes());
            long y = Math.round(Lattice.oriented(state, 1).successes() - lattice.second.successes());
            tests[second[m][n].get((int) (x * (n + 1) + y)) ? 1 : 0] = 1;
        }
        return new Batch(tests, m + n + 1);
    }
}
