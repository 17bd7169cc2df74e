package org.seqbayes.allocation.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.seqbayes.core.internal.Require;

/** Reads the text of a {@link Gate} by recursive descent. */
public final class StructureParser {
    /** A number of copies, before whatever is copied. */
    static final Pattern COPIES = Pattern.compile("([0-9]{1,9})\\s*\\*(?=\\s*[^\\s,)])");

    private final String text;
    private int at;
    private int mentions;

    private StructureParser(String text) {
        this.text = text;
    }

    /** Returns the tree that a text describes. A fault is reported with its position. */
    public static Gate parse(String text) {
        return new StructureParser(text).whole();
    }

    private Gate whole() {
        Gate structure = part(0);
        if (peek() >= 0) {
            throw fault(at, "nothing may follow the structure");
        }
        if (structure.copies > 0) {
            throw fault(0, "copies must stand in a gate, such as series(" + structure + ")");
        }
        structure.assemblies();
        return structure;
    }

    private Gate part(int depth) {
        peek();
        int start = at;
        Matcher count = COPIES.matcher(text).region(at, text.length());
        if (!count.lookingAt()) {
            return unit(depth);
        }
        int copies = Integer.parseInt(count.group(1));
        if (copies < 1 || copies > Gate.MAX_MENTIONS) {
            throw fault(start, "the number of copies must be from 1 to " + Gate.MAX_MENTIONS);
        }
        at = count.end();
        Gate unit = unit(depth);
        return unit.times(copies, text.substring(start, at).strip());
    }

    private Gate unit(int depth) {
        boolean quoted = peek() == '"';
        int start = at;
        String word = quoted ? quotedWord() : word();
        if (word.isBlank()) {
            throw fault(start, "a component, series(, parallel( or atleast( must come here");
        }
        if (quoted && take('=')) {
            word += "=" + word();
            quoted = false;
            if (peek() != '(') {
                throw fault(at, "series(, parallel( or atleast( must follow an assembly's name");
            }
        }
        if (quoted || peek() != '(') {
            if (++mentions > Gate.MAX_MENTIONS) {
                throw fault(start, "components are mentioned more than " + Gate.MAX_MENTIONS + " times");
            }
            return new Gate(word, 0, List.of(), start + 1);
        }
        if (depth == Gate.MAX_DEPTH) {
            throw fault(start, "the nesting is deeper than the limit of " + Gate.MAX_DEPTH);
        }
        at++;
        int sign = word.lastIndexOf('=');
        if (sign == 0) {
            throw fault(start, "an assembly's name must come before '='");
        }
        Gate gate = gate(word.substring(sign + 1).strip().toLowerCase(Locale.ROOT), start, depth);
        return sign < 0 ? gate : gate.named(word.substring(0, sign).strip());
    }

    private Gate gate(String kind, int start, int depth) {
        if (!List.of("series", "parallel", "atleast").contains(kind)) {
            throw fault(start, "'" + kind + "' is none of series, parallel and atleast");
        }
        int countAt = at;
        String count = "1";
        if (kind.equals("atleast")) {
            count = word();
            if (!count.matches("[0-9]{1,9}") || !take(',')) {
                throw fault(countAt, "atleast( must be followed by a whole number and a comma");
            }
        }
        List<Gate> parts = new ArrayList<>();
        do {
            parts.add(part(depth + 1));
        } while (take(','));
        if (!take(')')) {
            throw fault(at, "',' or ')' must come here");
        }
        int inputs = Gate.inputs(parts);
        int needed = kind.equals("series") ? inputs : Integer.parseInt(count);
        if (needed < 1 || needed > inputs) {
            throw fault(countAt, "atleast needs a number from 1 to " + inputs + ", but has " + needed);
        }
        return new Gate("", needed, parts, start + 1);
    }

    private String word() {
        int start = at;
        while (at < text.length() && "(),\"".indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return text.substring(start, at).strip();
    }

    private String quotedWord() {
        int start = at;
        do {
            int close = text.indexOf('"', at + 1);
            if (close < 0) {
                throw fault(start, "this quote is never closed");
            }
            at = close + 1;
        } while (text.startsWith("\"", at));
        return text.substring(start + 1, at - 1).replace("\"\"", "\"");
    }

    /** Skips spaces, and returns the next character or −1. */
    private int peek() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : -1;
    }

    private boolean take(char expected) {
        boolean found = peek() == expected;
        at += found ? 1 : 0;
        return found;
    }

    private IllegalArgumentException fault(int index, String cause) {
        String near = index < text.length()
                ? "'" + text.substring(index, Math.min(index + 20, text.length())) + "'"
                : "the end";
        return Require.refusal("{system} is malformed at position %s (%s): %s", index + 1, near, cause);
    }
}
