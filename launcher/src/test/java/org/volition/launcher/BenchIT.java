package org.volition.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.volition.contracts.codec.Json;
import tools.jackson.databind.JsonNode;

class BenchIT {
  @Test
  void followsEveryFrameThroughThePipelineAndTheRelay() {
    Cli bench =
        Cli.run("bench", "pipeline", "--sessions", 5, "--seconds", 2, "--warm-up", 0, "--json");

    assertThat(bench.status()).as(bench.err()).isZero();
    JsonNode result = Json.parse(bench.out().getBytes(UTF_8));
    assertThat(result.get("lostSamples").asLong()).isZero();
    assertThat(result.get("p50Ms").asDouble())
        .isPositive()
        .isLessThanOrEqualTo(result.get("p99Ms").asDouble());
    assertThat(result.get("relayP50Ms").asDouble())
        .isPositive()
        .isLessThanOrEqualTo(result.get("relayP99Ms").asDouble());
  }

  @Test
  void refusesWhatItCannotMeasure() {
    Cli.run("bench", "weather").assertRefused("choose pipeline");
    Cli.run("bench", "pipeline", "--sessions", 0).assertRefused("from 1 to 2000");
  }
}
