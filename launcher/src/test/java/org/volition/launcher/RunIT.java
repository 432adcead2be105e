package org.volition.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volition.simulator.relay.EmulatedRelay;
import org.volition.simulator.relay.Firmware;

class RunIT {
  private static final String USE = "synthetic:take=2,seconds=200";

  @TempDir Path folder;

  @Test
  void switchesARelayAtExactlyTheMomentsThatDetectPrints() throws Exception {
    Path profile = Cli.calibrate(folder);
    try (var relay = new EmulatedRelay(Firmware.TASMOTA, "")) {
      Cli run =
          Cli.run(
              "run",
              USE,
              "--profile",
              profile,
              "--app",
              "switch",
              "--speed",
              0,
              "--device",
              "tasmota:" + relay.address());

      assertThat(run.onsets("on|off"))
          .hasSize(10)
          .isEqualTo(Cli.run("detect", USE, "--profile", profile).onsets("eyes-closed"));
      assertThat(relay.changes()).hasSize(10);
    }
  }
}
