package org.geostow.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A process that a test starts, on loopback, with its output in a file. */
public final class Child implements AutoCloseable {
    public static final Path ROOT = Path.of(System.getProperty("geostow.root")).normalize();
    public static final Path TARGET = ROOT.resolve("spark-jobs/target");
    public static final Path JAR = TARGET.resolve("geostow.jar");

    /** Only there so that a hang fails the build. */
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    private final Process process;
    private final Path log;

    private Child(Path folder, Map<String, String> environment, Object... command) throws IOException {
        log = Files.createTempFile(folder, "process", ".log");
        ProcessBuilder builder = new ProcessBuilder(words(List.of(command)).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().putAll(environment);
        process = builder.start();
    }

    /** Starts a command in a folder; a list among the words stands for its elements. */
    public static Child start(Path folder, Object... command) throws IOException {
        return new Child(folder, Map.of(), command);
    }

    /** Starts one of Spark's own main classes from the jars folder in a Spark home. */
    public static Child spark(Path folder, Path home, String mainClass, Object... arguments) throws IOException {
        return new Child(
                folder,
                Map.of("SPARK_HOME", home.toString(), "SPARK_SCALA_VERSION", "2.13"),
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "@" + ROOT.resolve("conf/jvm.options"),
                List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx1g"),
                "-cp",
                home.resolve("jars") + "/*",
                "org.apache.spark.deploy." + mainClass,
                List.of(arguments));
    }

    /** Submits the packaged jar with one of the files in conf/. */
    public static Child submit(Path folder, Path home, String conf, List<?> sparkOptions, Object... arguments)
            throws IOException {
        Path properties = ROOT.resolve("conf/" + conf + ".properties");
        return spark(
                folder, home, "SparkSubmit", "--properties-file", properties, sparkOptions, JAR, List.of(arguments));
    }

    /** Returns the options that name the three tables in a folder. */
    public static List<String> tablesIn(Object folder) {
        return Stream.of("orders", "items", "containers")
                .map(table -> "--" + table + "=" + folder + "/" + table + ".csv")
                .toList();
    }

    private static Stream<String> words(Collection<?> nested) {
        return nested.stream()
                .flatMap(word -> word instanceof Collection<?> more ? words(more) : Stream.of(word.toString()));
    }

    /** Waits for the process to end with that status, and returns its output. */
    public String exits(int status) throws IOException, InterruptedException {
        try (Child self = this) {
            assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                    .as(self.output())
                    .isTrue();
            assertThat(process.exitValue()).as(output()).isEqualTo(status);
            return output();
        }
    }

    /** Waits for something that must happen while the process runs. */
    public void runsUntil(Callable<Boolean> condition) throws Exception {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!condition.call()) {
            assertThat(process.isAlive() && Instant.now().isBefore(deadline))
                    .as(output())
                    .isTrue();
            Thread.sleep(50);
        }
    }

    public String output() throws IOException {
        return Files.readString(log);
    }

    public List<ProcessHandle> children() {
        return process.children().toList();
    }

    /** Kills the process and its children without warning. */
    @Override
    public void close() {
        List<ProcessHandle> descendants = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        descendants.forEach(ProcessHandle::destroyForcibly);
    }
}
