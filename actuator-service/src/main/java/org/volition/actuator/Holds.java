package org.volition.actuator;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.volition.actuator.guard.MotionGuard;
import org.volition.contracts.device.ClockReading;
import org.volition.contracts.device.EmergencyStop;
import org.volition.contracts.session.Session;
import org.volition.contracts.topic.Topics;
import org.volition.streaming.ClockProbe;
import org.volition.streaming.Feed;
import org.volition.streaming.Platform;
import org.volition.streaming.Reading;
import org.volition.streaming.Received;
import org.volition.streaming.Table;

/**
 * Knows whether a session may move its device at all: no emergency stop is latched, operators could
 * reach one, and the clocks agree.
 */
final class Holds implements AutoCloseable {
  private static final long MAX_AGE_NANOS = Duration.ofSeconds(15).toNanos();

  private static final long INTERRUPTED_NANOS = Duration.ofMillis(400).toNanos();
  private static final long UNSUPERVISED_NANOS = Duration.ofSeconds(5).toNanos();

  private record Heard(long aheadMillis, long atNanos) {}

  private final Table<EmergencyStop> stops;
  private final Map<String, Heard> clocks = new ConcurrentHashMap<>();
  private final String own;
  private final Feed feed;
  private final ClockProbe probe;

  private final boolean supervised;
  private volatile long apiHeardNanos = System.nanoTime() - UNSUPERVISED_NANOS;

  /**
   * For the movers of {@code node}, which need a running api-service if they are {@code
   * supervised}.
   */
  Holds(Platform platform, String node, boolean supervised) {
    this.supervised = supervised;
    own = "actuator/" + node;
    stops = platform.tables().of(Topics.STOPS);
    feed =
        platform
            .receiver()
            .feed(
                "clocks",
                List.of(Topics.CLOCKS),
                new Reading.FromNow(),
                key -> true,
                records -> records.doOnNext(this::hear),
                this::hearLeave);
    probe = new ClockProbe(platform.sender(), own, ClockReading.PERIOD);
  }

  MotionGuard.Hold on(Session session) {
    if (stops.get(EmergencyStop.EVERYWHERE).isPresent() || stops.get(session.lab()).isPresent()) {
      return MotionGuard.Hold.EMERGENCY;
    }
    // A session's own virtual mover can hurt nobody, and need not wait for a measurement.
    if (session.device() == null) {
      return MotionGuard.Hold.NONE;
    }
    long silence = supervised ? System.nanoTime() - apiHeardNanos : 0;
    if (silence >= UNSUPERVISED_NANOS) {
      return MotionGuard.Hold.UNSUPERVISED;
    }
    if (!clocksAgree(session)) {
      return MotionGuard.Hold.SKEWED;
    }
    return silence >= INTERRUPTED_NANOS ? MotionGuard.Hold.INTERRUPTED : MotionGuard.Hold.NONE;
  }

  private void hear(Received<ClockReading> record) {
    if (record.key().startsWith("api/")) {
      apiHeardNanos = System.nanoTime();
    }
    Long ahead = record.value().aheadMillis();
    if (ahead != null) {
      clocks.put(record.key(), new Heard(ahead, System.nanoTime()));
    }
  }

  /** An api-service that shuts down is not waited for. */
  private void hearLeave(String key) {
    if (key.startsWith("api/")) {
      apiHeardNanos = System.nanoTime() - INTERRUPTED_NANOS;
    }
  }

  private boolean clocksAgree(Session session) {
    Heard here = recent(own);
    Heard there =
        recent((session.input().isFromApi() ? "api/" : "acquisition/") + session.input().node());
    return here != null
        && there != null
        && Math.abs(here.aheadMillis() - there.aheadMillis()) <= ClockReading.MAX_SKEW_MILLIS;
  }

  @Override
  public void close() {
    probe.close();
    feed.close();
  }

  private @Nullable Heard recent(String key) {
    Heard heard = clocks.get(key);
    return heard != null && System.nanoTime() - heard.atNanos() < MAX_AGE_NANOS ? heard : null;
  }
}
