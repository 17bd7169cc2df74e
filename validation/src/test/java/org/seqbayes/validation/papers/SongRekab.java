package org.seqbayes.validation.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seqbayes.allocation.Component;
import org.seqbayes.allocation.Designs;
import org.seqbayes.allocation.Evaluator;
import org.seqbayes.allocation.FixedDesign;
import org.seqbayes.allocation.Limits;
import org.seqbayes.allocation.Problem;
import org.seqbayes.core.Figure;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Simulation;

/** The tables and figures of Song and Rekab (2016). */
record SongRekab(Page page) {
    private static final Simulation SIMULATION = Simulation.of(4_000_000);
    private static final int[] BUDGETS = {60, 80, 100, 200, 400, 600, 800, 1000};
    private static final List<String> BETAS =
            List.of("1,1 1,1", "0.5,0.01 0.5,0.01", "0.5,0.01 1,1", "1,0.05 0.1,0.005");
    private static final List<String> NORMALS = List.of("1,1 1,1", "1,1 0.1,1", "1,0.3 1,1", "0.1,0.3 1,1");

    private static final String[][] RATIOS = Page.cells("""
            0.935848 0.781562 0.977919 0.932582
            0.908820 0.715508 0.967004 0.867259
            0.888615 0.674085 0.967431 0.815990
            0.857535 0.578334 0.941608 0.725076
            0.849106 0.542225 0.935700 0.679830
            0.848983 0.530122 0.934358 0.664879
            0.847717 0.521657 0.931591 0.652924
            0.847176 0.517955 0.931344 0.652541
            0.849783 0.512973 0.924828 0.649841""");

    private static final String[][] EXCESS = Page.cells("""
            0.003525 0.000369 0.003484 0.000609
            0.003550 0.000283 0.002873 0.000469
            0.003301 0.000230 0.002343 0.000381
            0.002389 0.000119 0.001298 0.000199
            0.001233 0.000065 0.000688 0.000103
            0.000859 0.000041 0.000470 0.000072
            0.000658 0.000031 0.000357 0.000054
            0.000534 0.000025 0.000289 0.000042""");

    /** One pair of priors at every budget. */
    private record Column(String name, List<Figure> ratios, List<Figure> excess, double limit) {
        static Column of(String family, String priors) {
            String[] specs = priors.split(" ", -1);
            Problem problem = Problem.of(
                    List.of(
                            Component.of("A", Priors.parse(family + ":" + specs[0])),
                            Component.of("B", Priors.parse(family + ":" + specs[1]))),
                    0);
            Limits limits = Limits.of(problem, SIMULATION);
            double weights = problem.components().stream()
                    .mapToDouble(c -> c.prior().weight())
                    .sum();
            List<Figure> ratios = new ArrayList<>();
            List<Figure> excess = new ArrayList<>();
            for (int budget : BUDGETS) {
                Figure risk = Evaluator.of(SIMULATION).risk(problem.withBudget(budget), Designs.threeStage());
                ratios.add(risk.times(
                        1 / FixedDesign.best(problem.withBudget(budget).start()).risk()));
                excess.add(
                        risk.times(budget + weights).plus(-limits.sequential().value()));
            }
            return new Column(
                    "(" + specs[0] + ") (" + specs[1] + ")",
                    ratios,
                    excess,
                    limits.sequential().value() / limits.fixed());
        }
    }

