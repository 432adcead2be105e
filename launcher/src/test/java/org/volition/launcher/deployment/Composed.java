package org.volition.launcher.deployment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;

/** The deployment of docker-compose.yml, for tests that strike it with faults. */
abstract class Composed {
  Compose compose;
  Deployment deployment;

  /** Its logs stay in the folder, in {@code target}. */
  void deploy(int brokers, String... spares) throws Exception {
    Path folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "deployment");
    compose = Compose.read(folder);
    deployment = new Deployment(folder);
    Map<String, String> settings = compose.broker();
    if (brokers > 1) {
      settings.putAll(
          Map.of(
              "default.replication.factor",
              "3",
              "offsets.topic.replication.factor",
              "3",
              "min.insync.replicas",
              "2"));
    }
    deployment.startBrokers(brokers, settings);
    deployment.startAll(
        Stream.concat(Deployment.SERVICES.stream(), Stream.of(spares)).map(compose::container));
  }

  /** The instance of a service that has a session now. */
  Instance holder(String service, String session) {
    return deployment.all(service).stream()
        .max(Comparator.comparing(instance -> instance.tookOn(session).orElse(Instant.EPOCH)))
        .orElseThrow();
  }

  @AfterEach
  void undeploy() {
    if (deployment != null) {
      deployment.close();
    }
  }
}
