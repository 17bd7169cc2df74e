package org.seqbayes.validation.theorems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.seqbayes.censoring.lifetest.LifeTest;
import org.seqbayes.censoring.lifetest.Requirement;
import org.seqbayes.censoring.lifetest.Rig;
import org.seqbayes.censoring.lifetest.SequentialPlan;
import org.seqbayes.censoring.lifetest.TimeLimitedTest;
import org.seqbayes.censoring.lifetest.TotalTimeTest;
import org.seqbayes.core.internal.Quadrature;

class EpsteinTest extends Cases {
    @Property(seed = "1953")
    void thePlansBehaveAsHeShows(@ForAll("random") RandomGenerator random) {
        int rejectAt = 1 + random.nextInt(25);
        int units = rejectAt + random.nextInt(30);
        double stop = between(random, 0.1, 2);
        double life = between(random, 0.3, 5);
        Rig plain = new Rig(units, false);
        TotalTimeTest a = new TotalTimeTest(rejectAt, units * stop);
        TimeLimitedTest b = TimeLimitedTest.of(plain, rejectAt, stop);
        TimeLimitedTest c = TimeLimitedTest.of(new Rig(units, true), rejectAt, stop);
        for (LifeTest test : List.of(
                a,
                b,
                c,
                SequentialPlan.wald(new Requirement(2, 1, 0.1, 0.1), 5 + units * stop)
                        .test())) {
            assertThat(test.acceptProbability(life * between(random, 1.01, 3)))
                    .isGreaterThanOrEqualTo(test.acceptProbability(life) - 1e-14);
            assertThat(new double[] {
                        test.acceptProbability(1e-9), test.acceptProbability(1e15), test.expectedFailures(1e15)
                    })
                    .containsExactly(new double[] {0, 1, 0}, within(1e-9));
        }
        assertThat(c.acceptProbability(life)).isCloseTo(a.acceptProbability(life), within(1e-12));
        assertThat(c.expectedFailures(life)).isCloseTo(a.expectedFailures(life), within(1e-11));

        double lastFailure =
                IntStream.range(0, rejectAt).mapToDouble(i -> 1.0 / (units - i)).sum();
        assertThat(new double[] {
                    a.expectedTime(plain, 1e-9) / 1e-9,
                    b.expectedTime(1e-9) / 1e-9,
                    c.expectedTime(1e-9) / 1e-9,
                    b.expectedFailures(1e-9)
                })
                .containsExactly(
                        new double[] {lastFailure, lastFailure, (double) rejectAt / units, rejectAt}, within(1e-9));
        assertThat(new double[] {a.expectedTime(plain, 1e10), b.expectedTime(1e10), c.expectedTime(1e10)})
                .containsExactly(new double[] {stop, stop, stop}, within(1e-6));

        // Equation (18), against the integral of the waiting time's distribution.
        assertThat(Quadrature.integrate(time -> 1 - c.endedBy(time, life), 1e-10, 0, Math.nextDown(stop)))
                .isCloseTo(life * c.expectedFailures(life) / units, withinPercentage(1e-6));
    }
}