    /** Writes the section, and returns its drawing. */
    String write() {
        List<Column> betas =
                BETAS.stream().map(priors -> Column.of("beta", priors)).toList();
        List<Column> normals =
                NORMALS.stream().map(priors -> Column.of("normal", priors)).toList();
        page.paragraph("""
                ## Song and Rekab (2016): three-stage allocation

                Table 1 is the three-stage risk over the best fixed design's, for beta priors. The printed figures come from
                10,000 replications and ours from enumeration, but the gaps are more than noise. Three of the four printed limits
                disagree with the paper's own formula. The printed 0.517955 is out of any design's reach: at that budget the optimal
                design has a ratio of 0.5382 (`allocate plan --design optimal`).
                """);
        table(
                betas,
                row -> column -> Page.beside(
                        RATIOS[row][column], betas.get(column).ratios.get(row).value()));
        row("limit", column -> Page.beside(RATIOS[BUDGETS.length][column], betas.get(column).limit));
        page.paragraph(
                "Table 2 is the excess, (t + r + s) × risk less its limit. It differs for the same reasons, but falls towards 0 as claimed.");
        table(
                betas,
                row -> column -> Page.beside(
                        EXCESS[row][column], betas.get(column).excess.get(row).value()));
        page.paragraph("""
                Tables 3 and 4, for normal priors, cannot be recomputed, because the priors are not stated. With priors (mean, sd) of
                our own choosing, the trends hold. These ratios are simulated, with standard errors under 0.0005.
                """);
        table(
                normals,
                row -> column -> Page.fixed(normals.get(column).ratios.get(row).value(), 3));
        row("limit", column -> Page.fixed(normals.get(column).limit, 3));
        if (normals.stream().flatMap(c -> c.ratios.stream()).anyMatch(ratio -> ratio.standardError() >= 0.0005)) {
            throw new AssertionError("the page understates the standard errors");
        }
        Problem strong =
                Problem.of(List.of(Component.of("A", Priors.beta(90, 10)), Component.of("B", Priors.beta(1, 1))), 100);
        double loss =
                Evaluator.of(SIMULATION).risk(strong, Designs.threeStage()).value()
                                / FixedDesign.best(strong.start()).risk()
                        - 1;
        page.paragraph("![The excess risk against the budget, for both models](excess-risk.svg)")
                .paragraph("""
                Corrections:

                - In stage 1, `κ(t)⌊C⌋` is meant as ⌊κC⌋.
                - (2.1.4) is right, but the sentence after it loses a factor.
                - (3.1.4) needs mean squares and a minus sign: E[ω²]/(m + r) + E[θ²]/(n + s) − 1/((m + r)(n + s)).
                - The m* after (3.1.5) is not a count, nor the best share. We search the exact risk.
                - Lemma 3.2.1 has θ and ω the wrong way round.
                - The rule takes no account of the priors' weights. For (90,10) (1,1) at t = 100 its risk is %s %% above the fixed
                  design's, which is why `staged` is the default.
                - Rounding down favours the second component, so the order of the two matters slightly.
                """.replace("%s", Page.fixed(100 * loss, 0)).replace("%%", "%"));
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 860 400\" font-family=\"sans-serif\" font-size=\"12\">\n"
                + "<rect width=\"860\" height=\"400\" fill=\"white\"/>\n" + panel("Beta-Binomial, exact", betas, 60)
                + panel("Normal-Normal, simulated", normals, 490) + "</svg>\n";
    }

    private void table(List<Column> columns, IntFunction<IntFunction<String>> cell) {
        page.table(Stream.concat(Stream.of("t"), columns.stream().map(Column::name))
                .toArray(String[]::new));
        IntStream.range(0, BUDGETS.length).forEach(row -> row(String.valueOf(BUDGETS[row]), cell.apply(row)));
    }

    private void row(String name, IntFunction<String> cell) {
        page.row(Stream.concat(Stream.of(name), IntStream.range(0, 4).mapToObj(cell))
                .toArray());
    }

    private static String panel(String title, List<Column> columns, int left) {
        double most = columns.stream()
                .flatMap(c -> c.excess.stream())
                .mapToDouble(Figure::value)
                .max()
                .orElseThrow();
        double step = Math.pow(10, Math.floor(Math.log10(most)));
        double top = step * Math.ceil(most / step);
        StringBuilder svg = new StringBuilder(text(left, 20, "start", "black", "Excess risk against t: " + title));
        for (int tick = 0; tick <= 4; tick++) {
            svg.append("<path d=\"M" + left + " " + (280 - 60 * tick) + "h340\" stroke=\"#ddd\"/>\n")
                    .append(text(left - 6, 284 - 60 * tick, "end", "black", Page.fixed(top * tick / 4, 4)))
                    .append(text(left + 85 * tick, 298, "middle", "black", String.valueOf(250 * tick)));
        }
        for (int c = 0; c < columns.size(); c++) {
            String colour = List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7").get(c);
            List<Figure> excess = columns.get(c).excess;
            String[] points = new String[BUDGETS.length];
            Arrays.setAll(
                    points,
                    i -> Page.fixed(left + 0.34 * BUDGETS[i], 0) + ","
                            + Page.fixed(280 - 240 * excess.get(i).value() / top, 0));
            svg.append("<polyline points=\"" + String.join(" ", points) + "\" fill=\"none\" stroke=\"" + colour
                            + "\" stroke-width=\"2\"/>\n")
                    .append(text(left, 326 + 18 * c, "start", colour, columns.get(c).name));
        }
        return svg.toString();
    }

    private static String text(int x, int y, String anchor, String colour, String words) {
        return "<text x=\"" + x + "\" y=\"" + y + "\" text-anchor=\"" + anchor + "\" fill=\"" + colour + "\">" + words
                + "</text>\n";
    }
}
