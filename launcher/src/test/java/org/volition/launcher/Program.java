package org.volition.launcher;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One of the built jars, running as a process of its own. */
final class Program implements AutoCloseable {
  static final Duration PATIENCE = ofSeconds(Long.getLong("volition.patience", 120));

  private final Process process;
  private final Path log;

  /** Starts a jar, which is named from the project's root, in {@code folder}. */
  Program(Path folder, String jar, Object... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-jar",
                Path.of("..", jar).toAbsolutePath().toString()));
    Stream.of(arguments).map(String::valueOf).forEach(command::add);
    log = Files.createTempFile(folder, "output", ".log");
    var builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("VOLITION_"));
    process = builder.start();
  }

  static Program volition(Path folder, Object... arguments) throws IOException {
    return new Program(folder, "launcher/target/volition.jar", arguments);
  }

  /** Waits for output that matches, and returns the first group of the match. */
  String awaitOutput(String pattern) {
    var wanted = Pattern.compile(pattern);
    await().atMost(PATIENCE).until(() -> !process.isAlive() || wanted.matcher(output()).find());
    var match = wanted.matcher(output());
    assertThat(match.find()).as("%s in: %s", pattern, output()).isTrue();
    return match.group(1);
  }

  String awaitLink() {
    return awaitOutput("(http://127.0.0.1:\\d+/#token=\\w+)\n");
  }

  int awaitExit() {
    await().atMost(PATIENCE).until(() -> !process.isAlive());
    return process.exitValue();
  }

  /** Asks it to end, as Ctrl-C does. */
  void stop() {
    process.destroy();
    awaitExit();
  }

  String output() {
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
