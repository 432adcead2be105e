package org.volition.launcher;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volition.recordings.Tool;

class DevicesIT {
  @TempDir Path folder;

  @Test
  void drivesAChairFromAMindWaveAndStopsItWhenThatIsUnplugged() throws Exception {
    Path profile = folder.resolve("jaw.json");
    Cli.run("calibrate", "synthetic:lessons=jaw", "--map", "EMG=Fp1", "--out", profile);
    int port = Tool.freePort();
    try (var chair = Tool.chair(folder, port);
        var server = Program.volition(folder, "serve", "--port", 0)) {
      Client client = Client.of(server.awaitLink());
      client
          .send(
              "PUT",
              "/api/v1/devices/chair",
              "{'kind':'line','address':'tcp://127.0.0.1:" + port + "'}")
          .json();
      String drive = "'device':'chair','application':{'type':'wheelchair','maxSeconds':60}";
      client.post(profile, "'source':'synthetic:'," + drive).assertRefused(400, "replayMayMove");
      String session;
      try (var headset = new MindWave(folder.resolve("tty"))) {
        session =
            "/api/v1/sessions/"
                + client.start(
                    profile, "'source':'thinkgear:" + folder.resolve("tty") + "'," + drive);
        // A busy machine may stop a drive, as it should; the person then clenches again.
        await()
            .atMost(Program.PATIENCE)
            .pollInterval(ofSeconds(3))
            .pollDelay(Duration.ZERO)
            .until(
                () -> {
                  client.send("POST", session + "/controls", "{'action':'unlock'}");
                  boolean drove = chair.log().contains("400 0");
                  headset.begin("jaw-clench", drove ? 30 : 2.4);
                  return drove;
                });
        await().atMost(Program.PATIENCE).until(() -> !last(chair).equals("0 0"));
      }

      await().untilAsserted(() -> assertThat(last(chair)).isEqualTo("0 0"));
      await().untilAsserted(() -> assertThat(client.get(session).json().has("trouble")).isTrue());
      try (var again = new MindWave(folder.resolve("tty"))) {
        await()
            .atMost(Program.PATIENCE)
            .until(() -> client.get(session + "/state").json().get("locked").asBoolean());
      }
    }
  }

  @Test
  void recordsEverySampleOfAHeadsetUntilItIsStopped() throws Exception {
    try (var pty = Tool.pty(folder.resolve("tty"));
        var record =
            Program.volition(
                folder,
                "record",
                "thinkgear:" + folder.resolve("tty"),
                "--out",
                "a.bdf",
                "--seconds",
                10)) {
      record.awaitOutput("(Recording)");
      float[] values = new float[5120];
      Arrays.fill(values, 219.73f);
      pty.send(MindWave.frames(values));

      assertThat(record.awaitExit()).isZero();
      assertThat(Cli.run("inspect", folder.resolve("a.bdf")).out()).contains("5120", "219.727");
    }
  }

  private static String last(Tool chair) throws IOException {
    return chair.log().stream()
        .filter(line -> line.matches("-?\\d+ -?\\d+"))
        .reduce("0 0", (earlier, later) -> later);
  }
}
