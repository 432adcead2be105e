package org.volition.api.live;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.BufferOverflowStrategy;
import reactor.core.publisher.Flux;
import reactor.core.publisher.FluxSink;
import reactor.core.publisher.Mono;

/**
 * The viewers of each session. Each has a buffer of its own; when that is full it loses its oldest
 * messages, and is told how many.
 */
final class Audience {
  static final int BUFFER = 256;

  private final Map<String, List<FluxSink<String>>> viewers = new ConcurrentHashMap<>();

  /**
   * A session's messages from now on, until it is dismissed.
   *
   * @param greeting asked for once the viewer will get whatever is told
   */
  Flux<String> join(String session, Supplier<Optional<Message>> greeting) {
    AtomicLong dropped = new AtomicLong();
    return Flux.<String>create(
            viewer -> {
              viewers.merge(
                  session,
                  List.of(viewer),
                  (old, one) -> Stream.concat(old.stream(), one.stream()).toList());
              viewer.onDispose(
                  () -> viewers.computeIfPresent(session, (same, old) -> without(old, viewer)));
              greeting.get().ifPresent(message -> viewer.next(message.toJson()));
            })
        .onBackpressureBuffer(
            BUFFER, lost -> dropped.incrementAndGet(), BufferOverflowStrategy.DROP_OLDEST)
        .concatMap(
            message -> {
              long count = dropped.getAndSet(0);
              return count == 0
                  ? Mono.just(message)
                  : Flux.just(new Message("dropped", Map.of("messages", count)).toJson(), message);
            });
  }

  void tell(String session, Message message) {
    List<FluxSink<String>> present = viewers.get(session);
    if (present != null) {
      String json = message.toJson();
      present.forEach(viewer -> viewer.next(json));
    }
  }

  /** Tells the session's viewers one last thing, and lets them go. */
  void dismiss(String session, Message message) {
    for (FluxSink<String> viewer :
        requireNonNullElse(viewers.remove(session), List.<FluxSink<String>>of())) {
      viewer.next(message.toJson()).complete();
    }
  }

  int size() {
    return viewers.values().stream().mapToInt(List::size).sum();
  }

  private static @Nullable List<FluxSink<String>> without(
      List<FluxSink<String>> all, FluxSink<String> viewer) {
    List<FluxSink<String>> rest = all.stream().filter(other -> !other.equals(viewer)).toList();
    return rest.isEmpty() ? null : rest;
  }
}
