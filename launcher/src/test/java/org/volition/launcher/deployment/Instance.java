package org.volition.launcher.deployment;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.volition.contracts.codec.Json;
import org.volition.launcher.Client;
import org.volition.launcher.Program;

/** A service or a broker as a process, which can be started again on the same port and folder. */
final class Instance implements AutoCloseable {
  final String service;
  final int port;
  private final Callable<Program> starter;
  private Program program;

  Instance(String service, int port, Callable<Program> starter) {
    this.service = service;
    this.port = port;
    this.starter = starter;
    start();
  }

  Program program() {
    return program;
  }

  void start() {
    program = assertDoesNotThrow(starter::call);
  }

  void awaitReady() {
    program.awaitOutput("(Started \\w+Application|Kafka Server started)");
  }

  void restart() {
    start();
    awaitReady();
  }

  String metrics() {
    return new Client(port, "").get("/actuator/prometheus").text();
  }

  /** When it last took a session on, by its structured log. */
  Optional<Instant> tookOn(String session) {
    return program
        .output()
        .lines()
        .filter(line -> line.contains("has taken on") && line.endsWith("}"))
        .map(Json.MAPPER::readTree)
        .filter(entry -> entry.get("session").asString().equals(session))
        .map(entry -> OffsetDateTime.parse(entry.get("@timestamp").asString()).toInstant())
        .max(Comparator.naturalOrder());
  }

  @Override
  public void close() {
    program.close();
  }
}
