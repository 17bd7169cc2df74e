package org.seqbayes.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seqbayes.core.internal.Require;

/**
 * The rows behind each group's sums, with the columns that may tie rows together. Checks of independence, and the models of blocks and
 * clusters, need them.
 *
 * @since 1.2
 */
public final class Observations {
    /** No rows, as from a source that holds only sums. */
    public static final Observations NONE = new Builder("", List.of()).build();

    /** A column whose equal values may tie rows together. Its levels are numbered from 0. */
    public static final class Factor {
        private final String name;
        private final int[] levels;
        private final int size;

        private Factor(String name, int[] levels, int size) {
            this.name = name;
            this.levels = levels;
            this.size = size;
        }

        /** Returns the column's name, as an option takes it. */
        public String name() {
            return name;
        }

        /** Returns a row's level. */
        public int level(int row) {
            return levels[row];
        }

        /** Returns the number of levels. */
        public int levels() {
            return size;
        }
    }

    /** Collects rows in their order. */
    public static final class Builder {
        private final String valueName;
        private final List<String> factorNames;
        private final Map<String, Integer> groups = new LinkedHashMap<>();
        private final List<Map<String, Integer>> levels = new ArrayList<>();
        private final List<IntStream.Builder> codes = new ArrayList<>();
        private final IntStream.Builder groupCodes = IntStream.builder();
        private final DoubleStream.Builder numbers = DoubleStream.builder();

        /** Takes the name of the column of values, which may be empty, and those of the factors. */
        public Builder(String valueName, List<String> factorNames) {
            this.valueName = valueName;
            this.factorNames = List.copyOf(factorNames);
            for (int factor = 0; factor < factorNames.size(); factor++) {
                levels.add(new HashMap<>());
                codes.add(IntStream.builder());
            }
        }

        /**
         * Adds a row, unless it holds nothing.
         *
         * @param data the row's size and total; a single observation has the size 1
         * @param copies how many equal rows it stands for
         * @param factors its value of each factor
         */
        public Builder add(String group, Statistic data, long copies, List<String> factors) {
            Require.that(
                    factors.size() == codes.size(), "a row has %s values for %s factors", factors.size(), codes.size());
            int place = groups.computeIfAbsent(group, name -> groups.size());
            if (Require.atLeast("copies", copies, 0) > 0 && data.size() > 0) {
                groupCodes.add(place);
                numbers.add(data.size()).add(data.total()).add((double) copies);
                for (int factor = 0; factor < codes.size(); factor++) {
                    Map<String, Integer> known = levels.get(factor);
                    codes.get(factor).add(known.computeIfAbsent(factors.get(factor), value -> known.size()));
                }
            }
            return this;
        }

        /** Returns the rows. The builder cannot be used again. */
        public Observations build() {
            return new Observations(this);
        }
    }

    private final String valueName;
    private final List<String> groups;
    private final int[] groupOfRow;

    /** Each row's size, total and copies in turn. */
    private final double[] numbers;

    private final List<Factor> factors;

    private Observations(Builder rows) {
        valueName = rows.valueName;
        groups = List.copyOf(rows.groups.keySet());
        groupOfRow = rows.groupCodes.build().toArray();
        numbers = rows.numbers.build().toArray();
        factors = IntStream.range(0, rows.codes.size())
                .mapToObj(i -> new Factor(
                        rows.factorNames.get(i),
                        rows.codes.get(i).build().toArray(),
                        rows.levels.get(i).size()))
                .toList();
    }

    /** Returns the name of the column of values; empty if there is none. */
    public String valueName() {
        return valueName;
    }

    /** Returns the groups' names, in the order of their first rows. */
    public List<String> groups() {
        return groups;
    }

    /** Returns the factors. */
    public List<Factor> factors() {
        return factors;
    }

    /** Returns the number of rows. */
    public int rows() {
        return groupOfRow.length;
    }

    /** Returns the place of a row's group among the {@link #groups}. */
    public int group(int row) {
        return groupOfRow[row];
    }

    /** Returns a row's trials, exposure or number of measurements. */
    public double size(int row) {
        return numbers[3 * row];
    }

    /** Returns a row's successes, events or sum. */
    public double total(int row) {
        return numbers[3 * row + 1];
    }

    /** Returns how many equal rows a row stands for. */
    public double copies(int row) {
        return numbers[3 * row + 2];
    }
}
