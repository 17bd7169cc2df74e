package org.seqbayes.censoring.lifetest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SequentialPlanTest {
    /** A standard plan for mean lives 2 and 1 at nominal risks of 20 %. */
    private static final String STANDARD =
            "0::2.8 1::4.18 2:0.7:5.58 3:2.08:6.96 4:3.46:8.34 5:4.86:9.74 6:6.24:9.74 7:7.62:9.74 8:9.74:";

    private static SequentialTest table(String text) {
        List<Boundary> rows = new ArrayList<>();
        for (String row : text.split(" ", -1)) {
            String[] cells = row.split(":", -1);
            rows.add(new Boundary(Integer.parseInt(cells[0]), limit(cells[1]), limit(cells[2])));
        }
        return SequentialTest.of(rows);
    }

    private static OptionalDouble limit(String cell) {
        return cell.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(cell));
    }

    @Test
    void aTableMatchesSciPyAndThePhysicalTest() {
        SequentialTest test = table(STANDARD);
        assertThat(test.acceptProbability(1)).isCloseTo(0.224965387363, within(1e-11));
        assertThat(test.expectedTotalTime(2)).isCloseTo(4.82220529138, within(1e-10));
        assertThat(SequentialTest.of(test.boundaries()).boundaries()).hasSize(9).isEqualTo(test.boundaries());
        for (Rig rig : List.of(new Rig(9, false), new Rig(3, true))) {
            Bench.confirm(test, rig, 1.4, r -> 1.4 * r.nextExponential(), 9, test.expectedTime(rig, 1.4), 9, 1);
        }
        assertThat(test.rejectProbability(1e-4)).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1::2",
                "0::2 0::3",
                "0::2 1::1",
                "0::2 1:1:",
                "0::2 1:2: 2:3:4",
                "0::2 1:4:3",
                "0:1:2",
                "0::3 1:2:3 2:1:3"
            })
    void badTablesAreRefused(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> table(text));
    }

    /** The last figure is the standard plan's mean expected total time. */
    @ParameterizedTest
    @CsvSource({"0.2231,0.225,9.74,4.27133625", "0.1283,0.1282,20.6,8.95312964"})
    void beatsTheStandardPlansAtTheirOwnRisks(double producer, double consumer, double cap, double standard) {
        SequentialPlan plan = SequentialPlan.shortest(new Requirement(2, 1, producer, consumer), cap);
        assertThat(plan.meanExpectedTotalTime()).isLessThan(0.99 * standard);
        assertThat(plan.risks().producerRisk()).isBetween(producer - 1e-6, producer);
        assertThat(plan.risks().consumerRisk()).isBetween(consumer - 1e-6, consumer);
        assertThat(plan.test().maxTotalTime()).isLessThanOrEqualTo(cap);
    }

    /** At an optimum, any small change that keeps both risks changes the time by a second-order amount. */
    @Test
    void noBoundaryCanBeImproved() {
        Requirement need = new Requirement(3000, 1000, 0.1, 0.15);
        SequentialPlan plan = SequentialPlan.shortest(need, 9000);
        double[] first = effect(need, plan, 0, false);
        double[] second = effect(need, plan, 3, true);
        for (double[] third : List.of(effect(need, plan, 1, false), effect(need, plan, 4, true))) {
            double determinant = first[0] * second[1] - first[1] * second[0];
            double a = (third[0] * second[1] - third[1] * second[0]) / determinant;
            double b = (first[0] * third[1] - first[1] * third[0]) / determinant;
            assertThat(a * first[2] + b * second[2]).isCloseTo(third[2], within(1e-3 * Math.abs(third[2])));
        }
    }

    private static double[] effect(Requirement need, SequentialPlan plan, int row, boolean reject) {
        List<Boundary> rows = new ArrayList<>(plan.test().boundaries());
        Boundary old = rows.get(row);
        rows.set(
                row,
                new Boundary(
                        row,
                        reject ? OptionalDouble.of(old.rejectAtOrBelow().orElseThrow() + 0.01) : old.rejectAtOrBelow(),
                        OptionalDouble.of(old.acceptAtOrAbove().orElseThrow() + (reject ? 0 : 0.01))));
        SequentialPlan moved = SequentialPlan.of(need, SequentialTest.of(rows));
        return new double[] {
            moved.risks().producerRisk() - plan.risks().producerRisk(),
            moved.risks().consumerRisk() - plan.risks().consumerRisk(),
            moved.meanExpectedTotalTime() - plan.meanExpectedTotalTime()
        };
    }

    @ParameterizedTest
    @CsvSource({"1.5,0.1,0.1", "20,0.2,0.2", "5,0.01,0.3", "1.3,0.45,0.4", "3,0.0001,0.001"})
    void everyPlanKeepsItsRisksAndIsAValidTable(double ratio, double producer, double consumer) {
        Requirement need = new Requirement(ratio * 1e-6, 1e-6, producer, consumer);
        TotalTimeTest fixed = FixedPlan.shortestTotalTime(need).best().test();
        SequentialPlan plan = SequentialPlan.shortest(need, SequentialPlan.defaultMaxTotalTime(need));
        assertThat(need.isMetBy(SequentialTest.of(plan.test().boundaries()))).isTrue();
        double fixedTime = (fixed.expectedTotalTime(need.goodLife()) + fixed.expectedTotalTime(need.badLife())) / 2;
        assertThat(plan.meanExpectedTotalTime()).isLessThan(fixedTime * (fixed.rejectAt() > 3 ? 0.8 : 1.000001));
    }

    @Test
    void aShortCapIsRefusedWithOneThatWorks() {
        Requirement need = new Requirement(2, 1, 0.1, 0.1);
        String message = catchThrowable(() -> SequentialPlan.shortest(need, 5)).getMessage();
        double least = Double.parseDouble(message.split(" ", -1)[5]);
        assertThat(need.isMetBy(SequentialPlan.shortest(need, least).test())).isTrue();
        assertThatIllegalArgumentException().isThrownBy(() -> SequentialPlan.shortest(need, 0.9999 * least));
    }

    @Test
    void capsAndWaldsLinesFollowTheTimeUnit() {
        Requirement need = new Requirement(200, 100, 0.2, 0.2);
        assertThat(SequentialPlan.wald(need, 1000)
                        .test()
                        .boundaries()
                        .get(3)
                        .acceptAtOrAbove()
                        .orElseThrow())
                .isCloseTo(1000 * Math.log(2), within(1e-10));
        // Seven failures keep both risks, and the 80 % point of chi-squared with 14 degrees of freedom is 18.151.
        assertThat(SequentialPlan.defaultMaxTotalTime(need)).isCloseTo(1.5 * 100 * 18.151 / 2, within(0.05));
    }

    /** With lives 2 and 1 and risks of 20 %, Wald's lines are (k ± 2)·2·log 2: the standard plan before rounding. */
    @Test
    void waldsTestHasHisLines() {
        SequentialTest wald =
                SequentialPlan.wald(new Requirement(2, 1, 0.2, 0.2), 10).test();
        assertThat(wald.rejectAt()).isEqualTo(8);
        assertThat(wald.boundaries().get(3).rejectAtOrBelow().orElseThrow()).isCloseTo(2 * Math.log(2), within(1e-12));
        assertThat(wald.boundaries().get(3).acceptAtOrAbove().orElseThrow()).isCloseTo(10 * Math.log(2), within(1e-12));
    }
}
