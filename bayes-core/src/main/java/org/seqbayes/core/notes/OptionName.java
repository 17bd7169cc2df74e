package org.seqbayes.core.notes;

import java.util.Locale;

/**
 * An option that a message speaks of.
 *
 * @param name a parameter, such as {@code goodLife}, or a method, such as {@code withStatus}
 * @param value the value that the message suggests; empty if none
 */
public record OptionName(String name, String value) {
    private static final String METHOD = "with";

    /** Returns whether it is a method, and not a parameter. */
    public boolean isMethod() {
        return name.startsWith(METHOD);
    }

    /** Returns the option's flag on the command line: {@code goodLife} and {@code withGoodLife} are both {@code --good-life}. */
    public String flag() {
        String bare = isMethod() ? name.substring(METHOD.length()) : name;
        return "--" + bare.replaceAll("(?<=.)([A-Z])", "-$1").toLowerCase(Locale.ROOT);
    }

    /** Returns the option as it is typed on the command line, with its value. */
    public String asFlag() {
        return value.isEmpty() ? flag() : flag() + " " + value;
    }

    /** Returns it as a Java caller knows it, with its value. */
    @Override
    public String toString() {
        if (value.isEmpty()) {
            return name;
        }
        return isMethod() ? name + "(" + value + ")" : name + " " + value;
    }
}
