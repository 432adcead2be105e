package org.volition.contracts;

/** Something that a user gave cannot be used. The message names the cause and is fit to show. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Refuses the input with {@code message} unless {@code condition} holds. */
  public static void require(boolean condition, String message) {
    if (!condition) {
      throw new BadInputException(message);
    }
  }

  /** The same refusal, saying where the input came from. */
  public BadInputException in(Object place) {
    return new BadInputException(place + ": " + getMessage(), this);
  }
}
