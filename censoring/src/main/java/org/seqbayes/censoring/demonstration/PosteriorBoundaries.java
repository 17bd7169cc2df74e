package org.seqbayes.censoring.demonstration;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.seqbayes.censoring.lifetest.AcceptanceTest;
import org.seqbayes.censoring.lifetest.Boundary;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.internal.Roots;
import org.seqbayes.core.notes.Message;

/** The sequential test that accepts or rejects as soon as the posterior allows, and rejects once it can no longer accept by its cap. */
final class PosteriorBoundaries {
    /** Each figure under the prior solves the table some thousand times, so its size is limited to a few seconds' work. */
    private static final int MOST_ROWS = 400;

    private static final double MOST_CELLS = 2e6;

    private final Specification spec;
    private final PosteriorRisks posterior;
    private final boolean passFail;
    private final double cap;

    PosteriorBoundaries(Specification spec, double cap) {
        this.spec = spec;
        this.cap = cap;
        posterior = spec.posterior.orElseThrow();
        passFail = spec.model.passFail();
    }

    AcceptanceTest test() {
        spec.requiredBad();
        Message option = Message.of(passFail ? "{maxTrials}" : "{maxTotalTime}");
        Require.that(accepts(0, cap), "%s is too short to accept even with no failure; raise it", option);
        int most = (int) (passFail ? Math.min(MOST_ROWS, MOST_CELLS / cap) : MOST_ROWS);

        if (accepts(0, 0)) {
            FixedTestSolver fixed = new FixedTestSolver(spec);
            return spec.good.isPresent() && spec.producerRisk.isPresent() ? fixed.keepingBoth() : fixed.smallest(1);
        }
        List<Boundary> rows = new ArrayList<>();
        for (int count = 0; accepts(count, cap); count++) {
            int failures = count;
            double accept = first(failures, length -> accepts(failures, length));
            double goesOn = first(failures, length -> length >= accept || !rejects(failures, length));
            // Among whole trials the last that rejects is the one before; none does if that is fewer than the failures.
            double reject = !passFail ? goesOn : goesOn > failures ? goesOn - 1 : 0;
            if (count > 0 && reject >= rows.get(count - 1).acceptAtOrAbove().orElseThrow()) {
                // This failure rejects whenever it comes, so no test reaches a later row.
                break;
            }
            Require.that(
                    count < most,
                    "a cap of %s needs over %s rows of boundaries, which is too many to average over a prior; lower %s",
                    cap,
                    most,
                    option);
            rows.add(Tables.row(
                    failures,
                    Math.max(
                            reject,
                            rows.isEmpty()
                                    ? 0
                                    : rows.get(count - 1).rejectAtOrBelow().orElse(0)),
                    accept));
        }
        return Tables.test(passFail, rows);
    }

    private boolean accepts(int failures, double length) {
        return (!passFail || failures <= length) && posterior.badAfter(failures, length) <= spec.requiredConsumerRisk();
    }

    private boolean rejects(int failures, double length) {
        return spec.producerRisk.isPresent()
                && posterior.goodAfter(failures, length) <= spec.producerRisk.getAsDouble();
    }

    private double first(int failures, DoublePredicate reached) {
        return passFail
                ? (double) Roots.firstWhole(trials -> reached.test((double) trials), failures, (long) cap)
                : Roots.first(reached, 0, cap);
    }
}
