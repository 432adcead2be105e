package org.volition.api.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;

/**
 * Finds a request's token. A browser cannot give a WebSocket an {@code Authorization} header, so it
 * offers the subprotocol {@code bearer.HEX} instead, which keeps the token out of URLs and logs.
 */
final class OfferedToken {
  private static final Pattern HEADER = Pattern.compile("(?i)Bearer +(\\S+) *");
  private static final Pattern SUBPROTOCOL =
      Pattern.compile("bearer\\.((?:\\p{XDigit}{2}){1,256})");

  private OfferedToken() {}

  static Optional<String> in(HttpHeaders headers) {
    return firstGroup(HEADER, headers.getOrEmpty(HttpHeaders.AUTHORIZATION))
        .or(
            () ->
                firstGroup(SUBPROTOCOL, headers.getValuesAsList("Sec-WebSocket-Protocol"))
                    .map(hex -> new String(HexFormat.of().parseHex(hex), UTF_8)));
  }

  private static Optional<String> firstGroup(Pattern pattern, List<String> values) {
    return values.stream()
        .map(pattern::matcher)
        .filter(Matcher::matches)
        .map(match -> match.group(1))
        .findFirst();
  }
}
