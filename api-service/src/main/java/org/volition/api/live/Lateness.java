package org.volition.api.live;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Whether the platform keeps up with the sessions that run in real time. */
final class Lateness {
  private static final long LATE_MILLIS = 100;
  private static final long PATIENCE_NANOS = Duration.ofSeconds(5).toNanos();

  /** Fewer late sessions than this may each have a slow link of their own. */
  private static final int MIN_LATE = 5;

  private final Map<String, Long> lateSinceNanos = new ConcurrentHashMap<>();

  void note(String session, long lagMillis, long nanos) {
    if (lagMillis > LATE_MILLIS) {
      lateSinceNanos.putIfAbsent(session, nanos);
    } else {
      lateSinceNanos.remove(session);
    }
  }

  void keepOnly(Set<String> sessions) {
    lateSinceNanos.keySet().retainAll(sessions);
  }

  /** Whether most of these sessions have been late for some seconds. */
  boolean isGeneral(List<String> sessions, long nanos) {
    long late =
        sessions.stream()
            .filter(id -> nanos - lateSinceNanos.getOrDefault(id, nanos) > PATIENCE_NANOS)
            .count();
    return late >= MIN_LATE && 2 * late > sessions.size();
  }
}
