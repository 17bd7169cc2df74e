package org.seqbayes.spark;

import java.util.Arrays;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;
import org.seqbayes.cli.command.Main;
import org.seqbayes.study.Engine;

/** The entry point for {@code spark-submit}. It takes the arguments of {@code seqbayes study}, with or without that word. */
public final class SparkStudy {
    private SparkStudy() {}

    /** Runs a study. The driver reads the input files and writes the results. */
    public static void main(String[] args) {
        // No cluster is asked for until the arguments and the file have passed, and something is left to run.
        Engine engine = (job, settings, listener) -> {
            SparkConf configuration = new SparkConf()
                    .setIfMissing("spark.app.name", "seqbayes study")
                    .set("spark.serializer", JavaSerializer.class.getName());
            try (JavaSparkContext context = new JavaSparkContext(configuration)) {
                SparkEngine.of(context).run(job, settings, listener);
            }
        };
        int first = args.length > 0 && args[0].equals("study") ? 1 : 0;
        System.exit(Main.study(engine, Arrays.copyOfRange(args, first, args.length)));
    }
}
