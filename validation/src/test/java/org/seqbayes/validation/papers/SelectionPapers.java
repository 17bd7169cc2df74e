package org.seqbayes.validation.papers;

import static org.seqbayes.validation.papers.Page.beside;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;
import org.seqbayes.selection.EarlyRule;
import org.seqbayes.selection.LifeModel;
import org.seqbayes.selection.race.Entrant;
import org.seqbayes.selection.race.FixedFailures;
import org.seqbayes.selection.race.Race;

/** The examples and tables of Gupta and Liang (1992) and of Sobel (1956). */
final class SelectionPapers {
    private static final Simulation SIMULATION = Simulation.of(200_000);
    private static final double INFINITE = 1e7;

    private SelectionPapers() {}

    static void guptaLiang(Page page) throws IOException {
        Map<String, Lifetimes.Builder> rows = new TreeMap<>();
        Files.readAllLines(PapersTest.DOCS.resolve("examples/insulating-fluid.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .forEach(cells -> rows.computeIfAbsent(cells[0], group -> Lifetimes.builder())
                        .failed(Double.parseDouble(cells[1]), 1));
        Map<String, Lifetimes> data = new TreeMap<>();
        Map<String, LifeModel> models = new TreeMap<>();
        rows.forEach((group, builder) -> data.put(group, builder.build().censoredAt(9)));
        rows.keySet().forEach(group -> models.put(group, LifeModel.exponential(Priors.inverseGamma(2, 1))));
        EarlyRule.Monitor monitor = EarlyRule.of(models, 9).replay(data);
        page.paragraph(
                        "## Gupta and Liang (1992): Bayes selection\n\nThe example, whose prior is `inverse-gamma:2,1`, and its Table 2:")
                .table("group", "total time", "posterior mean", "eliminated at");
        for (String[] row : Page.cells(
                "1 25.36 2.636 4.03\n2 18.95 1.995 2.75\n3 17.48 1.68 3.079\n4 20.23 1.93 3.87\n5 29.89 2.808 6.63\n6 37.46 3.496 -")) {
            page.row(
                    row[0],
                    beside(row[1], data.get(row[0]).totalTime()),
                    beside(row[2], models.get(row[0]).meanLife(data.get(row[0])).mean()),
                    monitor.eliminatedAt(row[0]).isEmpty()
                            ? "selected"
                            : beside(row[3], monitor.eliminatedAt(row[0]).getAsDouble()));
        }
        page.paragraph("""
                Correction: Theorem 3.1 is true of a group's own data under any loss, and of the other groups' data under the linear
                loss, but not in general. Under the zero-one loss, take inverse-gamma posteriors A (12, 44) and B (50, 190). With C at
                (50, 150) the rule picks B; with C improved to (50, 170) it picks A. Lemma 3.2 stands.
                """);
    }

    private static Race race(int groups, int units, double guarantee, double ratio, double confidence) {
        return Race.of(
                IntStream.range(0, groups)
                        .mapToObj(i -> new Entrant("g" + i, units, guarantee, 0))
                        .toList(),
                ratio,
                confidence);
    }

    static void sobel(Page page) {
        double ratio = Math.pow(19, 0.25);
        page.paragraph(
                        "## Sobel (1956): sequential selection\n\nStopping rows at a confidence of 0.95 and a ratio of 19^¼. Tables I and II also print starred rows, which are redundant.")
                .table("groups", "printed, without the starred rows", "ours");
        List<String> printed = List.of(
                "[[4]]",
                "[[5, 5]]",
                "[[5, 5, 9], [5, 6, 6]]",
                "[[5, 5, 9, 10], [5, 6, 6, 8], [5, 6, 7, 7], [6, 6, 6, 6]]");
        IntStream.range(0, 4)
                .forEach(i -> page.row(
                        i + 2,
                        printed.get(i),
                        race(i + 2, 1, 0, ratio, 0.95).stoppingRows().orElseThrow()));
        page.paragraph("Equations (18) and (19), for two groups of one unit:").table("true ratio", "failures", "time");
        for (String[] row : Page.cells("1 16.0 8.0\n2.088 10.2 6.9\n∞ 4.0 4.0")) {
            Race.Characteristics figures = race(2, 1, 0, ratio, 0.95).characteristics(means(row[0]), SIMULATION);
            page.row(
                    row[0],
                    beside(row[1], figures.expectedFailures().value()),
                    beside(row[2], figures.expectedTime().value()));
        }
        page.paragraph("""
                Table III, rule R1b over rule R3′ with 10 units. With a guarantee period A, the paper relies on (28) and (29), which are
                poor unless A is small beside the means; ours are then simulated.
                """).table("true ratio", "A", "time ratio", "ratio of correct selections");
        for (String[] row : Page.cells(
                "1 0 .867 1.000\n2 0 .809 1.013\n∞ 0 .595 1.000\n1 1 .989 1.000\n2 1 .942 1.160\n∞ 1 .906 1.000")) {
            Race race = race(2, 10, Double.parseDouble(row[1]), 2, 0.789);
            Race.Characteristics figures = race.characteristics(means(row[0]), SIMULATION);
            FixedFailures fixed = FixedFailures.of(race, 3);
            page.row(
                    row[0],
                    row[1],
                    withError(row[2], figures.expectedTime().times(1 / fixed.expectedTime(means(row[0])))),
                    withError(row[3], figures.correctSelection().times(1 / fixed.correctSelection(means(row[0])))));
        }
        tableFour(page);
        page.paragraph("""
                Corrections:

                - **Remark (3) is false.** R1 keeps its promise only with equal units, one guarantee period and replacement. In every
                  other case we apply R1b to the failures within the smallest Poisson life of any group.
                - Rule R1* inherits the error of (28). With means (2, 1), A = 1, 10 units and a promised 0.9, it is right about 81 % of
                  the time; R1 keeps the promise.
                - Both halves in (45) should be quarters. (42) and (43) are right.
                - (55) should multiply by the beta function, not divide. (57) is right.
                - Inequality (7) is often met with equality, so it is compared to 12 digits. But once some terms reach ε, any further
                  term exceeds it: with three groups at the ratio 19^¼, leads of (4, 42) do not stop.
                """);
    }

    private static void tableFour(Page page) {
        page.paragraph("""
                Table IV, the per cent of time saved. We mix two numbers of failures so that the fixed rule is right with probability
                exactly 0.8, as the paper describes. That matches it to a few tenths of a point, except with 4 units, where we could not
                find how the printed figures were made.
                """).table("true ratio", "units", "by replacement", "by sequential stopping", "by both");
        for (String[] row : Page.cells("""
                1 4 29.5 12.7 38.5
                1 10 13.7 12.7 24.6
                1 20 6.3 12.7 18.2
                1 ∞ 0.0 12.7 12.7
                2 4 30.1 17.8 42.5
                2 10 13.9 17.8 29.2
                2 20 6.6 17.8 23.2
                2 ∞ 0.0 17.8 17.8
                ∞ 4 31.5 38.8 58.1
                ∞ 10 13.6 38.8 47.2
                ∞ 20 6.3 38.8 42.7
                ∞ ∞ 0.0 38.8 38.8""")) {
            Race race = race(2, row[1].equals("∞") ? 100_000 : Integer.parseInt(row[1]), 0, 2, 0.8);
            FixedFailures.Saving saving =
                    FixedFailures.saving(race, means(row[0])).orElseThrow();
            page.row(
                    row[0],
                    row[1],
                    beside(row[2], 100 * saving.replacement()),
                    beside(row[3], 100 * saving.sequential()),
                    beside(row[4], 100 * saving.total()));
        }
    }

    private static List<Double> means(String ratio) {
        return List.of(ratio.equals("∞") ? INFINITE : Double.parseDouble(ratio), 1.0);
    }

    private static String withError(String printed, Figure ours) {
        return beside(printed, ours.value())
                + (ours.accuracy() == Figure.Accuracy.SIMULATED ? " ± " + Page.fixed(ours.standardError(), 4) : "");
    }
}
