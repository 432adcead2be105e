package org.volition.api.live;

import org.springframework.web.reactive.socket.WebSocketSession;
import org.springframework.web.util.UriComponentsBuilder;
import org.volition.api.access.SessionSocket;
import org.volition.api.access.Tokens;
import org.volition.contracts.session.Session;
import org.volition.streaming.Platform;
import reactor.core.publisher.Mono;

/**
 * The WebSocket on which one session is followed. Its query's {@code to} lists the subjects, and
 * what the viewer sends is ignored.
 */
public final class LiveSocket extends SessionSocket {
  private static final int MAX_VIEWERS = 1000;
  private final Broadcast broadcast;

  LiveSocket(Broadcast broadcast, Platform platform, Tokens tokens) {
    super("live", platform.sessions(), tokens);
    this.broadcast = broadcast;
  }

  @Override
  protected Mono<Void> serve(WebSocketSession socket, Session session) {
    String to =
        UriComponentsBuilder.newInstance()
            .query(socket.getHandshakeInfo().getUri().getQuery())
            .build()
            .getQueryParams()
            .getFirst("to");
    if (broadcast.viewers() >= MAX_VIEWERS) {
      return close(socket, 4429, "the limit of " + MAX_VIEWERS + " viewers is reached");
    }
    Mono<Void> sending =
        socket
            .send(broadcast.follow(session.id(), Subject.parse(to)).map(socket::textMessage))
            .then(Mono.defer(socket::close));
    return Mono.firstWithSignal(sending, socket.receive().then());
  }
}
