package org.volition.contracts.lab;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.Names;

/**
 * What is kept of a bearer token.
 *
 * @param hash SHA-512 of the whole token, in hexadecimal
 */
public record Token(
    String id,
    String user,
    String name,
    String hash,
    Instant createdAt,
    @Nullable Instant expiresAt) {
  public Token {
    Names.checkText("a token's name", name, 100);
  }
}
