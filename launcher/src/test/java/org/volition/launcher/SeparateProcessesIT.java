package org.volition.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volition.launcher.server.EmbeddedBroker;
import org.volition.launcher.server.Ports;
import org.volition.simulator.relay.EmulatedRelay;
import org.volition.simulator.relay.Firmware;

/** The five services as they are deployed: each a process, on a broker that is none of theirs. */
class SeparateProcessesIT {
  private static final List<String> SERVICES =
      List.of("acquisition", "dsp", "decision", "actuator", "api");

  @TempDir Path folder;
  private final Map<String, Program> running = new HashMap<>();

  @AfterEach
  void killAll() {
    running.values().forEach(Program::close);
  }

  @Test
  void switchesARelayAndLetsGoOfItWhenDspDies() throws Exception {
    Path profile = folder.resolve("profile.json");
    Cli.run("calibrate", SyntheticEdf.write(folder, "seconds=120", "O2"), "--out", profile);
    int kafka = Ports.free();
    try (var broker = new EmbeddedBroker(folder.resolve("kafka"), kafka);
        var relay = new EmulatedRelay(Firmware.SHELLY_2, "")) {
      for (String service : SERVICES) {
        running.put(
            service,
            new Program(
                folder,
                "%1$s-service/target/%1$s-service-app.jar".formatted(service),
                "--server.port=0",
                "--volition.kafka.servers=127.0.0.1:" + kafka));
      }
      running.values().forEach(SeparateProcessesIT::assertObservable);
      Client client = Client.of(running.get("api").awaitLink());
      client.register("plug", "shelly", relay);

      String replay =
          client.start(profile, source("take=2,seconds=80") + "'speed':0,'device':'plug'");
      assertThat(client.awaitEnd(replay)).startsWith("finished");
      assertThat(relay.changes()).containsExactly(true, false, true, false);

      client.start(
          profile,
          source("open=2,closed=300,seconds=300")
              + "'device':'plug','application':{'type':'switch','mode':'hold'}");
      await().atMost(Program.PATIENCE).until(relay::isOn);
      running.get("dsp").close();
      await().atMost(Program.PATIENCE).until(() -> !relay.isOn());
    }
  }

  private static void assertObservable(Program service) {
    var client = new Client(Integer.parseInt(service.awaitOutput("started on port (\\d+)\\D")), "");
    assertThat(client.get("/actuator/health").text()).contains("kafka").doesNotContain("DOWN");
    assertThat(client.get("/actuator/prometheus").text()).contains("volition_");
  }

  private String source(String script) throws IOException {
    Path recordings = Files.createDirectories(folder.resolve("volition-data/recordings"));
    return "'source':'" + SyntheticEdf.write(recordings, script, "O2").getFileName() + "',";
  }
}
