package org.volition.streaming;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * How to reach Kafka, from the properties under {@code volition.kafka}.
 *
 * @param partitions of each live topic, when it is created; it bounds the dsp and decision
 *     instances
 * @param replicas of each topic, when it is created; -1 takes the broker's default
 * @param sessionTimeout how long a dead instance keeps its sessions; the broker must allow it
 * @param connectTimeout how long a starting service waits for the broker
 * @param client further settings for every client, such as those of TLS and SASL
 */
@ConfigurationProperties("volition.kafka")
public record KafkaSettings(
    @DefaultValue("127.0.0.1:9092") String servers,
    @DefaultValue("1") int partitions,
    @DefaultValue("-1") short replicas,
    @DefaultValue("6s") Duration sessionTimeout,
    @DefaultValue("20s") Duration connectTimeout,
    @DefaultValue Map<String, String> client) {

  /** A client's settings: {@code own}, with the address and the operator's settings on top. */
  Map<String, Object> forClient(Map<String, Object> own) {
    Map<String, Object> settings = new HashMap<>(own);
    settings.put("bootstrap.servers", servers);
    settings.put("enable.metrics.push", false);
    settings.putAll(client);
    return settings;
  }
}
