package org.volition.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.volition.api.erasure.Sweeper;
import org.volition.contracts.codec.Json;
import org.volition.contracts.session.Memory;
import org.volition.contracts.topic.Topic;
import org.volition.contracts.topic.Topics;

class FilesIT extends RunningPlatform {
  @Test
  void recordsAReplayedUploadSoThatItYieldsTheSameGestures() throws IOException {
    Path original = SyntheticEdf.write(folder, "take=2,seconds=40", "O2");
    Path own = folder.resolve("own.json");
    Cli.run("calibrate", SyntheticEdf.write(folder, "seconds=120", "O2"), "--out", own);
    String upload =
        client.send("POST", "/api/v1/uploads?name=test.edf", Files.readAllBytes(original)).id();

    String id = client.start(own, "'source':'upload:" + upload + "','speed':0,'record':true");
    Path recorded = Files.write(folder.resolve("recorded.bdf"), fileOf(id, "part-001.bdf").bytes());

    var closures = Cli.run("detect", original, "--profile", own).onsets("eyes-closed");
    assertThat(Cli.run("detect", recorded, "--profile", own).onsets("eyes-closed"))
        .hasSize(2)
        .isEqualTo(closures);
    assertThat(fileOf(id, "part-001_events.tsv").text())
        .contains(
            closures.get(0) + "\t0.0000\tdetected/eyes-closed",
            closures.get(1) + "\t0.0000\tdevice/off");
  }

  @Test
  void refusesAnUploadThatIsNoRecordingOrHasNoRoom() throws IOException {
    client.send("POST", "/api/v1/uploads", "").assertRefused(400, "empty");
    try (var socket = new Socket("127.0.0.1", client.port())) {
      socket
          .getOutputStream()
          .write(
              "POST /api/v1/uploads HTTP/1.1\r\nHost: x\r\nAuthorization: Bearer secret\r\nContent-Length: 200000000\r\n\r\n"
                  .getBytes(UTF_8));
      assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8)).endsWith("507");
    }
    assertThat(folder.resolve("files/scratch")).isEmptyDirectory();
  }

  @Test
  void exportsAParticipantWithTheirTextAsTextAndThenErasesEveryTrace() throws IOException {
    String person = client.add("participants", "{'name':'=cmd|<b>../x'}");
    Client own = client.as("'role':'participant','participant':'" + person + "'");
    String id =
        client.add(
            "sessions",
            "{'source':'synthetic:open=20,closed=20','speed':0,'record':true,'participant':'"
                + person
                + "','application':{'type':'calibration','cues':["
                + "{'onset':0,'duration':20,'label':'eyes-open'},{'onset':20,'duration':20,'label':'eyes-closed'},{'onset':40,'duration':20,'label':'eyes-open'},{'onset':60,'duration':1,'label':'=1+1'}]}}");
    assertThat(fileOf(id, "part-001_events.tsv").text())
        .contains("20.0000\t20.0000\teyes-closed", "\t'=1+1");
    platform
        .tables()
        .of(Topics.MEMORIES)
        .put(person + "/speller", new Memory(Json.MAPPER.readTree("{\"text\":\"hello\"}")));

    List<String> entries = new ArrayList<>();
    try (var zip =
        new ZipInputStream(
            new ByteArrayInputStream(
                own.get("/api/v1/participants/" + person + "/export").bytes()))) {
      for (var entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        entries.add(entry.getName());
      }
    }
    assertThat(entries)
        .contains(
            "participant.json",
            "typed.txt",
            "profiles/" + id + "/calibration.bdf",
            "sessions/" + id + "/part-001.bdf")
        .noneMatch(name -> name.contains("cmd"));

    client.send("DELETE", "/api/v1/participants/" + person, "");
    platform
        .tables()
        .of(Topics.MEMORIES)
        .put(person + "/wheelchair", new Memory(Json.MAPPER.createObjectNode()));
    services.getBean(Sweeper.class).sweep();
    services.getBean(Sweeper.class).sweep();

    own.get("/api/v1/me").assertRefused(401, "not valid");
    assertThat(folder.resolve("files/sessions/" + id)).doesNotExist();
    Topics.all().stream()
        .filter(topic -> topic.kind() == Topic.Kind.STORED && topic != Topics.AUDIT)
        .map(platform.tables()::of)
        .forEach(
            table -> {
              table.catchUp();
              assertThat(table.rows().toString()).doesNotContain(person, id);
            });
    assertThat(client.get("/api/v1/audit").text())
        .contains("participant.erase")
        .doesNotContain("cmd");
  }

  private static Client.Answer fileOf(String id, String name) {
    assertThat(client.awaitEnd(id)).startsWith("finished");
    client.awaitJson(
        "/api/v1/recordings/" + id,
        recording -> recording.get("state").asString().equals("complete"));
    return client.get("/api/v1/recordings/" + id + "/files/" + name);
  }
}
