package org.seqbayes.core.notes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A sentence that keeps the options it names apart from its text, so that each reader can be shown their own spelling. */
public final class Message {
    private static final Pattern PLACEHOLDER = Pattern.compile("%%|\\{\\{|%s|\\{([a-z][A-Za-z]*)(?: ([^{}]+))?}");

    /** Strings and option names. */
    private final List<Object> parts;

    /** Whether it says that the data refute a model. A note is a record, and cannot gain the component itself. */
    final boolean refutes;

    /** The unit of time that it states, if it is the note of one. */
    final Optional<UnitOfTime> unit;

    private Message(List<Object> parts, boolean refutes, Optional<UnitOfTime> unit) {
        this.parts = List.copyOf(parts);
        this.refutes = refutes;
        this.unit = unit;
    }

    Message asRefutation() {
        return new Message(parts, true, unit);
    }

    Message stating(UnitOfTime stated) {
        return new Message(parts, refutes, Optional.of(stated));
    }

    /**
     * Fills a template. Each {@code %s} takes an argument: another message, or any value's text, which is never read as a
     * template. An option stands in braces, perhaps with a value: <code>{goodLife}</code>, <code>{withModel weibull}</code>,
     * <code>{withCount %s}</code>. A doubled per cent sign or opening brace stands for one.
     */
    public static Message of(String template, Object... arguments) {
        Iterator<Object> next = Arrays.asList(arguments).iterator();
        List<Object> parts = new ArrayList<>();
        Matcher found = PLACEHOLDER.matcher(template);
        int end = 0;
        while (found.find()) {
            append(parts, template.substring(end, found.start()));
            end = found.end();
            if (found.group(1) != null) {
                String value = Objects.requireNonNullElse(found.group(2), "");
                append(
                        parts,
                        new OptionName(
                                found.group(1),
                                value.contains("%s") ? of(value, next.next()).toString() : value));
            } else if (found.group().equals("%s")) {
                append(parts, next.next());
            } else {
                append(parts, found.group().substring(1));
            }
        }
        append(parts, template.substring(end));
        return new Message(parts, false, Optional.empty());
    }

    /** Neighbouring texts are joined, so that equal sentences are equal messages. */
    private static void append(List<Object> parts, Object part) {
        int last = parts.size() - 1;
        if (part instanceof Message message) {
            message.parts.forEach(inner -> append(parts, inner));
        } else if (part instanceof OptionName) {
            parts.add(part);
        } else if (last >= 0 && parts.get(last) instanceof String text) {
            parts.set(last, text + part);
        } else {
            parts.add(String.valueOf(part));
        }
    }

    /** Returns the options that it names, in order. */
    public List<OptionName> options() {
        return parts.stream()
                .filter(OptionName.class::isInstance)
                .map(OptionName.class::cast)
                .toList();
    }

    /** Returns the text with the options spelled in some way, such as {@link OptionName#asFlag}. */
    public String text(Function<OptionName, String> spelling) {
        return parts.stream()
                .map(part -> part instanceof OptionName option ? spelling.apply(option) : part.toString())
                .collect(Collectors.joining());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Message that
                && parts.equals(that.parts)
                && refutes == that.refutes
                && unit.equals(that.unit);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    /** Returns the text for a Java caller. */
    @Override
    public String toString() {
        return text(OptionName::toString);
    }
}
