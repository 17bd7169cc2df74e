package org.seqbayes.cli.command.common;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seqbayes.io.ReadOptions;
import picocli.CommandLine.Option;

/** The flags that are about a file and not its columns. */
public final class TextOptions {
    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            order = 109,
            description = "The workbook's sheet, by name or number.")
    @Nullable
    String sheet;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            order = 110,
            description = "The decimal mark, where 1,234 could be either.")
    @Nullable
    String decimal;

    @Option(names = "--encoding", paramLabel = "NAME", order = 111, description = "The encoding, such as windows-1250.")
    @Nullable
    String encoding;

    /** Returns those that apply to every file that a command reads. */
    public ReadOptions spelling() {
        ReadOptions options = ReadOptions.DEFAULT;
        if (decimal != null) {
            String mark = Flags.choice("--decimal", decimal, List.of("point", "comma", ".", ","), name -> name);
            options = options.withDecimal(mark.equals("comma") || mark.equals(",") ? ',' : '.');
        }
        if (encoding != null) {
            try {
                options = options.withEncoding(Charset.forName(encoding));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(
                        "--encoding '" + encoding + "' is unknown; try UTF-8 or windows-1250", e);
            }
        }
        return options;
    }

    /** Returns the options for a command's only file, which include its sheet. */
    public ReadOptions alone() {
        return sheet == null ? spelling() : spelling().withSheet(sheet);
    }
}
