package org.seqbayes.report.describe;

import java.util.List;
import java.util.Map;
import org.seqbayes.allocation.analysis.SystemNode;
import org.seqbayes.core.Figure;
import org.seqbayes.core.internal.Numbers;
import org.seqbayes.core.support.Words;
import org.seqbayes.report.document.BlockPicture;
import org.seqbayes.report.document.Document;
import org.seqbayes.report.document.Fields;

/** Describes a system's nodes, for a plan or a running test. */
final class SystemDescription {
    /** A diagram with more nodes could not be read. */
    private static final int MOST_DRAWN = 300;

    private SystemDescription() {}

    /** Returns the parts, and then the gates that have a name of their own, tests or a cost. */
    static List<SystemNode> listed(List<SystemNode> nodes) {
        return nodes.stream()
                .filter(node -> node.isPart()
                        || node.tests() > 0
                        || node.cost().isPresent()
                        || !List.of("", "system").contains(node.name()))
                .toList();
    }

    /** Adds what is known of a node to its row. */
    static Fields figures(Fields row, SystemNode node) {
        Figure mean = node.mean();
        return row.put("cost", "cost", node.cost())
                .put("mean", "mean", mean.accuracy() == Figure.Accuracy.EXACT ? (Object) mean.value() : mean)
                .put("sd", "sd", node.sd())
                .put("share", "share of uncertainty", new Fields.Shown(node.share(), share(node)))
                .data("isPart", node.isPart());
    }

    private static String share(SystemNode node) {
        return node.share() > 1 - 1e-12 ? "100 %" : Words.percent(node.share());
    }

    /** Adds the block diagram, and a chart of the parts' shares. */
    static void draw(List<SystemNode> nodes, Document document) {
        BlockPicture picture = picture(nodes.get(nodes.size() - 1));
        if (picture.size() <= MOST_DRAWN) {
            document.show(picture);
        }
        List<Map.Entry<String, Double>> shares = nodes.stream()
                .filter(SystemNode::isPart)
                .map(part -> Map.entry(part.name(), part.share()))
                .toList();
        document.draw(() -> Charts.bars("Where the uncertainty is", "share of the remaining uncertainty", shares));
    }

    private static BlockPicture picture(SystemNode node) {
        int units = node.inputs().stream().mapToInt(SystemNode::copies).sum();
        String name = node.isPart() || units == 1
                ? node.name()
                : (node.name() + " (" + (node.needed() == units ? "series" : node.needed() + " of " + units) + ")")
                        .strip();
        double mean = node.mean().value();
        String figure = mean > 0.999 && mean < 1 ? "1 − " + Numbers.rounded(1 - mean, 2) : Numbers.rounded(mean, 3);
        return new BlockPicture(
                node.copies() > 1 ? node.copies() + " × " + name : name,
                figure + " · " + (node.share() < 0.001 ? "<0.1 %" : share(node)),
                node.share(),
                node.needed() == units,
                node.inputs().stream().map(SystemDescription::picture).toList());
    }
}
