package org.seqbayes.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tells tabs that line text up from tabs that stand around an empty cell. A row is moved only if it has exactly one value for
 * each name and some value stands under no name; so an empty cell under a name is never closed up in a row that fits.
 */
final class TabStops {
    private final List<String> header;
    private final int[] named;

    /** Whether no row has more values than there are names, so that the columns without a name may be mere spacing. */
    private final boolean spare;

    /** Whether rows differ from the header in their number of tabs, as those of an exported table do not. */
    private final boolean byEye;

    TabStops(List<String> header, List<String[]> sample) {
        this.header = header;
        named = IntStream.range(0, header.size())
                .filter(i -> !header.get(i).isEmpty())
                .toArray();
        spare = named.length == header.size() || sample.stream().allMatch(row -> filled(row) <= named.length);
        byEye = sample.stream().anyMatch(row -> row.length != header.size() && isAstray(row) && isComplete(row));
    }

    boolean moves(String[] cells) {
        return spare && (byEye || cells.length > header.size()) && isAstray(cells) && isComplete(cells);
    }

    /** Puts the values of a row that {@link #moves} under the names, in order. */
    String[] moved(String[] cells) {
        String[] row = new String[header.size()];
        Arrays.fill(row, "");
        int next = 0;
        for (String cell : cells) {
            if (!cell.isEmpty()) {
                row[named[next++]] = cell;
            }
        }
        return row;
    }

    boolean isComplete(String[] cells) {
        return filled(cells) == named.length;
    }

    private boolean isAstray(String[] cells) {
        for (int i = 0; i < cells.length; i++) {
            if (!cells[i].isEmpty() && (i >= header.size() || header.get(i).isEmpty())) {
                return true;
            }
        }
        return false;
    }

    private static int filled(String[] cells) {
        int filled = 0;
        for (String cell : cells) {
            filled += cell.isEmpty() ? 0 : 1;
        }
        return filled;
    }
}
