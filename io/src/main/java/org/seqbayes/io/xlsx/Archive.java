package org.seqbayes.io.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The zip that holds a workbook's parts, and the links between them (ECMA-376 part 2). */
public final class Archive implements AutoCloseable {
    /** The type is the last word of the relationship's, which strict and transitional workbooks share. */
    record Link(String id, String type, String path) {}

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    public Archive(byte[] bytes) throws IOException {
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            entries.put(resolve("", entry.getName()), entry);
        }
    }

    /**
     * Returns whether the parts are larger than a limit. A zip's own account of its sizes can be false, so they are unpacked and counted.
     *
     * @throws IOException if a part fails its checksum
     */
    public boolean exceeds(long limit) throws IOException {
        long size = 0;
        byte[] buffer = new byte[1 << 16];
        for (ZipArchiveEntry entry : entries.values()) {
            try (CheckedInputStream part = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                for (int read = 0; read >= 0; read = part.read(buffer)) {
                    size += read;
                    if (Math.max(size, entry.getSize()) > limit) {
                        return true;
                    }
                }
                if (part.getChecksum().getValue() != entry.getCrc()) {
                    throw new IOException(entry.getName() + " fails its checksum");
                }
            }
        }
        return false;
    }

    /** Returns whether the zip is an OpenDocument file, as LibreOffice saves by default. */
    public boolean isOpenDocument() {
        return has("content.xml") && !has("_rels/.rels");
    }

    boolean has(String path) {
        return entries.containsKey(path);
    }

    Part open(String path) throws IOException, XMLStreamException {
        ZipArchiveEntry entry = entries.get(path);
        if (entry == null) {
            throw new IOException("no part " + path);
        }
        return new Part(zip.getInputStream(entry));
    }

    /** Returns the links of a part, or of the whole archive for an empty path. */
    List<Link> links(String path) throws IOException, XMLStreamException {
        String folder = path.substring(0, path.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + path.substring(folder.length()) + ".rels";
        List<Link> links = new ArrayList<>();
        if (!has(list)) {
            return links;
        }
        try (Part part = open(list)) {
            while (part.next()) {
                String type = part.attribute("Type");
                links.add(new Link(
                        part.attribute("Id"),
                        type.substring(type.lastIndexOf('/') + 1),
                        resolve(folder, part.attribute("Target"))));
            }
        }
        return links;
    }

    private static String resolve(String folder, String target) {
        String path = target.replace('\\', '/');
        List<String> steps = new ArrayList<>();
        for (String step : (path.startsWith("/") ? path : folder + path).split("/", -1)) {
            if (step.equals("..") && !steps.isEmpty()) {
                steps.remove(steps.size() - 1);
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
