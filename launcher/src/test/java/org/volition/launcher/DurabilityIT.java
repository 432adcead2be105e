package org.volition.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DurabilityIT {
  @TempDir Path folder;

  @Test
  void keepsWhatItAcknowledgedThroughAKillAndThroughABackup() throws Exception {
    Path profile = Cli.calibrate(folder);
    String id;
    String token;
    try (var first = Program.volition(folder, "serve", "--port", 0)) {
      Client client = Client.of(first.awaitLink());
      assertGuardsItsPortAndFolder(client.port());
      token = client.as("'role':'operator'").token();
      id = client.start(profile, "'source':'synthetic:','name':'kept','record':true");
      client.awaitJson(
          "/api/v1/recordings/" + id, recording -> recording.at("/files/0/bytes").asInt(0) > 5000);
    }

    String part = "/api/v1/recordings/" + id + "/files/part-001.bdf";
    byte[] recorded;
    try (var second = Program.volition(folder, "serve", "--port", 0)) {
      Client operator = new Client(Client.of(second.awaitLink()).port(), token);
      operator.awaitJson("/api/v1/sessions/" + id, session -> session.has("signal"));
      operator.awaitJson(
          "/api/v1/recordings/" + id, recording -> recording.get("files").size() > 2);
      recorded = operator.get(part).bytes();
      assertThat(Cli.run("inspect", Files.write(folder.resolve("cut.bdf"), recorded)).out())
          .contains("O2");
      assertEnds(0, "Saved", "backup", "--out", "all.zip");
    }

    assertEnds(0, "Restored", "restore", "all.zip", "--data", "new");
    try (var third = Program.volition(folder, "serve", "--port", 0, "--data", "new")) {
      Client operator = new Client(Client.of(third.awaitLink()).port(), token);
      assertThat(operator.get("/api/v1/sessions/" + id).text())
          .contains("kept", "when the backup was made");
      assertThat(operator.get(part).bytes()).isEqualTo(recorded);
    }
    byte[] whole = Files.readAllBytes(folder.resolve("all.zip"));
    Files.write(folder.resolve("cut.zip"), Arrays.copyOf(whole, whole.length / 2));
    assertEnds(1, "cut short", "restore", "cut.zip", "--data", "never");
    assertThat(folder.resolve("never")).doesNotExist();
  }

  private void assertGuardsItsPortAndFolder(int port) throws IOException {
    assertEnds(
        1, "is in use; choose another with --port", "serve", "--port", port, "--data", "other");
    assertEnds(1, "is in use by another Volition", "serve", "--port", 0);
  }

  private void assertEnds(int status, String saying, Object... arguments) throws IOException {
    try (var program = Program.volition(folder, arguments)) {
      assertThat(program.awaitExit()).as(program.output()).isEqualTo(status);
      assertThat(program.output()).contains(saying);
    }
  }
}
