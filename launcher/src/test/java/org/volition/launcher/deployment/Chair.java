package org.volition.launcher.deployment;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.time.Instant;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.volition.recordings.Tool;

/** The reference sketch on a loopback port, and when it was told to stop, moved and stopped. */
final class Chair implements AutoCloseable {
  final int port = Tool.freePort();
  private final Tool firmware;
  private final RandomAccessFile heard;
  private final ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor();
  private final StringBuilder line = new StringBuilder();
  private boolean moving;
  private boolean toldToMove;
  private Instant startedAt = Instant.EPOCH;
  private Instant stoppedAt = Instant.EPOCH;
  private Instant toldToStopAt = Instant.EPOCH;

  Chair(Path folder) throws IOException {
    firmware = Tool.chair(folder, port);
    heard = new RandomAccessFile(folder.resolve("chair-heard").toFile(), "r");
    watch.scheduleWithFixedDelay(() -> assertDoesNotThrow(this::look), 0, 3, TimeUnit.MILLISECONDS);
  }

  synchronized boolean isMoving() {
    return moving;
  }

  synchronized Instant startedAt() {
    return startedAt;
  }

  synchronized Instant stoppedAt() {
    return stoppedAt;
  }

  synchronized Instant toldToStopAt() {
    return toldToStopAt;
  }

  @Override
  public void close() throws IOException {
    watch.shutdownNow();
    firmware.close();
    heard.close();
  }

  private synchronized void look() throws IOException {
    for (int next = heard.read(); next >= 0; next = heard.read()) {
      if (line.append((char) next).toString().endsWith("\n")) {
        boolean stop = line.toString().matches("M \\d+ 0 0 \\d+\n");
        toldToStopAt = stop && toldToMove ? Instant.now() : toldToStopAt;
        toldToMove = !stop;
        line.setLength(0);
      }
    }
    String motion =
        firmware.log().stream()
            .filter(entry -> entry.matches("-?\\d+ -?\\d+"))
            .reduce("0 0", (earlier, later) -> later);
    if (moving == motion.equals("0 0")) {
      moving = !moving;
      startedAt = moving ? Instant.now() : startedAt;
      stoppedAt = moving ? stoppedAt : Instant.now();
    }
  }
}
