package org.seqbayes.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.seqbayes.censoring.Inspections;
import org.seqbayes.censoring.Lifetimes;
import org.seqbayes.censoring.data.DataKind;
import org.seqbayes.censoring.data.LifeLog;
import org.seqbayes.censoring.lifetest.Boundary;
import org.seqbayes.censoring.masked.MaskedLifetimes;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Sample;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.ComponentRow;
import org.seqbayes.core.analysis.Reading;
import org.seqbayes.core.internal.Require;
import org.seqbayes.core.notes.UnitOfTime;
import org.seqbayes.io.columns.ColumnRole;
import org.seqbayes.io.columns.DateOrder;
import org.seqbayes.io.columns.RowMeaning;
import org.seqbayes.io.table.Source;
import org.seqbayes.io.table.Table;

/**
 * Reads a text as a few words say, and writes the data in a few more. Lives are "A: 4 6+x2 0-4" for a failure at 4, two
 * survivors at 6 and a failure within an interval; a statistic is its total "in" its size.
 */
final class Shorthand {
    private static final Belief BETA = Priors.beta(1, 1);
    private static final Belief NORMAL = Priors.normal(0, 1, 1);
    private static final Belief GAMMA = Priors.gamma(1, 1);
    private static final Belief LIFE = Priors.inverseGamma(2, 1);
    private static final Belief SPREAD = Priors.normalGamma(0, 1, 1, 1);

    private Shorthand() {}

    /** Takes a reader and its options, such as "lifetimes, group=lot+site, censor=5". */
    static Reading<String> read(String how, String text) {
        List<String> words = List.of(how.split(", ", -1));
        ReadOptions options = ReadOptions.DEFAULT;
        OptionalDouble censorAt = OptionalDouble.empty();
        for (String word : words.subList(1, words.size())) {
            String value = word.substring(word.indexOf('=') + 1);
            if (word.startsWith("censor=")) {
                censorAt = OptionalDouble.of(Double.parseDouble(value));
            } else {
                options = with(options, word.split("=", 2)[0], value);
            }
        }
        InputStream stream = new ByteArrayInputStream(text.getBytes(UTF_8));
        if (words.get(0).equals("table")) {
            return cells(Table.of(Source.of(stream, "data"), options.settings));
        }
        DataFile file = DataFile.open(stream, "data", options);
        return read(words.get(0), censorAt.isPresent() ? file.censoredAt(censorAt.getAsDouble()) : file);
    }

    private static ReadOptions with(ReadOptions options, String name, String value) {
        String[] values = value.split("\\+", -1);
        String constant = value.toUpperCase(Locale.ROOT);
        return switch (name) {
            case "data" -> options.withData(DataKind.valueOf(constant));
            case "ignore" -> options.withIgnore(values);
            case "group" -> options.withGroup(values);
            case "time" -> options.withTime(value);
            case "status" -> options.withStatus(value);
            case "causes" -> options.withCauses(values);
            case "value" -> options.withValue(value);
            case "failed" -> options.withFailed(values);
            case "survived" -> options.withSurvived(values);
            case "exclude" -> options.withExclude(values);
            case "sheet" -> options.withSheet(value);
            case "decimal" -> options.withDecimal(value.equals("comma") ? ',' : '.');
            case "as of" -> options.withAsOf(LocalDate.parse(value));
            case "order" -> options.withDateOrder(DateOrder.valueOf(constant));
            case "unit" -> options.withTimeUnit(UnitOfTime.valueOf(constant));
            case "rows" -> options.withRows(RowMeaning.valueOf(constant));
            case "each" -> options.withSize(Long.parseLong(value));
            case "wide" -> options.withWide();
            case "skip" -> options.withSkipIncomplete();
            default -> options.withColumn(ColumnRole.valueOf(name.toUpperCase(Locale.ROOT)), values);
        };
    }

    private static Reading<String> read(String reader, DataFile file) {
        return switch (reader) {
            case "any" -> written(file.withKindOpen().lifetimes(), Shorthand::log);
            case "kind" -> Reading.of(file.kind().name());
            case "lifetimes" -> written(file.lifetimes(), Shorthand::log);
            case "pooled" -> written(file.pooledLifetimes(), Shorthand::log);
            case "inspections" -> written(file.inspections(), data -> groups(data, Shorthand::inspections));
            case "modes" -> written(file.failureModes(), data -> groups(data, Shorthand::inspections));
            case "masked" -> written(file.masked(), Shorthand::masked);
            case "trials" -> written(file.trialsInOrder(), data -> joined(data, Shorthand::statistic, "; "));
            case "boundaries" -> written(file.boundaries(), test -> joined(test.boundaries(), Shorthand::row, "; "));
            case "components" -> written(file.components(), rows -> joined(rows, Shorthand::component, "; "));
            case "beta" -> statistics(file, BETA, BETA);
            case "normal" -> statistics(file, NORMAL, NORMAL);
            case "gamma" -> statistics(file, GAMMA, GAMMA);
            case "life" -> statistics(file, LIFE, LIFE);
            case "mix" -> statistics(file, BETA, NORMAL);
            case "samples" -> samples(file, SPREAD, SPREAD);
            case "mixed samples" -> samples(file, GAMMA, SPREAD);
            default -> throw new AssertionError(reader);
        };
    }

