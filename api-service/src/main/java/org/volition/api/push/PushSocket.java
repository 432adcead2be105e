package org.volition.api.push;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeoutException;
import org.springframework.web.reactive.socket.CloseStatus;
import org.springframework.web.reactive.socket.WebSocketHandler;
import org.springframework.web.reactive.socket.WebSocketMessage;
import org.springframework.web.reactive.socket.WebSocketSession;
import org.springframework.web.util.UriTemplate;
import org.volition.contracts.session.Session;
import org.volition.streaming.ClockProbe;
import org.volition.streaming.Platform;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/**
 * Takes the samples of a session whose source is {@code push:…}, from one client at a time. Each
 * connection is a new segment.
 */
public final class PushSocket implements WebSocketHandler, AutoCloseable {
  public static final String PATH = "/api/v1/sessions/{id}/samples";

  /** A close frame has room for little more. */
  private static final int MAX_REASON = 110;

  private static final Duration SILENCE = Duration.ofSeconds(10);

  private final Platform platform;
  private final ClockProbe clock;
  private final Set<String> connected = ConcurrentHashMap.newKeySet();

  public PushSocket(Platform platform, String node) {
    this.platform = platform;
    clock = new ClockProbe(platform.sender(), "push/" + node);
  }

  @Override
  public List<String> getSubProtocols() {
    return List.of("volition.v1");
  }

  @Override
  public Mono<Void> handle(WebSocketSession socket) {
    String id =
        new UriTemplate(PATH)
            .match(socket.getHandshakeInfo().getUri().getPath())
            .getOrDefault("id", "");
    Optional<Session> session =
        platform
            .sessions()
            .get(id)
            .filter(found -> found.input().isPushed() && platform.sessions().isRunning(id));
    if (session.isEmpty()) {
      return socket.close(new CloseStatus(4404, "no running session of that id has a push source"));
    }
    if (!connected.add(id)) {
      return socket.close(new CloseStatus(4409, "another client is pushing to this session"));
    }
    return Mono.fromCallable(() -> new Pushing(platform, session.get()))
        .subscribeOn(Schedulers.boundedElastic())
        .flatMap(
            pushing ->
                socket
                    .receive()
                    .map(WebSocketMessage::getPayloadAsText)
                    .timeout(SILENCE)
                    .publishOn(Schedulers.boundedElastic(), 16)
                    .takeWhile(message -> platform.sessions().isRunning(id))
                    .doOnNext(pushing::accept)
                    .then()
                    .onErrorResume(error -> refuse(socket, error))
                    .publishOn(Schedulers.boundedElastic())
                    .doOnSuccess(
                        done -> {
                          if (platform.sessions().isRunning(id)) {
                            pushing.hangUp();
                          }
                        }))
        .onErrorResume(error -> refuse(socket, error))
        .doFinally(signal -> connected.remove(id));
  }

  @Override
  public void close() {
    clock.close();
  }

  private static Mono<Void> refuse(WebSocketSession socket, Throwable error) {
    String reason =
        error instanceof TimeoutException
            ? "nothing came for 10 s"
            : String.valueOf(error.getMessage()).replaceAll("[^ -~]", "?");
    return socket.close(
        new CloseStatus(4400, reason.substring(0, Math.min(MAX_REASON, reason.length()))));
  }
}
