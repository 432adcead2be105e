package org.volition.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.volition.contracts.session.Alert;
import org.volition.contracts.topic.Topics;
import org.volition.recordings.Tool;
import tools.jackson.databind.JsonNode;

class ApiIT extends RunningPlatform {
  @Test
  void sendsAViewerFramesReportsAndTheEnding() throws IOException {
    String id = client.start(profile, "'source':'synthetic:'");
    List<JsonNode> messages = client.follow(id);
    Callable<List<String>> types =
        () -> messages.stream().map(message -> message.get("type").asString()).toList();
    await()
        .atMost(Program.PATIENCE)
        .until(types, seen -> seen.containsAll(List.of("frame", "report")));

    client.send("DELETE", "/api/v1/sessions/" + id, "");

    await().atMost(Program.PATIENCE).until(types, seen -> seen.contains("ended"));
    client.get("/api/v1/sessions/" + id).assertRefused(404, "no such session");
  }

  @Test
  void keepsACallForHelpUntilItIsAcknowledged() {
    platform
        .tables()
        .of(Topics.ALERTS)
        .put("ended", new Alert("ended", "Bed 2", Instant.EPOCH, "main", "ended"));
    assertThat(client.get("/api/v1/alerts").text()).contains("Bed 2");

    client.send("DELETE", "/api/v1/alerts/ended", "");

    assertThat(client.get("/api/v1/alerts").text()).doesNotContain("Bed 2");
  }

  @Test
  void takesTheSamplesThatThePythonExamplePushes() throws IOException {
    Tool.need(
        Files.isDirectory(Path.of("/usr/lib/python3/dist-packages/websockets")),
        "python3-websockets");
    String id = client.start(profile, "'source':'push:O1+O2,rate=250'");
    List<JsonNode> messages = client.follow(id);

    try (var script =
        new Tool(
            folder,
            "/usr/bin/python3",
            "../examples/push.py",
            "127.0.0.1:" + client.port(),
            client.token(),
            id)) {
      await()
          .atMost(Program.PATIENCE)
          .until(
              () ->
                  messages.stream().anyMatch(message -> message.at("/data/time").asDouble(0) > 1));
    }

    await()
        .untilAsserted(
            () -> assertThat(client.get("/api/v1/sessions/" + id).text()).contains("disconnected"));
    client.post(profile, "'source':'push:O1+O2'").assertRefused(400, "rate is a number");
  }

  @Test
  void servesTheExampleClientFromAParticipantToTheirRecording() throws Exception {
    Tool.need(
        Files.isDirectory(Path.of("/usr/lib/python3/dist-packages/websockets")),
        "python3-websockets");
    Process script =
        new ProcessBuilder(
                "/usr/bin/python3",
                "../examples/client.py",
                "127.0.0.1:" + client.port(),
                client.as("'role':'operator'").token(),
                folder.toString())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(script.getInputStream().readAllBytes(), UTF_8))
        .contains("eye-closure is good", "s: eyes-closed", "part-001.bdf");
  }

  @Test
  void sendsOnlyTheSubjectsThatWereSubscribedTo() throws IOException {
    String live =
        "/api/v1/sessions/"
            + client.start(profile, "'source':'synthetic:','speed':10")
            + "/live?to=";
    List<JsonNode> messages = client.open(live + "samples,features,gestures,commands").messages;
    await()
        .atMost(Program.PATIENCE)
        .untilAsserted(
            () ->
                assertThat(messages)
                    .map(message -> message.get("type").asString())
                    .filteredOn(type -> !type.equals("dropped"))
                    .containsOnly("samples", "features", "gesture", "command"));
    assertThat(client.open(live + "thoughts").awaitClose()).isEqualTo(4400);
  }

  @Test
  void changesTheSettingsOfARunningApplication() throws IOException {
    String session =
        "/api/v1/sessions/"
            + client.start(
                profile, "'source':'synthetic:open=600','application':{'type':'speller'}");
    client.awaitJson(session + "/state", state -> state.path("pace").asDouble(0) == 2);

    client
        .send("PUT", session + "/application", "{'type':'speller','pace':3,'layout':'three-layer'}")
        .json();

    assertThat(
            client
                .awaitJson(session + "/state", state -> state.path("pace").asDouble() == 3)
                .get("parts"))
        .hasSize(3);
    client
        .send("PUT", session + "/application", "{'type':'switch'}")
        .assertRefused(400, "keeps its application");
  }

  @Test
  void givesADeviceToOneSessionAndNeverShowsItsPassword() throws IOException {
    assertThat(
            client
                .send("PUT", "/api/v1/devices/lamp", "{'kind':'lamp','password':'hush'}")
                .json()
                .toString())
        .doesNotContain("hush");
    client.start(profile, "'source':'synthetic:','device':'lamp'");

    client.post(profile, "'source':'synthetic:','device':'lamp'").assertRefused(409, "in use");
    client.send("DELETE", "/api/v1/devices/lamp", "").assertRefused(409, "in use");
  }

  @Test
  void refusesABadRequestWithItsCause() throws IOException {
    client.send("POST", "/api/v1/sessions", "").assertRefused(400, "JSON object");
    client.post(profile, "'name':'x'").assertRefused(400, "'source' is missing");
    client.post(profile, "'source':'x','sped':2").assertRefused(400, "'sped' is not a known field");
    client.post(profile, "'source':'" + "x".repeat(330_000) + "'").assertRefused(413, "320 KiB");
  }

  @Test
  void refusesASessionPastTheLimit() throws IOException {
    for (int i = 0; i < 12; i++) {
      client.start(profile, "'source':'synthetic:'");
    }

    client.post(profile, "'source':'synthetic:'").assertRefused(429, "limit of 12");
  }
}
