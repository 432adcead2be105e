package org.volition.acquisition;

import io.micrometer.core.instrument.Gauge;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.volition.acquisition.file.RecordingsFolder;
import org.volition.contracts.device.Report;
import org.volition.contracts.session.Session;
import org.volition.contracts.topic.Topics;
import org.volition.streaming.ClockProbe;
import org.volition.streaming.Feed;
import org.volition.streaming.KafkaUnavailableException;
import org.volition.streaming.Platform;
import org.volition.streaming.Reading;
import org.volition.streaming.Received;
import org.volition.streaming.Sessions;
import reactor.core.Disposable;
import reactor.core.Disposables;
import reactor.core.scheduler.Scheduler;
import reactor.core.scheduler.Schedulers;

/** Keeps one {@link Streamer} going for each running session of this node. */
final class Acquisition implements AutoCloseable, HealthIndicator {
  /** Sessions are also looked over this often, in case Kafka was away when one changed. */
  private static final int REVIEW_SECONDS = 1;

  private final Platform platform;
  private final String node;
  private final RecordingsFolder recordings;
  private final Map<String, Streamer> streamers = new ConcurrentHashMap<>();
  private final Scheduler reviews = Schedulers.newSingle("acquisition");
  private final ClockProbe clock;
  private final Feed reports;
  private final Disposable watches;

  Acquisition(Platform platform, String node, RecordingsFolder recordings) {
    this.platform = platform;
    this.node = node;
    this.recordings = recordings;
    clock = new ClockProbe(platform.sender(), "acquisition/" + node);
    platform.tables().of(Topics.SEGMENTS); // loaded now, so that no session waits for it
    Gauge.builder("volition.stage.sessions", streamers, Map::size)
        .tag("stage", "acquisition")
        .register(platform.meters());
    reports =
        platform
            .receiver()
            .feed(
                "acquisition-progress",
                List.of(Topics.REPORTS),
                new Reading.FromNow(),
                records -> records.doOnNext(this::noteProgress));
    watches =
        Disposables.composite(
            platform.sessions().onChange(id -> reviews.schedule(this::review)),
            reviews.schedulePeriodically(this::review, 0, REVIEW_SECONDS, TimeUnit.SECONDS));
  }

  @Override
  public Health health() {
    return reports.health();
  }

  @Override
  public void close() {
    watches.dispose();
    reviews.dispose();
    streamers.values().forEach(Streamer::stop);
    reports.close();
    clock.close();
  }

  private void review() {
    Sessions sessions = platform.sessions();
    streamers.forEach(
        (id, streamer) -> {
          if (!sessions.isRunning(id)) {
            streamers.remove(id);
            streamer.stop();
          }
        });
    try {
      if (!unserved().isEmpty()) {
        sessions.catchUp(); // a session that is being erased can look like a new one for a moment
        unserved().forEach(this::start);
      }
    } catch (KafkaUnavailableException e) {
      platform.faults().record("unstarted-session", "acquisition", e);
    }
  }

  private List<Session> unserved() {
    return platform.sessions().running().stream()
        .filter(
            session ->
                session.input().node().equals(node)
                    && !session.input().isPushed()
                    && !streamers.containsKey(session.id()))
        .toList();
  }

  private void start(Session session) {
    Streamer streamer = new Streamer(session, recordings, platform);
    streamers.put(session.id(), streamer);
    Thread thread = new Thread(streamer, "source-" + session.id());
    thread.setDaemon(true);
    thread.start();
  }

  private void noteProgress(Received<Report> report) {
    Streamer streamer = streamers.get(report.key());
    if (streamer != null) {
      streamer.reached(report.value().onset());
    }
  }
}