    /** Group A has the first prior, Z has none, and any other has the second. */
    private static Function<String, Belief> priors(Belief first, Belief second) {
        return name -> {
            Require.that(!name.equals("Z"), "no prior for Z");
            return name.equals("A") ? first : second;
        };
    }

    private static Reading<String> statistics(DataFile file, Belief first, Belief second) {
        return written(
                file.statistics(List.of(first, second), priors(first, second)),
                data -> groups(data, Shorthand::statistic));
    }

    private static Reading<String> samples(DataFile file, Belief first, Belief second) {
        return written(
                file.samples(List.of(first, second), priors(first, second)), data -> groups(data, Shorthand::sample));
    }

    private static <T> Reading<String> written(Reading<T> reading, Function<T, String> writer) {
        return new Reading<>(writer.apply(reading.data()), reading.notes());
    }

    private static Reading<String> cells(Table table) {
        List<String> lines = new ArrayList<>(List.of(joined(table.columns, column -> column.name, "/")));
        table.forEach((line, cells) -> lines.add(joined(table.columns, column -> cells[column.index], "/")));
        return new Reading<>(String.join("|", lines).replace('\n', '|'), table.notes.toList());
    }

    private static <T> String groups(Map<String, T> groups, Function<T, String> writer) {
        List<String> parts = new ArrayList<>();
        groups.forEach((name, group) -> parts.add((name.equals("all") ? "" : name + ": ") + writer.apply(group)));
        return parts.isEmpty() ? "nothing" : joined(parts, String::strip, "; ");
    }

    private static String log(LifeLog log) {
        return groups(log.lifetimes(), Shorthand::lives)
                + (log.repairLog() ? " (repairs at " + groups(log.events(), Shorthand::lives) + ")" : "")
                + (log.lateEntry() ? " (late entry)" : "");
    }

    private static String lives(Lifetimes lives) {
        StringBuilder text = new StringBuilder();
        for (Lifetimes.Entry entry : lives.entries()) {
            text.append(units(number(entry.time()), entry.failures()));
            text.append(units(number(entry.time()) + "+", entry.survivors()));
        }
        return text.toString().strip();
    }

    private static String units(String life, long count) {
        if (count == 0) {
            return "";
        }
        return " " + life + (count == 1 ? "" : "x" + count);
    }

    private static String inspections(Inspections data) {
        String intervals = joined(
                data.intervals(), each -> units(number(each.from()) + "-" + number(each.to()), each.count()), "");
        String entries = lives(data.entries()).replace("+", "");
        return (lives(data.exact()) + intervals + (entries.isEmpty() ? "" : ", entered " + entries)).strip();
    }

    private static String masked(MaskedLifetimes data) {
        Function<String, String> blame =
                cause -> cause + " " + data.certainFailures(cause) + "-" + data.possibleFailures(cause);
        return joined(data.causes(), blame, ", ") + ": " + lives(data.lifetimes());
    }

    private static String statistic(Statistic statistic) {
        return number(statistic.total()) + " in " + number(statistic.size());
    }

    /** The size, the mean, the centred squares, and whether each observation is kept. */
    private static String sample(Sample sample) {
        if (sample.size() == 0) {
            return "none";
        }
        if (sample.centredSquares().isEmpty()) {
            return statistic(sample.statistic());
        }
        return number(sample.size()) + " about " + number(sample.mean()) + " with " + number(sample.centredSquares())
                + (sample.observations().isPresent() ? ", listed" : "");
    }

    private static String row(Boundary row) {
        return row.failures() + ": " + number(row.rejectAtOrBelow()) + " " + number(row.acceptAtOrAbove());
    }

    private static String component(ComponentRow row) {
        return row.name() + ": "
                + row.prior().map(prior -> number(prior.mean())).orElse("-") + " " + number(row.cost());
    }

    private static String number(OptionalDouble value) {
        return value.isPresent() ? number(value.getAsDouble()) : "-";
    }

    private static String number(double value) {
        return new BigDecimal(value)
                .setScale(10, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static <T> String joined(List<T> items, Function<T, String> writer, String joint) {
        return items.stream().map(writer).collect(Collectors.joining(joint));
    }
}
