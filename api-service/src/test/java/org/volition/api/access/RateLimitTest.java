package org.volition.api.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.http.HttpMethod;
import org.springframework.mock.http.server.reactive.MockServerHttpRequest;
import org.springframework.mock.web.server.MockServerWebExchange;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.volition.contracts.lab.Account;
import org.volition.contracts.lab.Role;
import reactor.core.publisher.Mono;

class RateLimitTest {
  private final RateLimit limit = new RateLimit(1);

  @Test
  void limitsOneUserButNotTheOthersNorTheEmergencyStop() {
    assertThat(IntStream.range(0, 100).filter(n -> passes("eager", HttpMethod.GET, "me")).count())
        .isBetween(10L, 99L);
    assertThat(passes("calm", HttpMethod.GET, "me")).isTrue();
    assertThat(IntStream.range(0, 100))
        .allMatch(n -> passes("eager", HttpMethod.PUT, "emergency-stop"));
  }

  private boolean passes(String user, HttpMethod method, String route) {
    var caller =
        new Caller(
            new Account(user, user, Role.OPERATOR, "main", null, null, Instant.EPOCH), null, null);
    var exchange =
        MockServerWebExchange.builder(MockServerHttpRequest.method(method, "/api/v1/" + route))
            .principal(UsernamePasswordAuthenticationToken.authenticated(caller, null, List.of()))
            .build();
    limit.filter(exchange, passed -> Mono.empty()).block();
    return exchange.getResponse().getStatusCode() == null;
  }
}
