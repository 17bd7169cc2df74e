package org.seqbayes.io.xlsx;

import java.util.Locale;
import java.util.regex.Pattern;

/** What a number format makes of a stored number (ECMA-376 part 1, 18.8.30 and 18.8.31). */
enum Format {
    NUMBER,
    DATE,
    CLOCK;

    /** Quoted and escaped text, padding, and any bracket but those of elapsed time. */
    private static final Pattern LITERAL =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?!(?:h+|m+|s+)])[^\\[\\]]*]|general");

    private static final Pattern SECOND_FRACTION = Pattern.compile("(?<=[s\\]])[.,]0+");
    private static final Pattern DIGIT = Pattern.compile("[0#?]");
    private static final Pattern DAY = Pattern.compile("[yd]|mmm");
    private static final Pattern TIME = Pattern.compile("[hs]|\\[m");

    /** Ids 34, 35, 52, 53, 55 and 56 are dates in some languages and clocks in others; the value then decides. */
    static Format builtIn(int id) {
        return switch (id) {
            case 18, 19, 20, 21, 32, 33, 45, 46, 47, 75, 76, 78, 79, 80 -> CLOCK;
            case 14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 34, 35, 36 -> DATE;
            case 50, 51, 52, 53, 54, 55, 56, 57, 58, 71, 72, 73, 74, 77, 81 -> DATE;
            default -> NUMBER;
        };
    }

    static Format of(String code) {
        String bare = LITERAL.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
        for (String section : SECOND_FRACTION.matcher(bare).replaceAll("").split(";", -1)) {
            if (DIGIT.matcher(section).find()) {
                continue;
            }
            boolean day = DAY.matcher(section).find();
            if (!day && TIME.matcher(section).find()) {
                return CLOCK;
            }
            if (day || section.contains("m")) {
                return DATE;
            }
        }
        return NUMBER;
    }
}
