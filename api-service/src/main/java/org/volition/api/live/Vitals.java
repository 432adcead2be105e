package org.volition.api.live;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.device.Report;
import org.volition.contracts.frame.Frame;
import org.volition.contracts.frame.Quality;
import org.volition.contracts.frame.Trace;

/**
 * The latest word of each session's signal and device, for lists of sessions. It needs only two
 * frames a second.
 */
public final class Vitals {
  private static final long INTERVAL_NANOS = Duration.ofMillis(500).toNanos();
  private static final long MAX_AGE_NANOS = Duration.ofMillis(2500).toNanos();

  /**
   * How a signal is.
   *
   * @param quality the quality of its worst electrode
   * @param advice what to do about that quality, in words for a person
   * @param lagMs the milliseconds from a sample's acquisition until its frame reached api-service
   * @param time the time of its newest sample, in seconds from the start of the segment
   * @param without the bad electrodes that a detector goes on without; absent when there are none
   */
  public record Signal(
      Quality quality, String advice, long lagMs, double time, @Nullable List<String> without) {}

  private record Heard<T>(T what, long atNanos) {
    boolean isWithin(long nanos) {
      return System.nanoTime() - atNanos < nanos;
    }
  }

  private final Map<String, Heard<Signal>> signals = new ConcurrentHashMap<>();
  private final Map<String, Heard<Report>> reports = new ConcurrentHashMap<>();

  /** The sessions whose device last said that it moves, or did not answer. No silence ends that. */
  private final Set<String> unsettled = ConcurrentHashMap.newKeySet();

  private final Lateness lateness = new Lateness();

  /** Whether most of these sessions have been late for some seconds. */
  public boolean areBehind(List<String> sessions) {
    return lateness.isGeneral(sessions, System.nanoTime());
  }

  public Optional<Signal> signalOf(String session) {
    return recent(signals.get(session));
  }

  public Optional<Report> reportOf(String session) {
    return recent(reports.get(session));
  }

  /** Whether a session's mover may still be moving, by its last report, however old that is. */
  public boolean mayBeMoving(String session) {
    return unsettled.contains(session);
  }

  /** Forgets the last motion of the sessions that are not running. */
  public void keepOnly(Predicate<String> isRunning) {
    unsettled.removeIf(isRunning.negate());
  }

  boolean wantsFrame(String session) {
    Heard<Signal> last = signals.get(session);
    return last == null || !last.isWithin(INTERVAL_NANOS);
  }

  void note(String session, Frame frame) {
    Quality worst =
        frame.traces().stream()
            .map(Trace::quality)
            .max(Comparator.naturalOrder())
            .orElse(Quality.GAP);
    long lag = Math.max(0, Duration.between(frame.acquiredAt(), Instant.now()).toMillis());
    List<String> without =
        frame.traces().stream()
            .map(Trace::electrode)
            .filter(
                electrode ->
                    frame.evidence().values().stream()
                        .anyMatch(each -> each.doesWithout(electrode)))
            .toList();
    var signal =
        new Signal(worst, worst.advice(), lag, frame.time(), without.isEmpty() ? null : without);
    signals.put(session, new Heard<>(signal, System.nanoTime()));
    lateness.note(session, lag, System.nanoTime());
  }

  void note(String session, Report report) {
    if (report.motion() == null ? report.fault() != null : report.motion().moves()) {
      unsettled.add(session);
    } else if (report.motion() != null) {
      unsettled.remove(session);
    }
    reports.put(session, new Heard<>(report, System.nanoTime()));
  }

  void forgetSilent() {
    Stream.of(signals, reports)
        .forEach(heard -> heard.values().removeIf(last -> !last.isWithin(MAX_AGE_NANOS)));
    lateness.keepOnly(signals.keySet());
  }

  private static <T> Optional<T> recent(@Nullable Heard<T> heard) {
    return Optional.ofNullable(heard).filter(last -> last.isWithin(MAX_AGE_NANOS)).map(Heard::what);
  }
}
