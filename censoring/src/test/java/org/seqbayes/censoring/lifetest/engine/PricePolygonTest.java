package org.seqbayes.censoring.lifetest.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.seqbayes.censoring.lifetest.engine.PricePolygon.Prices;

class PricePolygonTest {
    private final PricePolygon polygon = new PricePolygon(6, 12);

    private void assertCentre(double producer, double consumer) {
        assertThat(new double[] {polygon.centre().producer(), polygon.centre().consumer()})
                .containsExactly(new double[] {producer, consumer}, within(1e-9));
    }

    @Test
    void aCutThroughTwoCornersLeavesATriangle() {
        assertCentre(3, 6);
        polygon.cut(new Prices(3, 6), 2, 1);
        assertCentre(4, 8);
    }

    @Test
    void cutsCloseInOnThePeakOfAConcaveFunction() {
        for (int cut = 0; cut < 120; cut++) {
            Prices at = polygon.centre();
            polygon.cut(at, 3 * (5 - at.producer()) + (2 - at.consumer()), (5 - at.producer()) + (2 - at.consumer()));
        }
        assertCentre(5, 2);
    }

    @Test
    void whenNothingIsLeftTheLastPointStands() {
        polygon.cut(new Prices(7, 1), 1, 0);
        assertCentre(7, 1);
    }
}
