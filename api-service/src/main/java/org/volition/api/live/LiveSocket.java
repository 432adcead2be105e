package org.volition.api.live;

import java.util.List;
import org.springframework.web.reactive.socket.CloseStatus;
import org.springframework.web.reactive.socket.WebSocketHandler;
import org.springframework.web.reactive.socket.WebSocketSession;
import org.springframework.web.util.UriTemplate;
import org.volition.streaming.Sessions;
import reactor.core.publisher.Mono;

/** The WebSocket on which one session is followed. What the viewer sends is ignored. */
public final class LiveSocket implements WebSocketHandler {
  public static final String PATH = "/api/v1/sessions/{id}/live";
  private static final int MAX_VIEWERS = 1000;

  private final Broadcast broadcast;
  private final Sessions sessions;

  public LiveSocket(Broadcast broadcast, Sessions sessions) {
    this.broadcast = broadcast;
    this.sessions = sessions;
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
    if (sessions.get(id).isEmpty()) {
      return socket.close(new CloseStatus(4404, "there is no such session"));
    }
    if (broadcast.viewers() >= MAX_VIEWERS) {
      return socket.close(
          new CloseStatus(4429, "the limit of " + MAX_VIEWERS + " viewers is reached"));
    }
    Mono<Void> sending =
        socket.send(broadcast.follow(id).map(socket::textMessage)).then(Mono.defer(socket::close));
    return Mono.firstWithSignal(sending, socket.receive().then());
  }
}
