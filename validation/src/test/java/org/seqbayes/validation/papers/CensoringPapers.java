package org.seqbayes.validation.papers;

import static org.seqbayes.validation.papers.Page.beside;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seqbayes.censoring.lifetest.FixedPlan;
import org.seqbayes.censoring.lifetest.Requirement;
import org.seqbayes.censoring.lifetest.Rig;
import org.seqbayes.censoring.lifetest.TimeLimitedTest;
import org.seqbayes.censoring.lifetest.TotalTimeTest;
import org.seqbayes.censoring.masked.MaskedEstimator;
import org.seqbayes.censoring.masked.MaskedLifetimes;
import org.seqbayes.censoring.masked.Snapshot;
import org.seqbayes.censoring.masked.Unreliability;
import org.seqbayes.selection.masked.MinimaxChoice;

/** The tables of Epstein (1953) and of Gastaldi and Gupta (1992). */
final class CensoringPapers {
    private CensoringPapers() {}

    static void epstein(Page page) {
        Rig rig = new Rig(20, false);
        TotalTimeTest a = new TotalTimeTest(10, 8150);
        TimeLimitedTest b = TimeLimitedTest.of(rig, 10, 540);
        TimeLimitedTest c = TimeLimitedTest.of(new Rig(20, true), 10, 407.5);
        page.paragraph("""
                ## Epstein (1953): truncated life tests

                Table 1. Plans A and C share their chance of accepting and their failures. The bold times are slips in the arithmetic:
                a simulation of the physical test agrees with formula (28).
                """)
                .table(
                        "mean life",
                        "accept, A",
                        "accept, B",
                        "failures, A",
                        "failures, B",
                        "time, A",
                        "time, B",
                        "time, C");
        for (String[] row : Page.cells("""
                250 .000 .000 10 10 167.2 167.2 125.0
                500 .038 .043 9.93 9.94 331.4 331.6 248.3
                750 .355 .366 9.10 9.25 444.7 453.5 341.3
                1000 .698 .702 7.68 8.06 481.8 509.1 384.0
                1250 .876 .877 6.39 6.93 484.8 529.2 399.3
                1500 .950 .950 5.39 6.02 474.7 536.0 404.5
                1750 .979 .979 4.64 5.30 466.0 538.3 406.3
                2000 .991 .991 4.07 4.73 458.3 539.4 407.0
                2250 .996 .996 3.62 4.27 452.3 539.7 407.3
                2500 .998 .998 3.26 3.88 447.3 539.9 407.4""")) {
            double life = Double.parseDouble(row[0]);
            double[] ours = {
                a.acceptProbability(life),
                b.acceptProbability(life),
                a.expectedFailures(life),
                b.expectedFailures(life),
                a.expectedTime(rig, life),
                b.expectedTime(life),
                c.expectedTime(life)
            };
            page.row(Stream.concat(Stream.of(row[0]), IntStream.range(0, 7).mapToObj(i -> beside(row[i + 1], ours[i])))
                    .toArray());
        }
        FixedPlan.Option<TotalTimeTest> plan = FixedPlan.shortestTotalTime(new Requirement(1500, 500, 0.05, 0.05))
                .best();
        page.paragraph("Corrections:\n\n- The limit of 8150 is rounded, and makes the producer's risk "
                + Page.fixed(a.rejectProbability(1500), 4)
                + ". Both risks are kept from " + Page.fixed(plan.shortestTime(), 1) + " to "
                + Page.fixed(plan.longestTime(), 1) + ".\n" + """
                - (1) holds from k = 0.
                - (23) is garbled. The further wait is (rC − the total time so far)/(n − i), and plan A's sum is the total time on test.
                - In the replacement case of section IV, θ₁ is below θ₀.
                """);
    }

