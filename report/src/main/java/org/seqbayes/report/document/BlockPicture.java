package org.seqbayes.report.document;

import java.util.List;

/**
 * A reliability block diagram: inputs in series stand side by side, and any others one above another.
 *
 * @param label the node's name, or what its gate needs
 * @param figures a line under the label
 * @param shade from 0 to 1, for its share of the uncertainty
 * @param inputs none for a part
 */
public record BlockPicture(String label, String figures, double shade, boolean inSeries, List<BlockPicture> inputs) {
    /** Returns the number of nodes. */
    public int size() {
        return 1 + inputs.stream().mapToInt(BlockPicture::size).sum();
    }
}
