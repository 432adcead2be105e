package org.volition.api.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.volition.contracts.BadInputException.require;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.volition.contracts.BadInputException;

/**
 * The administrator's bearer token: the one that is configured, or else one kept in the data
 * folder.
 */
public final class AdminToken {
  private static final String FILE = "admin-token";
  private static final int RANDOM_BYTES = 24;

  private enum Origin {
    CONFIGURED,
    STORED,
    NEW
  }

  private final String token;
  private final Origin origin;

  private AdminToken(String token, Origin origin, Object place) {
    require(
        token.matches("\\p{Graph}{1,256}"),
        place + " must hold 1 to 256 ASCII characters, without spaces");
    this.token = token;
    this.origin = origin;
  }

  /**
   * Takes {@code configured} unless it is blank, and otherwise reads or makes the folder's token.
   */
  static AdminToken of(String configured, Path data) {
    if (!configured.isBlank()) {
      return new AdminToken(configured.strip(), Origin.CONFIGURED, "VOLITION_ADMIN_TOKEN");
    }
    Path file = data.resolve(FILE);
    try {
      return Files.exists(file)
          ? new AdminToken(Files.readString(file).strip(), Origin.STORED, file)
          : create(file);
    } catch (IOException e) {
      throw new BadInputException(
          file
              + " cannot be used ("
              + e.getClass().getSimpleName()
              + "); make it writable, or set VOLITION_ADMIN_TOKEN",
          e);
    }
  }

  /** Whether this start made the token. */
  public boolean isNew() {
    return origin == Origin.NEW;
  }

  /**
   * The console's address. It signs in by itself, unless the token is the operator's own secret.
   */
  public String link(int port) {
    String page = "http://127.0.0.1:" + port + "/";
    return origin == Origin.CONFIGURED ? page : page + "#token=" + URLEncoder.encode(token, UTF_8);
  }

  boolean matches(String offered) {
    return MessageDigest.isEqual(offered.getBytes(UTF_8), token.getBytes(UTF_8));
  }

  private static AdminToken create(Path file) throws IOException {
    byte[] random = new byte[RANDOM_BYTES];
    new SecureRandom().nextBytes(random);
    String token = HexFormat.of().formatHex(random);
    Path folder = Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
    Path draft = Files.createTempFile(folder, FILE, null); // readable by its owner alone
    Files.writeString(draft, token + "\n", StandardOpenOption.WRITE, StandardOpenOption.SYNC);
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    return new AdminToken(token, Origin.NEW, file);
  }
}
