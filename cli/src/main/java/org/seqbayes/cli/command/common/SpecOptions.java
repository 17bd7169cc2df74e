package org.seqbayes.cli.command.common;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that state a specification for measurements. */
public final class SpecOptions {
    @Option(
            names = "--lower-spec",
            paramLabel = "L",
            order = 8,
            description = "For the share of measurements that conform: the least that one may be.")
    @Nullable
    public Double lower;

    @Option(
            names = "--upper-spec",
            paramLabel = "U",
            order = 9,
            description = "For the share of measurements that conform: the most that one may be.")
    @Nullable
    public Double upper;
}
