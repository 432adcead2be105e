package org.volition.launcher;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.ConfigurableApplicationContext;
import org.volition.contracts.session.Ending;
import org.volition.launcher.server.AllServices;
import org.volition.launcher.server.EmbeddedBroker;
import org.volition.launcher.server.Ports;
import org.volition.streaming.Platform;

/** All services in this JVM, on a real broker. */
abstract class RunningPlatform {
  static final String USE = "synthetic:take=2,seconds=40";

  @TempDir static Path folder;
  private static EmbeddedBroker broker;
  private static ConfigurableApplicationContext services;
  static Platform platform;
  static Client client;
  static Path profile;

  @BeforeAll
  static void start() {
    profile = Cli.calibrate(folder);
    broker = new EmbeddedBroker(folder.resolve("kafka"), Ports.free());
    var settings = new HashMap<>(broker.clientSettings());
    client = new Client(Ports.free(), "secret");
    settings.putAll(
        Map.of(
            "server.port",
            client.port(),
            "volition.admin-token",
            client.token(),
            "volition.data",
            folder.toString(),
            "volition.max-sessions",
            12));
    services = AllServices.withApi(settings);
    platform = services.getBean(Platform.class);
  }

  @AfterEach
  void stopSessions() {
    platform
        .sessions()
        .running()
        .forEach(session -> platform.sessions().end(session.id(), Ending.stopped("tested")));
  }

  @AfterAll
  static void stop() throws InterruptedException {
    services.close();
    broker.close();
  }
}
