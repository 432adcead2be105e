package org.volition.streaming;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.producer.Callback;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;

/**
 * Sends records. Those of one topic and key arrive in the order in which they were sent. Stored
 * ones have a connection of their own, as all that is behind them waits for the broker's disk. A
 * full buffer blocks the caller for up to three seconds.
 */
public final class Sender implements AutoCloseable {
  /**
   * How long live records gather into one request. With none, the requests alone fill two cores.
   */
  public static final int LINGER_MILLIS = 4;

  private static final Duration DELIVERY_TIMEOUT = Duration.ofSeconds(10);

  private final Cluster cluster;
  private final Faults faults;
  private final KafkaProducer<String, byte[]> live;
  private final KafkaProducer<String, byte[]> stored;

  public Sender(Cluster cluster, Faults faults) {
    this.cluster = cluster;
    this.faults = faults;
    live = producer(cluster.settings(), LINGER_MILLIS);
    stored = producer(cluster.settings(), 0);
  }

  /** Sends without waiting. A record that is lost is counted. */
  public void post(Outgoing<?> record) {
    send(record, (metadata, error) -> count(record, error));
  }

  /** The same, and completes when Kafka has the record or it is given up for lost. */
  CompletableFuture<?> settle(Outgoing<?> record) {
    CompletableFuture<Boolean> settled = new CompletableFuture<>();
    send(
        record,
        (metadata, error) -> {
          count(record, error);
          settled.complete(true);
        });
    return settled;
  }

  /**
   * Sends, waits until Kafka has the record, and returns its time stamp in milliseconds.
   *
   * @throws KafkaUnavailableException if it has not confirmed that
   */
  public long store(Outgoing<?> record) {
    return cluster.answer(start(record), DELIVERY_TIMEOUT);
  }

  /** Sends all, and waits until Kafka has them. */
  public void store(List<Outgoing<?>> records) {
    records.stream()
        .map(this::start)
        .toList()
        .forEach(sent -> cluster.answer(sent, DELIVERY_TIMEOUT));
  }

  @Override
  public void close() {
    stored.close(Duration.ofSeconds(1));
    live.close(Duration.ofSeconds(1));
  }

  private CompletableFuture<Long> start(Outgoing<?> record) {
    CompletableFuture<Long> sent = new CompletableFuture<>();
    send(
        record,
        (metadata, error) -> {
          if (error == null) {
            sent.complete(metadata.timestamp());
          } else {
            sent.completeExceptionally(error);
          }
        });
    return sent;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // the callback gets the same result
  private void send(Outgoing<?> record, Callback callback) {
    try {
      (record.isStored() ? stored : live).send(record.encode(), callback);
    } catch (RuntimeException e) {
      callback.onCompletion(null, e);
    }
  }

  private void count(Outgoing<?> record, @Nullable Exception error) {
    if (error != null) {
      faults.record("unsent-record", record.topic().name(), error);
    }
  }

  private static KafkaProducer<String, byte[]> producer(KafkaSettings kafka, int lingerMillis) {
    Map<String, Object> own =
        Map.of(
            ProducerConfig.LINGER_MS_CONFIG,
            lingerMillis,
            ProducerConfig.BUFFER_MEMORY_CONFIG,
            16 << 20,
            ProducerConfig.MAX_BLOCK_MS_CONFIG,
            3000,
            ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG,
            5000,
            ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG,
            (int) DELIVERY_TIMEOUT.toMillis());
    return new KafkaProducer<>(
        kafka.forClient(own), new StringSerializer(), new ByteArraySerializer());
  }
}
