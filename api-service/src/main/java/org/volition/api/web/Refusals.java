package org.volition.api.web;

import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.ServerWebExchange;
import org.volition.contracts.codec.Json;
import reactor.core.publisher.Mono;

/** The refusals that routes throw. */
public final class Refusals {
  private Refusals() {}

  /** Also for what is somebody else's, so that its existence stays private. */
  public static ResponseStatusException noSuch(String thing) {
    return new ResponseStatusException(HttpStatus.NOT_FOUND, "there is no such " + thing);
  }

  public static ResponseStatusException conflict(String why) {
    return new ResponseStatusException(HttpStatus.CONFLICT, why);
  }

  public static ResponseStatusException forbidden(String why) {
    return new ResponseStatusException(HttpStatus.FORBIDDEN, why);
  }

  public static ResponseStatusException full(String why) {
    return new ResponseStatusException(HttpStatus.TOO_MANY_REQUESTS, why);
  }

  /** Refuses one more of {@code things} if there are {@code limit} already. */
  public static void checkRoom(long present, int limit, String things) {
    if (present >= limit) {
      throw full("the limit of " + limit + " " + things + " is reached");
    }
  }

  /** Answers with an RFC 9457 problem, from a filter, before any route is reached. */
  public static Mono<Void> answer(ServerWebExchange exchange, HttpStatus status, String detail) {
    ServerHttpResponse response = exchange.getResponse();
    response.setStatusCode(status);
    response.getHeaders().setContentType(MediaType.APPLICATION_PROBLEM_JSON);
    byte[] problem =
        Json.MAPPER.writeValueAsBytes(
            Map.of("title", status.getReasonPhrase(), "status", status.value(), "detail", detail));
    return response.writeWith(Mono.just(response.bufferFactory().wrap(problem)));
  }
}
