package org.volition.streaming;

import org.jspecify.annotations.Nullable;
import org.volition.contracts.topic.Topic;

/** A record to be sent. With no value it is a tombstone, which erases its key. */
public record Outgoing<T>(Topic<T> topic, String key, @Nullable T value) {
  byte @Nullable [] encode() {
    return value == null ? null : topic.codec().encode(value);
  }
}
