package org.seqbayes.io.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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

    /** A zip's own account of its sizes can be false, so the parts are unpacked and counted. */
    public boolean exceeds(long limit) throws IOException {
        long size = 0;
        byte[] buffer = new byte[1 << 16];
        for (ZipArchiveEntry entry : entries.values()) {
            try (InputStream part = zip.getInputStream(entry)) {
                for (int read = 0; read >= 0; read = part.read(buffer)) {
                    size += read;
                    if (Math.max(size, entry.getSize()) > limit) {
                        return true;
                    }
                }
            }
        }
        return false;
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
        List<Link> links = new ArrayList<>();
        try (Part part = open(folder + "_rels/" + path.substring(folder.length()) + ".rels")) {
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
