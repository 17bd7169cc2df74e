package org.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.LifetimeModel;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.lifetest.Rig;
import org.seqbayes.censoring.lifetest.TimeLimitedTest;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.selection.LifeModel;

/** At shape 2 and a mean life of π/2 times m, a unit outlasts the time 1 with probability m²/(1 + m²). */
class LogLogisticInUseTest {
    private final LifetimeModel model = LifetimeModel.named("log-logistic").withShape(2);

    @Test
    void worksInATimeLimitedTest() {
        TimeLimitedTest test = TimeLimitedTest.of(new Rig(3, false), 1, 1).withModel(model);
        assertEquals(0.8 * 0.8 * 0.8, test.acceptProbability(Math.PI), 1e-12);
    }

    /** With m uniform from 0 to 1, one survivor leaves it the mean (1 − ln 2)/2 over 1 − π/4. */
    @Test
    void worksWithCensoredData() {
        LifeModel lot = LifeModel.of(
                model, Prior.parse("uniform:0," + Math.PI / 2).density().orElseThrow());
        double mean = lot.meanLife(Lifetimes.builder().survived(1, 1).build()).mean();
        assertEquals(Math.PI / 4 * (1 - Math.log(2)) / (1 - Math.PI / 4), mean, 1e-9);
    }
}
