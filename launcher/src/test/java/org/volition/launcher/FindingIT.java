package org.volition.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.volition.contracts.codec.Json;
import tools.jackson.databind.JsonNode;

/** A person's way through the API, from the search for a gesture to the next day's check. */
class FindingIT extends RunningPlatform {
  private static final String MINDWAVE = "synthetic:do=cues,montage=mindwave,artefacts=0";

  private static final String BLINK_CUES =
      "'cues':[{'onset':3,'duration':3,'label':'blink'},{'onset':6,'duration':3,'label':'blink'},"
          + "{'onset':9,'duration':3,'label':'blink'}]";

  @Test
  void findsAGestureWhoseRolesLaterSessionsAndProfilesKeep() {
    String person = client.add("participants", "{'name':'Searcher'}");
    String first =
        calibrate(
            MINDWAVE,
            "'participant':'" + person + "',",
            "'for':'best-gesture','without':['eye-closure','blink','jaw','brow']");
    assertThat(client.awaitEnd(first)).startsWith("finished");
    JsonNode cues = client.get("/api/v1/sessions/" + first).json().at("/application/cues");
    assertThat(cues.findValuesAsString("label"))
        .contains("everyday")
        .doesNotContain("look-left", "eyes-closed");
    assertThat(client.get("/api/v1/sessions/" + first + "/state").json().get("count").asInt())
        .isEqualTo(cues.size());
    assertThat(profileOf(first).get("skipped").toString())
        .contains("look-left", "has no electrodes");

    JsonNode accepted = client.send("POST", "/api/v1/profiles/" + first + "/accept", "").json();
    String best = accepted.at("/ranking/0/gesture").asString();
    assertThat(pressOf(first)).isEqualTo(best);

    String checked = calibrate(MINDWAVE + ",take=2", "", "'check':'" + first + "'");
    assertThat(client.awaitEnd(checked)).startsWith("finished");
    assertThat(profileOf(checked).get("participant").asString()).isEqualTo(person);
    assertThat(pressOf(checked)).isEqualTo(best);

    String added = calibrate(MINDWAVE + ",take=3", "", BLINK_CUES + ",'addTo':'" + checked + "'");
    assertThat(client.awaitEnd(added)).startsWith("finished");
    String relearned = client.add("profiles/" + added + "/relearn", "{'methods':[]}");
    assertThat(client.awaitEnd(relearned)).startsWith("finished");
    assertThat(profileOf(relearned).get("detectors").findValuesAsString("family"))
        .contains("blink", "long-blink");
    assertThat(profileOf(first)).isEqualTo(accepted);

    client.send("DELETE", "/api/v1/participants/" + person, "");
    assertThat(List.of(first, checked, added, relearned))
        .allMatch(id -> client.get("/api/v1/profiles/" + id).status() == 404);
  }

  @Test
  void failsACheckThatTheProfileNoLongerFitsAndMakesNoProfile() throws IOException {
    String id = calibrate("synthetic:do=cues,cannot=eyes-closed", "", "'check':'" + stored() + "'");

    assertThat(client.awaitEnd(id)).startsWith("failed").contains("redo the lesson eye-closure");
    assertThat(client.get("/api/v1/profiles/" + id).status()).isEqualTo(404);
  }

  @Test
  void neitherChecksNorAddsToAnotherLabsProfile() throws IOException {
    String id = stored();
    Client stranger = client.as("'role':'operator','lab':'annex'");

    for (String fields : List.of("'check':'ID'", "'lessons':['jaw'],'addTo':'ID'")) {
      stranger
          .send("POST", "/api/v1/sessions", request(MINDWAVE, "", fields.replace("ID", id)))
          .assertRefused(400, "there is no such profile");
    }
  }

  @Test
  void changesTheSensitivityOfARunningSessionsDetectors() throws IOException {
    Path blinks = folder.resolve("blinks.json");
    Cli.run("calibrate", "synthetic:lessons=blink", "--out", blinks);
    String id =
        client.start(
            blinks,
            "'source':'push:Fp1,rate=128','sensitivity':-2,'application':{'type':'switch','gestures':{'press':'double-blink'}}");
    String route = "/api/v1/sessions/" + id + "/sensitivity";
    List<JsonNode> live = client.follow(id);
    Client.Socket samples = client.open("/api/v1/sessions/" + id + "/samples");
    double low = evidenceOfAWave(samples, live, 0);

    JsonNode session = client.send("PUT", route, "{'step':2}").json();

    assertThat(session.get("sensitivityCosts")).hasSize(5);
    var seconds = new AtomicInteger();
    await()
        .atMost(Program.PATIENCE)
        .pollInterval(Duration.ofSeconds(1))
        .until(() -> evidenceOfAWave(samples, live, seconds.addAndGet(2)) > 1.5 * low);
    client.send("PUT", route, "{'step':3}").assertRefused(400, "from -2");
  }

  /** Pushes two seconds of a small wave, and returns how near it comes to a blink in the second. */
  private static double evidenceOfAWave(Client.Socket samples, List<JsonNode> live, int from) {
    List<List<Double>> wave =
        IntStream.range(0, 256).mapToObj(i -> List.of(5 * Math.sin(Math.PI * i / 32))).toList();
    samples.out.sendText(Json.MAPPER.writeValueAsString(Map.of("samples", wave)), true).join();
    await()
        .atMost(Program.PATIENCE)
        .until(() -> framesAfter(from + 1.9, live).findAny().isPresent());
    return framesAfter(from + 1, live)
        .mapToDouble(frame -> frame.at("/evidence/blink/value").asDouble())
        .max()
        .orElseThrow();
  }

  private static Stream<JsonNode> framesAfter(double seconds, List<JsonNode> live) {
    return live.stream()
        .filter(message -> message.get("type").asString().equals("frame"))
        .map(message -> message.get("data"))
        .filter(frame -> frame.get("time").asDouble() > seconds);
  }

  private static String stored() throws IOException {
    return client.add(
        "profiles", "{'name':'Yesterday','profile':" + Files.readString(profile) + "}");
  }

  private static String calibrate(String source, String fields, String settings) {
    return client.add("sessions", request(source, fields, settings));
  }

  private static String request(String source, String fields, String settings) {
    return "{'source':'%s','speed':0,%s'application':{'type':'calibration',%s}}"
        .formatted(source, fields, settings);
  }

  private static JsonNode profileOf(String id) {
    return client.get("/api/v1/profiles/" + id).json();
  }

  private static String pressOf(String profile) {
    return client
        .send(
            "POST",
            "/api/v1/sessions",
            "{'source':'synthetic:montage=mindwave,seconds=1','profile':'" + profile + "'}")
        .json()
        .at("/application/gestures/press")
        .asString();
  }
}
