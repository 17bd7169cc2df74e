package org.seqbayes.spark;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.apache.spark.launcher.JavaModuleOptions;

/** A standalone master and its workers, each a process of its own on the loopback address, with Spark's jars and none of ours. */
final class Cluster implements AutoCloseable {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private static final String HOST = "127.0.0.1";
    private static final Duration PATIENCE = Duration.ofMinutes(4);

    final List<Process> workers = new ArrayList<>();

    private final List<Process> processes = new ArrayList<>();
    private final Path home;
    private String master = "";

    Cluster(Path home) {
        this.home = home;
    }

    void start(int workerCount) throws IOException, InterruptedException {
        Path jars = Files.createDirectories(home.resolve("jars"));
        for (String entry : System.getProperty("surefire.test.class.path").split(File.pathSeparator, -1)) {
            Path jar = Path.of(entry);
            if (entry.endsWith(".jar") && !jar.getFileName().toString().matches("(cli|spark)-\\d.*")) {
                Files.copy(jar, jars.resolve(jar.getFileName()));
            }
        }
        Files.createFile(home.resolve("RELEASE"));
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        master = "spark://" + HOST + ":" + port;
        awaitLog(
                spark(
                        "master",
                        home,
                        "master.Master",
                        List.of("--host", HOST, "--port", "" + port, "--webui-port", "0")),
                "master",
                "New state: ALIVE");
        for (int i = 0; i < workerCount; i++) {
            String work = home.resolve("work" + i).toString();
            workers.add(spark(
                    "worker" + i,
                    home,
                    "worker.Worker",
                    List.of(
                            "--host",
                            HOST,
                            "--webui-port",
                            "0",
                            "--cores",
                            "1",
                            "--memory",
                            "1g",
                            "--work-dir",
                            work,
                            master)));
        }
        for (int i = 0; i < workerCount; i++) {
            awaitLog(workers.get(i), "worker" + i, "Successfully registered");
        }
    }

    /** Starts the class that the {@code spark-submit} script starts. No task runs until every worker has an executor. */
    Process submit(String name, Path folder, List<String> arguments) throws IOException {
        List<String> all = new ArrayList<>(List.of("--master", master, "--total-executor-cores", "" + workers.size()));
        for (String option : List.of(
                "driver.host=" + HOST,
                "ui.enabled=false",
                "scheduler.minRegisteredResourcesRatio=1",
                "scheduler.maxRegisteredResourcesWaitingTime=200s")) {
            all.addAll(List.of("--conf", "spark." + option));
        }
        all.addAll(arguments);
        return spark(name, folder, "SparkSubmit", all);
    }

    private Process spark(String name, Path folder, String main, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                JAVA, "-Xmx1g", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Dspark.master.rest.enabled=false"));
        command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
        command.addAll(List.of("-cp", home.resolve("jars") + File.separator + "*", "org.apache.spark.deploy." + main));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(home.resolve(name + ".log").toFile());
        builder.environment().remove("CLASSPATH");
        builder.environment()
                .putAll(Map.of(
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "SPARK_HOME",
                        home.toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        HOST,
                        "SPARK_LOCAL_HOSTNAME",
                        HOST,
                        "SPARK_LOCAL_DIRS",
                        home.resolve("scratch").toString()));
        Process process = builder.start();
        processes.add(process);
        return process;
    }

    String log(String name) {
        try {
            return new String(Files.readAllBytes(home.resolve(name + ".log")), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void awaitLog(Process process, String name, String text) throws InterruptedException {
        await(process, name, () -> log(name).contains(text));
    }

    /** Waits for something that a process will bring about, and fails with its log if it ends first or hangs. */
    void await(Process process, String name, BooleanSupplier condition) throws InterruptedException {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            boolean ended = process.waitFor(20, TimeUnit.MILLISECONDS);
            if ((ended && !condition.getAsBoolean()) || System.nanoTime() - start > PATIENCE.toNanos()) {
                throw new AssertionError(name + " ended or hung:\n" + log(name));
            }
        }
    }

    /** Ends a process and those that it started, as the loss of their machine would. */
    static void kill(Process process) {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        children.forEach(ProcessHandle::destroyForcibly);
    }

    @Override
    public void close() {
        processes.forEach(Cluster::kill);
    }
}
