package org.seqbayes.allocation.structure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A structure with every node numbered: first the parts, then the gates, each after its inputs, and last the whole system. It gives each
 * node's reliability from those of the parts.
 */
public final class BlockDiagram {
    /** The name of the whole, unless a part or another assembly has it. */
    public static final String WHOLE = "system";

    /** One input of a gate: a node, with its number of copies as {@link Gate#copies} counts them. */
    public record Input(int node, int copies) {
        /** Returns the units that it gives its gate. */
        public int units() {
            return Math.max(1, copies);
        }
    }

    /** A gate that works when so many of its units do. */
    public record Block(int needed, int units, List<Input> inputs) {}

    /** A gate whose inputs share a part, with the node whose reliability each of the diagram's components has. */
    private record Shared(DecisionDiagram diagram, List<Integer> sources) {}

    private final int parts;
    private final List<String> names;
    private final List<Block> blocks = new ArrayList<>();
    private final Map<Integer, Shared> shared = new HashMap<>();

    /** Numbers the parts by their place among the names. */
    public BlockDiagram(Gate structure, List<String> partNames) {
        parts = partNames.size();
        names = new ArrayList<>(partNames);
        add(structure.isComponent() ? Gate.atLeast(1, List.of(structure)) : structure, new BitSet());
        if (name(whole()).isEmpty()) {
            names.set(whole(), names.stream().anyMatch(WHOLE::equalsIgnoreCase) ? "" : WHOLE);
        }
    }

    /** Returns a node's number, and marks the physical parts in it. */
    private int add(Gate gate, BitSet physical) {
        if (gate.isComponent()) {
            int part = names.indexOf(gate.name);
            physical.set(part);
            return part;
        }
        List<Input> inputs = new ArrayList<>();
        boolean sharing = false;
        for (Gate part : gate.parts) {
            BitSet within = new BitSet();
            inputs.add(new Input(add(part, within), part.copies));
            if (part.copies == 0) {
                sharing |= physical.intersects(within);
                physical.or(within);
            }
        }
        blocks.add(new Block(gate.needed, Gate.inputs(gate.parts), List.copyOf(inputs)));
        names.add(gate.name);
        if (sharing) {
            Map<String, Integer> sources = new LinkedHashMap<>();
            Gate units = inUnits(whole(), sources);
            shared.put(
                    whole(),
                    new Shared(
                            new DecisionDiagram(units, List.copyOf(sources.keySet())), List.copyOf(sources.values())));
        }
        return whole();
    }

    /** Returns a node as a structure of independent units: its physical parts, and one more for each copy. */
    private Gate inUnits(int node, Map<String, Integer> sources) {
        if (isPart(node)) {
            sources.put("part " + node, node);
            return Gate.component("part " + node);
        }
        List<Gate> units = new ArrayList<>();
        for (Input input : block(node).inputs) {
            if (input.copies == 0) {
                units.add(inUnits(input.node, sources));
            }
            for (int copy = 0; copy < input.copies; copy++) {
                String name = "copy " + sources.size();
                sources.put(name, input.node);
                units.add(Gate.component(name));
            }
        }
        return Gate.atLeast(block(node).needed, units);
    }

    /** Returns a node's decision diagram over all the parts. The structure must have no copies. */
    public DecisionDiagram decisionDiagram(int node) {
        return new DecisionDiagram(
                inUnits(node, new HashMap<>()),
                IntStream.range(0, parts).mapToObj(part -> "part " + part).toList());
    }

    /** Returns the number of nodes. */
    public int size() {
        return names.size();
    }

    /** Returns the number of parts. */
    public int parts() {
        return parts;
    }

    /** Returns the node of the whole system. */
    public int whole() {
        return names.size() - 1;
    }

    /** Returns whether a node is a part, and not a gate. */
    public boolean isPart(int node) {
        return node < parts;
    }

    /** Returns a node's name, which is empty for a gate that has none. */
    public String name(int node) {
        return names.get(node);
    }

    /** Returns the node with a name. Any name that no node has is taken for that of the whole. */
    public int node(String name) {
        return names.contains(name) ? names.indexOf(name) : whole();
    }

    /** Returns the gate at a node. */
    public Block block(int node) {
        return blocks.get(node - parts);
    }

    /** Returns the nodes within one, itself included. */
    public BitSet within(int node) {
        BitSet nodes = new BitSet();
        nodes.set(node);
        if (!isPart(node)) {
            block(node).inputs.forEach(input -> nodes.or(within(input.node)));
        }
        return nodes;
    }

    /** Returns whether each part stands in one place, and each gate is a series, a parallel, or a vote among copies of one node. */
    public boolean isTree() {
        return blocks.stream().mapToInt(block -> block.inputs.size()).sum() == size() - 1
                && blocks.stream()
                        .allMatch(
                                block -> block.needed == 1 || block.needed == block.units || block.inputs.size() == 1);
    }

    /** Returns about the multiplications of one {@link #evaluate}. */
    public double work() {
        return blocks.stream()
                        .mapToDouble(
                                block -> (double) block.units * Math.min(block.needed, block.units - block.needed + 1))
                        .sum()
                + shared.values().stream()
                        .mapToDouble(gate -> gate.diagram.high.length)
                        .sum();
    }

    /** Fills in each gate's reliability, and one minus it, from those of the parts. Both are sums of positive terms. */
    public void evaluate(double[] works, double[] fails) {
        for (int node = parts; node < size(); node++) {
            Block block = block(node);
            Shared gate = shared.isEmpty() ? null : shared.get(node);
            if (gate != null) {
                double[] both = gate.diagram.means(
                        gate.sources.stream()
                                .mapToDouble(source -> works[source])
                                .toArray(),
                        gate.sources.stream()
                                .mapToDouble(source -> fails[source])
                                .toArray());
                works[node] = both[0];
                fails[node] = both[1];
            } else if (2 * block.needed <= block.units) {
                count(node, block.needed, works, fails);
            } else {
                count(node, block.units - block.needed + 1, fails, works);
            }
        }
    }

    /** Sets the chance that at least so many of a gate's independent units have an event, and the chance that fewer do. */
    private void count(int node, int least, double[] event, double[] other) {
        double[] exactly = new double[least];
        exactly[0] = 1;
        double reached = 0;
        for (Input input : block(node).inputs) {
            for (int unit = 0; unit < input.units(); unit++) {
                reached += exactly[least - 1] * event[input.node];
                for (int count = least - 1; count > 0; count--) {
                    exactly[count] = exactly[count] * other[input.node] + exactly[count - 1] * event[input.node];
                }
                exactly[0] *= other[input.node];
            }
        }
        event[node] = reached;
        other[node] = 0;
        for (double chance : exactly) {
            other[node] += chance;
        }
    }
}
