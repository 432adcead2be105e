package org.volition.api.live;

import io.micrometer.core.instrument.Gauge;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.volition.contracts.session.ApplicationState;
import org.volition.contracts.session.Ending;
import org.volition.contracts.topic.Topic;
import org.volition.contracts.topic.Topics;
import org.volition.streaming.Feed;
import org.volition.streaming.Platform;
import org.volition.streaming.Reading;
import org.volition.streaming.Sessions;
import org.volition.streaming.Table;
import reactor.core.Disposable;
import reactor.core.Disposables;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Passes frames, states, reports and endings from Kafka to the viewers of their sessions. */
public final class Broadcast implements AutoCloseable, HealthIndicator {
  /** An ending travels on its own topic, and waits this long for the last frames and reports. */
  private static final Duration LAST_WORDS = Duration.ofMillis(500);

  private final Sessions sessions;
  private final Table<ApplicationState> states;
  private final Audience audience = new Audience();
  private final List<Feed> feeds;
  private final Disposable watch;

  public Broadcast(Platform platform) {
    sessions = platform.sessions();
    states = platform.tables().of(Topics.STATES);
    Gauge.builder("volition.viewers", audience, Audience::size).register(platform.meters());
    feeds =
        List.of(relay(platform, Topics.FRAMES, "frame"), relay(platform, Topics.REPORTS, "report"));
    watch =
        Disposables.composite(
            sessions.onChange(this::dismissIfEnded),
            states.onChange(id -> stateOf(id).ifPresent(message -> audience.tell(id, message))));
  }

  @Override
  public Health health() {
    return feeds.stream()
        .map(Feed::health)
        .filter(health -> !health.equals(Health.up().build()))
        .findAny()
        .orElse(Health.up().build());
  }

  @Override
  public void close() {
    watch.dispose();
    feeds.forEach(Feed::close);
  }

  Flux<String> follow(String session) {
    return audience.join(
        session,
        () -> {
          dismissIfEnded(session);
          return stateOf(session);
        });
  }

  private Optional<Message> stateOf(String session) {
    return states.get(session).map(stored -> new Message("state", stored.view()));
  }

  int viewers() {
    return audience.size();
  }

  private <T> Feed relay(Platform platform, Topic<T> topic, String type) {
    return platform
        .receiver()
        .feed(
            "live-" + type,
            List.of(topic),
            new Reading.FromNow(),
            records ->
                records.doOnNext(
                    record -> audience.tell(record.key(), new Message(type, record.value()))));
  }

  private void dismissIfEnded(String id) {
    if (!sessions.isRunning(id)) {
      Message last =
          new Message("ended", sessions.ending(id).orElse(Ending.stopped("it was erased")));
      Mono.delay(LAST_WORDS).subscribe(due -> audience.dismiss(id, last));
    }
  }
}
