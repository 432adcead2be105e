package org.volition.recordings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/**
 * A program of the system that a test runs. Without it the test is skipped, unless the build is
 * strict.
 */
public final class Tool implements AutoCloseable {
  private final Process process;
  private final Path log;

  /** Starts a command. What it writes to standard error goes to a file in {@code folder}. */
  public Tool(Path folder, Object... command) throws IOException {
    List<String> words = Stream.of(command).map(String::valueOf).collect(Collectors.toList());
    words.set(0, find(words.get(0)).toString());
    log = Files.createTempFile(folder, "tool", ".log");
    process = new ProcessBuilder(words).redirectError(log.toFile()).start();
  }

  public static Path find(String command) {
    Optional<Path> found =
        Stream.of((System.getenv("PATH") + ":/usr/sbin").split(":"))
            .map(folder -> Path.of(folder).resolve(command))
            .filter(Files::isExecutable)
            .findFirst();
    need(found.isPresent(), command);
    return found.orElseThrow();
  }

  public static void need(boolean present, String what) {
    if (!present && !Boolean.getBoolean("volition.strict")) {
      System.err.println(
          "Skipping "
              + Stream.of(new Throwable().getStackTrace())
                  .filter(call -> call.getClassName().matches(".*(Test|IT)"))
                  .findFirst()
                  .orElse(null)
              + ", as "
              + what
              + " is missing");
      Assumptions.abort(what + " is missing");
    }
    assertThat(present).as(what + " is installed").isTrue();
  }

  /** A serial port at {@code link}, whose other end is this tool's input and output. */
  public static Tool pty(Path link) throws IOException {
    Tool socat = new Tool(link.getParent(), "socat", "PTY,raw,echo=0,link=" + link, "STDIO");
    await().until(() -> Files.exists(link));
    return socat;
  }

  /**
   * The reference sketch's protocol on a loopback port. Its {@link #log} has each change of motion,
   * and the file {@code chair-heard} all that it was told.
   */
  public static Tool chair(Path folder, int port) throws IOException {
    Path host = folder.resolve("chair");
    new Tool(
            folder,
            "g++",
            "-Wall",
            "-Werror",
            "-fsanitize=undefined",
            "-o",
            host,
            "../firmware/test/host.cpp")
        .finish();
    Tool socat =
        new Tool(
            folder,
            "socat",
            "-r",
            folder.resolve("chair-heard"),
            "TCP-LISTEN:" + port + ",bind=127.0.0.1,fork,reuseaddr,nodelay",
            "EXEC:" + host);
    awaitPort(port);
    return socat;
  }

  public static int freePort() throws IOException {
    try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  public static void awaitPort(int port) {
    await()
        .ignoreExceptions()
        .untilAsserted(() -> new Socket(InetAddress.getLoopbackAddress(), port).close());
  }

  public void send(byte[] bytes) throws IOException {
    process.getOutputStream().write(bytes);
    process.getOutputStream().flush();
  }

  public byte[] receive(int count) throws IOException {
    await().atMost(ofSeconds(60)).until(() -> process.getInputStream().available() >= count);
    return process.getInputStream().readNBytes(count);
  }

  /** Waits for its success, and returns its output. */
  public String finish() throws IOException {
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.onExit().join().exitValue()).as(Files.readString(log)).isZero();
    return output;
  }

  public List<String> log() throws IOException {
    return Files.readAllLines(log);
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroy);
    process.destroy();
    process.onExit().join();
  }
}
