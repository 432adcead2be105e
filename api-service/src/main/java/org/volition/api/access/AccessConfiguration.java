package org.volition.api.access;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.ReactiveAuthenticationManager;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.oauth2.server.resource.authentication.BearerTokenAuthenticationToken;
import org.springframework.security.web.server.SecurityWebFilterChain;
import org.springframework.web.server.ServerWebExchange;
import org.volition.contracts.codec.Json;
import reactor.core.publisher.Mono;

/** Guards {@code /api}. The console's files, the API's description, health and metrics are open. */
@Configuration(proxyBeanMethods = false)
public class AccessConfiguration {
  private static final String CONTENT_POLICY =
      "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'; form-action 'none'";

  @Bean
  AdminToken adminToken(
      @Value("${volition.admin-token:}") String configured,
      @Value("${volition.data}") String data) {
    return AdminToken.of(configured, Path.of(data));
  }

  @Bean
  ReactiveAuthenticationManager tokens(AdminToken admin) {
    return offered ->
        admin.matches(offered.getName())
            ? Mono.just(UsernamePasswordAuthenticationToken.authenticated("admin", null, List.of()))
            : Mono.error(new BadCredentialsException("wrong token"));
  }

  @Bean
  SecurityWebFilterChain access(ServerHttpSecurity http, ReactiveAuthenticationManager tokens) {
    return http.csrf(ServerHttpSecurity.CsrfSpec::disable) // there is no cookie to borrow
        .logout(ServerHttpSecurity.LogoutSpec::disable)
        .requestCache(ServerHttpSecurity.RequestCacheSpec::disable)
        .headers(
            headers ->
                headers.contentSecurityPolicy(policy -> policy.policyDirectives(CONTENT_POLICY)))
        .authorizeExchange(
            routes -> routes.pathMatchers("/api/**").authenticated().anyExchange().permitAll())
        .oauth2ResourceServer(
            server ->
                server
                    .bearerTokenConverter(
                        exchange ->
                            Mono.justOrEmpty(OfferedToken.in(exchange.getRequest().getHeaders()))
                                .map(BearerTokenAuthenticationToken::new))
                    .authenticationManagerResolver(exchange -> Mono.just(tokens))
                    .authenticationEntryPoint(AccessConfiguration::refuse))
        .build();
  }

  private static Mono<Void> refuse(ServerWebExchange exchange, AuthenticationException reason) {
    String detail =
        reason instanceof BadCredentialsException
            ? "the token is not valid"
            : "send the header Authorization: Bearer TOKEN";
    ServerHttpResponse response = exchange.getResponse();
    response.setStatusCode(HttpStatus.UNAUTHORIZED);
    response.getHeaders().set(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
    response.getHeaders().setContentType(MediaType.APPLICATION_PROBLEM_JSON);
    byte[] problem =
        Json.MAPPER.writeValueAsBytes(
            Map.of("title", "Unauthorized", "status", 401, "detail", detail));
    return response.writeWith(Mono.just(response.bufferFactory().wrap(problem)));
  }
}
