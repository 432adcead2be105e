package org.volition.streaming;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Sends records. Those of one topic and key arrive in the order in which they were sent. */
public final class Sender implements AutoCloseable {
  private static final Duration DELIVERY_TIMEOUT = Duration.ofSeconds(10);

  private final Cluster cluster;
  private final Faults faults;
  private final KafkaProducer<String, byte[]> producer;

  public Sender(Cluster cluster, Faults faults) {
    this.cluster = cluster;
    this.faults = faults;
    Map<String, Object> own =
        Map.of(
            ProducerConfig.LINGER_MS_CONFIG,
            Integer.getInteger("linger", 2),
            ProducerConfig.BUFFER_MEMORY_CONFIG,
            16 << 20,
            ProducerConfig.MAX_BLOCK_MS_CONFIG,
            3000,
            ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG,
            5000,
            ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG,
            (int) DELIVERY_TIMEOUT.toMillis());
    producer =
        new KafkaProducer<>(
            cluster.settings().forClient(own), new StringSerializer(), new ByteArraySerializer());
  }

  /**
   * Sends on subscription, and completes when Kafka has every record or it is given up for lost,
   * which is counted. A full buffer blocks the caller for up to three seconds.
   */
  public Mono<Void> send(List<Outgoing<?>> records) {
    if (records.isEmpty()) {
      return Mono.empty();
    }
    return Mono.create(
        sink -> {
          AtomicInteger left = new AtomicInteger(records.size());
          Runnable settled =
              () -> {
                if (left.decrementAndGet() == 0) {
                  sink.success();
                }
              };
          records.forEach(record -> post(record, settled));
        });
  }

  /** Sends at once, with no word of the outcome but the count of what is lost. */
  public void post(Outgoing<?> record) {
    post(record, () -> {});
  }

  @SuppressWarnings("FutureReturnValueIgnored") // the callback gets the same result
  private void post(Outgoing<?> record, Runnable settled) {
    Consumer<@Nullable Exception> done =
        error -> {
          if (error != null) {
            faults.record("unsent-record", record.topic().name(), error);
          }
          settled.run();
        };
    try {
      producer.send(record.encode(), (metadata, error) -> done.accept(error));
    } catch (RuntimeException e) {
      done.accept(e);
    }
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
    producer.close(Duration.ofSeconds(2));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // the callback gets the same result
  private CompletableFuture<Long> start(Outgoing<?> record) {
    CompletableFuture<Long> sent = new CompletableFuture<>();
    producer.send(
        record.encode(),
        (metadata, error) -> {
          if (error == null) {
            sent.complete(metadata.timestamp());
          } else {
            sent.completeExceptionally(error);
          }
        });
    return sent;
  }
}
