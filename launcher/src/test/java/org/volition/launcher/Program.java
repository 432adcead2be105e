package org.volition.launcher;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A program that was built here, running as a process of its own. */
public final class Program implements AutoCloseable {
  public static final Duration PATIENCE = ofSeconds(Long.getLong("volition.patience", 120));

  private final Process process;
  private final Path log;

  /** Starts a command in {@code folder}, with none of this process's own settings. */
  public Program(Path folder, Map<String, String> environment, List<String> command)
      throws IOException {
    log = Files.createTempFile(folder, "output", ".log");
    var builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("VOLITION_"));
    builder.environment().putAll(environment);
    process = builder.start();
  }

  /** The command for a JVM that starts quickly, and leaves the processors to others. */
  public static List<String> java(Stream<?> arguments) {
    return Stream.concat(
            Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC"),
            arguments)
        .map(String::valueOf)
        .toList();
  }

  /** Runs a copy of the launcher's jar, which is all alone in {@code folder}. */
  static Program volition(Path folder, Object... arguments) throws IOException {
    Path jar = folder.resolve("volition.jar");
    if (!Files.exists(jar)) {
      Files.copy(Path.of("target/volition.jar"), jar);
    }
    return new Program(
        folder, Map.of(), java(Stream.concat(Stream.of("-jar", jar), Stream.of(arguments))));
  }

  /** Waits for output that matches, and returns the first group of the match. */
  public String awaitOutput(String pattern) {
    var wanted = Pattern.compile(pattern);
    await().atMost(PATIENCE).until(() -> !process.isAlive() || wanted.matcher(output()).find());
    var match = wanted.matcher(output());
    assertThat(match.find()).as("%s in: %s", pattern, output()).isTrue();
    return match.group(1);
  }

  String awaitLink() {
    return awaitOutput("(http://127.0.0.1:\\d+/#token=\\S+)\n");
  }

  public int awaitExit() {
    await().atMost(PATIENCE).until(() -> !process.isAlive());
    return process.exitValue();
  }

  /** Asks it to end, as Ctrl-C does. */
  public void stop() {
    process.destroy();
    awaitExit();
  }

  /** Sends a signal, such as {@code STOP}. */
  public void signal(String name) {
    assertThat(
            assertDoesNotThrow(
                () ->
                    new ProcessBuilder("bash", "-c", "kill -" + name + " " + pid())
                        .start()
                        .waitFor()))
        .isZero();
  }

  public long pid() {
    return process.pid();
  }

  public boolean isAlive() {
    return process.isAlive();
  }

  public String output() {
    try {
      return Files.readString(log);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Kills it. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