    static void gastaldiGupta(Page page) throws IOException {
        MaskedLifetimes.Builder builder = MaskedLifetimes.builder(List.of("1", "2", "3"));
        Files.readAllLines(PapersTest.DOCS.resolve("examples/partially-classified.csv")).stream()
                .skip(1)
                .map(line -> line.split("[,|]", -1))
                .forEach(cells -> builder.failed(
                        Double.parseDouble(cells[0]), List.of(cells).subList(1, cells.length), 1));
        MaskedLifetimes data = builder.build();
        page.paragraph("""
                ## Gastaldi and Gupta (1992): partially classified data

                The paper prints only part of its data. `examples/partially-classified.csv` is synthetic, built to have the counts that
                Table 3 implies at each of its times. So Table 3 checks the formulas against those counts and nothing more:
                """);
        table(page, data, Unreliability::lowerCdf, Unreliability::upperCdf, """
                0.5 0.00000 0.00000 0.00184 0.00218 0.00000 0.00000
                1.0 0.00327 0.00441 0.00919 0.01089 0.00373 0.00469
                3.5 0.08696 0.14103 0.20374 0.25214 0.15709 0.21818
                4.0 0.13898 0.21849 0.26604 0.32770 0.22093 0.30045
                5.0 0.28622 0.41600 0.38654 0.46584 0.35060 0.45652
                6.0 0.42264 0.57090 0.56487 0.64940 0.51464 0.62810
                7.0 0.64940 0.77305 0.71546 0.78378 0.69469 0.78039
                8.0 0.83193 0.90169 0.85563 0.89474 0.87037 0.90566
                9.0 0.93939 0.96689 0.95474 0.97032 0.96729 0.97753
                9.7 1.00000 1.00000 0.99782 0.99816 1.00000 1.00000""");
        page.paragraph(
                "Table 2, Wald's limits and the choice, at the times that it shares with Table 3; the others need the full data:");
        table(page, data, Unreliability::lower, Unreliability::upper, """
                4.0 0.12889 0.22858 0.25507 0.33866 0.20173 0.31965 1
                5.0 0.28902 0.41320 0.38095 0.47143 0.33767 0.46945 1
                6.0 0.43172 0.56181 0.56246 0.65182 0.50491 0.63783 1
                7.0 0.65227 0.77018 0.70999 0.78926 0.67845 0.79663 1
                8.0 0.82261 0.91102 0.84494 0.90542 0.84567 0.93037 2
                9.0 0.92565 0.98063 0.94515 0.97990 0.95041 0.99441 2
                9.7 1.00000 1.00000 0.99390 1.00000 1.00000 1.00000 2""");
        page.paragraph("""
                Corrections:

                - **The rule does not suit series systems**, although they are the paper's example; [masked causes](masked.md) explains
                  why, and what to use.
                - (3.15) and (3.16) are Wilson's limits with the continuity correction, with the signs before Z exchanged.
                - The condition under (3.9) is meant as (r + l)/ν → 0.
                - The limits ignore the width of the masking bounds and can lie inside them, as for population 1 at time 7.
                """);
    }

    private static void table(
            Page page,
            MaskedLifetimes data,
            ToDoubleFunction<Unreliability> lower,
            ToDoubleFunction<Unreliability> upper,
            String printed) {
        String[][] rows = Page.cells(printed);
        page.table(Stream.of("time", "1, lower", "1, upper", "2, lower", "2, upper", "3, lower", "3, upper", "choice")
                .limit(rows[0].length)
                .toArray(String[]::new));
        for (String[] row : rows) {
            Snapshot snapshot = MaskedEstimator.samples(MaskedEstimator.Interval.WALD)
                    .at(data, List.of(Double.valueOf(row[0])))
                    .get(0);
            page.row(IntStream.range(0, row.length)
                    .mapToObj(i -> i == 0
                            ? row[0]
                            : i == 7
                                    ? row[i] + " / "
                                            + String.join(
                                                    ", ",
                                                    MinimaxChoice.of(snapshot).selected())
                                    : beside(
                                            row[i],
                                            (i % 2 == 1 ? lower : upper)
                                                    .applyAsDouble(
                                                            snapshot.groups().get((i - 1) / 2))))
                    .toArray());
        }
    }
}
