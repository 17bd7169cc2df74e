package org.seqbayes.allocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A structure compiled for computing. Its nodes form a binary decision diagram, which gives the system's mean. Its pairs
 * of nodes follow two copies of the system through that diagram together, which gives second moments. Children come
 * before their parents; nodes 0 and 1 are "fails" and "works", and pair 0 stands for any pair with one of those.
 */
final class Diagram {
    /** The most steps in building the nodes, and the most pairs. */
    static final int MAX_STEPS = 1_000_000;

    static final int MAX_PAIRS = 200_000;

    /** For each node: the component that it asks about, and the nodes for "it works" and "it fails". */
    final int[] component;

    final int[] high;
    final int[] low;

    /** For each pair: its component, its two nodes (0 for one that skips the component), and its four children. */
    final int[] pairComponent;

    final int[] pairNodes;
    final int[] pairChildren;

    /** Whether the system is all its components in series, or all in parallel. */
    final boolean series;

    final boolean parallel;

    Diagram(Structure structure, List<String> names) {
        Builder builder = new Builder(structure.components());
        int root = builder.compile(structure);
        builder.current = structure;
        builder.keep(root);
        builder.pair(root, root);
        int[] byLevel = structure.components().stream().mapToInt(names::indexOf).toArray();
        List<Node> nodes = builder.kept.stream().map(builder.nodes::get).toList();
        component = nodes.stream()
                .mapToInt(n -> n.level < byLevel.length ? byLevel[n.level] : 0)
                .toArray();
        high = nodes.stream().mapToInt(n -> builder.keep(n.high)).toArray();
        low = nodes.stream().mapToInt(n -> builder.keep(n.low)).toArray();
        pairComponent = builder.pairs.stream().mapToInt(p -> byLevel[p[0]]).toArray();
        pairNodes =
                builder.pairs.stream().flatMapToInt(p -> Arrays.stream(p, 1, 3)).toArray();
        pairChildren =
                builder.pairs.stream().flatMapToInt(p -> Arrays.stream(p, 3, 7)).toArray();
        boolean chain = nodes.size() == names.size() + 2;
        series = chain && Arrays.stream(low).skip(2).allMatch(node -> node == 0);
        parallel = chain && !series && Arrays.stream(high).skip(2).allMatch(node -> node == 1);
    }

    /**
     * Returns the system's mean and one minus it, given those of the components. Both are sums of positive terms, and
     * each node's are left in the two arrays.
     */
    double[] means(double[] means, double[] complements, double[] works, double[] fails) {
        works[1] = 1;
        fails[0] = 1;
        for (int node = 2; node < high.length; node++) {
            int i = component[node];
            works[node] = means[i] * works[high[node]] + complements[i] * works[low[node]];
            fails[node] = means[i] * fails[high[node]] + complements[i] * fails[low[node]];
        }
        return new double[] {works[high.length - 1], fails[high.length - 1]};
    }

    double[] means(double[] means, double[] complements) {
        return means(means, complements, new double[high.length], new double[high.length]);
    }

    private record Node(int level, int high, int low) {}

    private record Operation(boolean and, int first, int second) {}

    private static final class Builder {
        final Map<String, Integer> levels = new HashMap<>();
        final List<Node> nodes =
                new ArrayList<>(List.of(new Node(Integer.MAX_VALUE, 0, 0), new Node(Integer.MAX_VALUE, 1, 1)));
        final Map<Node, Integer> unique = new HashMap<>();
        final Map<Operation, Integer> done = new HashMap<>();

        /** The nodes that the root reaches, and their new numbers. */
        final List<Integer> kept = new ArrayList<>(List.of(0, 1));

        final Map<Integer, Integer> numbers = new HashMap<>(Map.of(0, 0, 1, 1));
        final List<int[]> pairs = new ArrayList<>(List.of(new int[7]));
        final Map<Long, Integer> pairNumbers = new HashMap<>();
        Structure current = Structure.component("none");
        long steps;

        Builder(List<String> order) {
            order.forEach(name -> levels.put(name, levels.size()));
        }

        int compile(Structure structure) {
            if (structure.parts.isEmpty()) {
                return node(levels.getOrDefault(structure.name, 0), 1, 0);
            }
            int[] parts = structure.parts.stream().mapToInt(this::compile).toArray();
            current = structure;
            // atLeast[j] is "at least j of the parts from here on work"; only the j that can still matter are kept up.
            int[] atLeast = new int[structure.needed + 1];
            atLeast[0] = 1;
            for (int i = parts.length - 1; i >= 0; i--) {
                for (int j = Math.min(structure.needed, parts.length - i);
                        j >= Math.max(1, structure.needed - i);
                        j--) {
                    atLeast[j] = apply(false, apply(true, parts[i], atLeast[j - 1]), atLeast[j]);
                }
            }
            return atLeast[structure.needed];
        }

        private int apply(boolean and, int first, int second) {
            check(++steps <= MAX_STEPS);
            if (first > second) {
                return apply(and, second, first);
            }
            if (first == second || first < 2) {
                return first == (and ? 1 : 0) ? second : first;
            }
            Operation operation = new Operation(and, first, second);
            Integer known = done.get(operation);
            if (known != null) {
                return known;
            }
            int level = Math.min(nodes.get(first).level, nodes.get(second).level);
            int result = node(
                    level,
                    apply(and, child(first, level, true), child(second, level, true)),
                    apply(and, child(first, level, false), child(second, level, false)));
            done.put(operation, result);
            return result;
        }

        private int child(int number, int level, boolean works) {
            Node node = nodes.get(number);
            return node.level != level ? number : works ? node.high : node.low;
        }

        private int node(int level, int high, int low) {
            return high == low
                    ? high
                    : unique.computeIfAbsent(new Node(level, high, low), node -> {
                        nodes.add(node);
                        return nodes.size() - 1;
                    });
        }

        int keep(int node) {
            Integer number = numbers.get(node);
            if (number == null) {
                keep(nodes.get(node).high);
                keep(nodes.get(node).low);
                number = kept.size();
                kept.add(node);
                numbers.put(node, number);
            }
            return number;
        }

        int pair(int first, int second) {
            if (first < 2 || second < 2) {
                return 0;
            }
            long key = (long) Math.min(first, second) * 1_000_003 + Math.max(first, second);
            Integer known = pairNumbers.get(key);
            if (known != null) {
                return known;
            }
            int level = Math.min(nodes.get(first).level, nodes.get(second).level);
            int[] pair = new int[7];
            pair[0] = level;
            pair[1] = nodes.get(first).level == level ? keep(first) : 0;
            pair[2] = nodes.get(second).level == level ? keep(second) : 0;
            for (int i = 0; i < 4; i++) {
                pair[3 + i] = pair(child(first, level, i < 2), child(second, level, i % 2 == 0));
            }
            check(pairs.size() < MAX_PAIRS);
            pairs.add(pair);
            pairNumbers.put(key, pairs.size() - 1);
            return pairs.size() - 1;
        }

        private void check(boolean small) {
            if (!small) {
                String text = current.toString();
                throw new IllegalArgumentException("system is too entangled to compute exactly"
                        + (current.position > 0 ? " at position " + current.position : "") + " ('"
                        + text.substring(0, Math.min(text.length(), 30))
                        + "'); mention components that share parts next to each other, or merge some into one");
            }
        }
    }
}
