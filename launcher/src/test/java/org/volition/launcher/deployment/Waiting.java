package org.volition.launcher.deployment;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.volition.launcher.Program;

/** Waits finely enough to time a stop. */
final class Waiting {
  private static final Duration RETRY = Duration.ofSeconds(4);

  private Waiting() {}

  static void until(String what, Callable<Boolean> condition) {
    await(what).atMost(Program.PATIENCE).pollInterval(Duration.ofMillis(10)).until(condition);
  }

  /** Lets a fault, or the watch after it, last until a time. */
  static void until(Instant time) {
    await().forever().pollInterval(Duration.ofMillis(10)).until(() -> Instant.now().isAfter(time));
  }

  /** Makes an attempt every few seconds, as a person would, until it has worked. */
  static void trying(String what, Runnable attempt, BooleanSupplier done) {
    var next = new AtomicReference<>(Instant.EPOCH);
    until(
        what,
        () -> {
          if (done.getAsBoolean()) {
            return true;
          }
          if (Instant.now().isAfter(next.get())) {
            attempt.run();
            next.set(Instant.now().plus(RETRY));
          }
          return false;
        });
  }
}
