package org.volition.streaming;

import org.jspecify.annotations.Nullable;

/** Kafka did not answer in time. The input was not at fault, and may be tried again. */
public final class KafkaUnavailableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  KafkaUnavailableException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
