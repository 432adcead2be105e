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
import org.volition.streaming.Table;

/**
 * Knows whether a session may move its device at all: no emergency stop is latched, and the clocks
 * agree.
 */
final class Holds implements AutoCloseable {
  private static final long MAX_AGE_NANOS = Duration.ofSeconds(15).toNanos();

  private record Heard(long aheadMillis, long atNanos) {}

  private final Table<EmergencyStop> stops;
  private final Map<String, Heard> clocks = new ConcurrentHashMap<>();
  private final String own;
  private final Feed feed;
  private final ClockProbe probe;

  Holds(Platform platform, String node) {
    own = "actuator/" + node;
    stops = platform.tables().of(Topics.STOPS);
    feed =
        platform
            .receiver()
            .feed(
                "clocks",
                List.of(Topics.CLOCKS),
                new Reading.FromNow(),
                records ->
                    records.doOnNext(
                        record -> {
                          Long ahead = record.value().aheadMillis();
                          if (ahead != null) {
                            clocks.put(record.key(), new Heard(ahead, System.nanoTime()));
                          }
                        }));
    probe = new ClockProbe(platform.sender(), own);
  }

  MotionGuard.Hold on(Session session) {
    if (stops.get(EmergencyStop.EVERYWHERE).isPresent() || stops.get(session.lab()).isPresent()) {
      return MotionGuard.Hold.EMERGENCY;
    }
    // A session's own virtual mover can hurt nobody, and need not wait for a measurement.
    if (session.device() == null) {
      return MotionGuard.Hold.NONE;
    }
    Heard here = recent(own);
    Heard there =
        recent((session.input().isFromApi() ? "api/" : "acquisition/") + session.input().node());
    boolean agree =
        here != null
            && there != null
            && Math.abs(here.aheadMillis() - there.aheadMillis()) <= ClockReading.MAX_SKEW_MILLIS;
    return agree ? MotionGuard.Hold.NONE : MotionGuard.Hold.SKEWED;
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
