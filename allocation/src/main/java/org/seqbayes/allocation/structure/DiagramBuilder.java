package org.seqbayes.allocation.structure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.seqbayes.core.internal.Require;

/** Compiles gates to a {@link DecisionDiagram} by the "apply" operation of Bryant (1986), then lists its pairs of nodes. */
final class DiagramBuilder {
    /** The most steps in building the nodes, and the most pairs. */
    private static final int MAX_STEPS = 1_000_000;

    private static final int MAX_PAIRS = 200_000;

    /** Asks about the component at a level, and leads to one node if it works and another if it fails. */
    record Node(int level, int high, int low) {}

    /**
     * Two copies of the system at a level.
     *
     * @param first the first copy's node, or 0 if it skips this level; likewise {@code second}
     * @param children the pairs that follow if both work, only the first, only the second, and neither
     */
    record Pair(int level, int first, int second, List<Integer> children) {}

    private record Operation(boolean and, int first, int second) {}

    private final Map<String, Integer> levels = new HashMap<>();
    final List<Node> nodes =
            new ArrayList<>(List.of(new Node(Integer.MAX_VALUE, 0, 0), new Node(Integer.MAX_VALUE, 1, 1)));
    private final Map<Node, Integer> unique = new HashMap<>();
    private final Map<Operation, Integer> done = new HashMap<>();

    /** The nodes that the root reaches, and their new numbers. */
    final List<Integer> kept = new ArrayList<>(List.of(0, 1));

    private final Map<Integer, Integer> numbers = new HashMap<>(Map.of(0, 0, 1, 1));
    final List<Pair> pairs = new ArrayList<>(List.of(new Pair(0, 0, 0, List.of(0, 0, 0, 0))));
    private final Map<Long, Integer> pairNumbers = new HashMap<>();

    /** The gate to blame if the diagram grows too large. */
    private Gate current;

    private long steps;

    DiagramBuilder(Gate system) {
        system.components().forEach(name -> levels.put(name, levels.size()));
        current = system;
        int root = compile(system);
        current = system;
        keep(root);
        pair(root, root);
    }

    private int compile(Gate structure) {
        if (structure.parts.isEmpty()) {
            return node(levels.getOrDefault(structure.name, 0), 1, 0);
        }
        int[] parts = structure.parts.stream().mapToInt(this::compile).toArray();
        current = structure;
        // atLeast[j] is "at least j of the parts from here on work"; only the j that can still matter are kept up.
        int[] atLeast = new int[structure.needed + 1];
        atLeast[0] = 1;
        for (int i = parts.length - 1; i >= 0; i--) {
            for (int j = Math.min(structure.needed, parts.length - i); j >= Math.max(1, structure.needed - i); j--) {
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
            int neutral = and ? 1 : 0;
            return first == neutral ? second : first;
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
        if (node.level != level) {
            return number;
        }
        return works ? node.high : node.low;
    }

    private int node(int level, int high, int low) {
        if (high == low) {
            return high;
        }
        return unique.computeIfAbsent(new Node(level, high, low), node -> {
            nodes.add(node);
            return nodes.size() - 1;
        });
    }

    /** Returns a node's new number, keeping it and all below it if they are not kept yet. */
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

    private int pair(int first, int second) {
        if (first < 2 || second < 2) {
            return 0;
        }
        long key = (long) Math.min(first, second) * 1_000_003 + Math.max(first, second);
        Integer known = pairNumbers.get(key);
        if (known != null) {
            return known;
        }
        int level = Math.min(nodes.get(first).level, nodes.get(second).level);
        int firstHere = nodes.get(first).level == level ? keep(first) : 0;
        int secondHere = nodes.get(second).level == level ? keep(second) : 0;
        List<Integer> children = List.of(
                pair(child(first, level, true), child(second, level, true)),
                pair(child(first, level, true), child(second, level, false)),
                pair(child(first, level, false), child(second, level, true)),
                pair(child(first, level, false), child(second, level, false)));
        check(pairs.size() < MAX_PAIRS);
        pairs.add(new Pair(level, firstHere, secondHere, children));
        pairNumbers.put(key, pairs.size() - 1);
        return pairs.size() - 1;
    }

    private void check(boolean small) {
        if (!small) {
            String text = current.toString();
            throw Require.refusal(
                    "{system} is too entangled to compute exactly%s ('%s'); mention components that share parts next to each other, or merge some into one",
                    current.position > 0 ? " at position " + current.position : "",
                    text.substring(0, Math.min(text.length(), 30)));
        }
    }
}
