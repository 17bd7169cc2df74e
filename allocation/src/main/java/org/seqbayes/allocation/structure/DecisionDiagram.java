package org.seqbayes.allocation.structure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A structure compiled for computing. Its nodes form a reduced ordered binary decision diagram (Bryant 1986), which
 * gives the system's mean. Its pairs of nodes follow two copies of the system through that diagram together, which gives second moments. Children come
 * before their parents; nodes 0 and 1 are "fails" and "works", and pair 0 stands for any pair with one of those.
 */
public final class DecisionDiagram {
    /** For each node: the component that it asks about, and the nodes for "it works" and "it fails". */
    public final int[] component;

    public final int[] high;
    public final int[] low;

    /** For each node: its place in the order of questions, which is last for "fails" and "works". */
    public final int[] level;

    /** For each pair: its component, its two nodes (0 for one that skips the component), and its four children. */
    public final int[] pairComponent;

    public final int[] pairNodes;
    public final int[] pairChildren;

    /** Whether the system is all its components in series, or all in parallel. */
    public final boolean series;

    public final boolean parallel;

    /** Compiles a structure, numbering its components by their place among the names. */
    public DecisionDiagram(Gate structure, List<String> names) {
        DiagramBuilder builder = new DiagramBuilder(structure);
        int[] byLevel = structure.components().stream().mapToInt(names::indexOf).toArray();
        List<DiagramBuilder.Node> nodes =
                builder.kept.stream().map(builder.nodes::get).toList();
        component = nodes.stream()
                .mapToInt(n -> n.level() < byLevel.length ? byLevel[n.level()] : 0)
                .toArray();
        level = nodes.stream().mapToInt(DiagramBuilder.Node::level).toArray();
        high = nodes.stream().mapToInt(n -> builder.keep(n.high())).toArray();
        low = nodes.stream().mapToInt(n -> builder.keep(n.low())).toArray();
        pairComponent = builder.pairs.stream().mapToInt(p -> byLevel[p.level()]).toArray();
        pairNodes = builder.pairs.stream()
                .flatMapToInt(p -> IntStream.of(p.first(), p.second()))
                .toArray();
        pairChildren = builder.pairs.stream()
                .flatMap(p -> p.children().stream())
                .mapToInt(Integer::intValue)
                .toArray();
        boolean chain = nodes.size() == names.size() + 2;
        series = chain && Arrays.stream(low).skip(2).allMatch(node -> node == 0);
        parallel = chain && !series && Arrays.stream(high).skip(2).allMatch(node -> node == 1);
    }

    /** Returns whether the system's mean, or one minus it, is a product over all the components. */
    public boolean isProduct() {
        return series || parallel;
    }

    /**
     * Returns the system's mean and one minus it, given those of the components. Both are sums of positive terms, and
     * each node's are left in the two arrays.
     */
    public double[] means(double[] means, double[] complements, double[] works, double[] fails) {
        works[1] = 1;
        fails[0] = 1;
        for (int node = 2; node < high.length; node++) {
            int i = component[node];
            works[node] = means[i] * works[high[node]] + complements[i] * works[low[node]];
            fails[node] = means[i] * fails[high[node]] + complements[i] * fails[low[node]];
        }
        return new double[] {works[high.length - 1], fails[high.length - 1]};
    }

    /** Returns the system's mean and one minus it, given those of the components, with working arrays of its own. */
    public double[] means(double[] means, double[] complements) {
        return means(means, complements, new double[high.length], new double[high.length]);
    }
}
