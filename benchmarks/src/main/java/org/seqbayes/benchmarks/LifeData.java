package org.seqbayes.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.random.RandomGenerator;

/** Times fits and selections of large life data beside release 1.1.0, as whole processes in 256 MB. */
public final class LifeData {
    private LifeData() {}

    /** Run from the root of the checkout. */
    public static void main(String[] args) throws IOException {
        System.out.println("| Work | Release 1.1.0 (s) | seqbayes (s) | Ratio |\n|---|---|---|---|");
        compare(
                "`posterior`, 20,000 distinct intervals",
                Sizes.write("from,to", 20_000, LifeData::interval, "posterior " + Sizes.DATA + " --model weibull"));
        compare(
                "`select best`, 1,000 Weibull groups of 20",
                Sizes.write(
                        "group,time",
                        20_000,
                        (random, row) -> "g" + row % 1000 + "," + life(random),
                        "select best " + Sizes.DATA + " --model weibull"));
        compare(
                "`posterior`, a million exact times",
                Sizes.write(
                        "time,status",
                        1_000_000,
                        (random, row) -> life(random) + "," + (row % 7 == 0 ? 0 : 1),
                        "posterior " + Sizes.DATA + " --model weibull"));
        Files.delete(Sizes.DATA);
    }

    /** Returns a Weibull life of shape 2 and scale 1,000, to three decimals. */
    private static double life(RandomGenerator random) {
        return (Math.rint(1e6 * Math.sqrt(random.nextExponential())) + 1) / 1000;
    }

    private static String interval(RandomGenerator random, int row) {
        double life = life(random);
        return life * random.nextDouble(0.7, 1) + "," + life * random.nextDouble(1, 1.3);
    }

    private static void compare(String work, List<String> command) {
        List<String> released = Processes.released("1.1.0", command);
        Baselines.print(
                work,
                Processes.seconds(1, () -> Processes.run("", released)),
                Processes.seconds(3, () -> Processes.run("-Xmx256m", command)));
    }
}
