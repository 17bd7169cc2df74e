package org.seqbayes.io.xlsx;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** A cursor over the elements of one XML part. Namespaces are ignored, since strict workbooks differ in them. */
final class Part implements AutoCloseable {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final InputStream stream;
    private final XMLStreamReader xml;

    Part(InputStream stream) throws XMLStreamException {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        this.stream = stream;
        xml = factory.createXMLStreamReader(stream);
    }

    /** Moves to the next element, if there is one. */
    boolean next() throws XMLStreamException {
        return nextWithin("");
    }

    /** Moves to the next element, unless the one named ends first. */
    boolean nextWithin(String parent) throws XMLStreamException {
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT && name().equals("Choice")) {
                // Of mc:AlternateContent, the fallback is the part that every reader understands.
                skip();
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            } else if (event == XMLStreamConstants.END_ELEMENT && name().equals(parent)) {
                return false;
            }
        }
        return false;
    }

    /** Moves to the end of this element, past all that it holds. */
    private void skip() throws XMLStreamException {
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            }
        }
    }

    String name() {
        return xml.getLocalName();
    }

    /** Returns an empty string for one that is absent. */
    String attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    int number(String attribute, int otherwise) {
        String value = attribute(attribute);
        return value.isEmpty() ? otherwise : Integer.parseInt(value);
    }

    boolean flag(String attribute, boolean otherwise) {
        String value = attribute(attribute);
        return value.isEmpty() ? otherwise : value.equals("1") || value.equals("true");
    }

    String text() throws XMLStreamException {
        return unescape(xml.getElementText());
    }

    /** Joins the runs of a string, without its phonetic guide. */
    String richText() throws XMLStreamException {
        String parent = name();
        StringBuilder text = new StringBuilder();
        while (nextWithin(parent)) {
            if (name().equals("t")) {
                text.append(text());
            } else if (name().equals("rPh")) {
                skip();
            }
        }
        return text.toString();
    }

    /** Undoes the escapes of ST_Xstring, such as _x000D_ for a carriage return. */
    static String unescape(String text) {
        if (!text.contains("_x")) {
            return text;
        }
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }
}
