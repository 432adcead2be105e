package org.volition.launcher;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.volition.contracts.signal.Channel;
import org.volition.recordings.edf.EdfBuilder;
import org.volition.recordings.source.FileSources;
import tools.jackson.databind.JsonNode;

/** What a recording holds of its source, and what becomes of the samples that are pushed. */
class RecordingIT extends RunningPlatform {
  @Test
  void keepsEveryElectrodeAndDetectsWhatTheProfilesOwnDo() throws IOException {
    String id = client.start(profile, "'source':'" + USE + "','speed':0,'record':true");

    assertThat(ended(id).path("warnings")).isEmpty();
    assertThat(labelsIn(id)).hasSize(7).startsWith("O2", "O1").contains("Fp1", "VEOG");
    List<String> closures = Cli.run("detect", USE, "--profile", profile).onsets("eyes-closed");
    assertThat(
            client
                .get("/api/v1/recordings/" + id + "/files/part-001_events.tsv")
                .text()
                .lines()
                .filter(line -> line.endsWith("detected/eyes-closed"))
                .map(line -> line.split("\t")[0]))
        .isNotEmpty()
        .isEqualTo(closures);
    assertThat(Cli.run("detect", signalOf(id), "--profile", profile).onsets("eyes-closed"))
        .isEqualTo(closures);
  }

  @Test
  void keepsOnlyTheProfilesElectrodesIfThatIsAskedFor() throws IOException {
    String id =
        client.start(
            profile, "'source':'synthetic:seconds=5','speed':0,'record':true,'recordAll':false");

    ended(id);
    assertThat(labelsIn(id)).containsExactly("O2", "O1", "VEOG");
  }

  @Test
  void namesTheChannelsThatItLeavesOut() throws IOException {
    var random = new Random(1);
    var edf = EdfBuilder.edf().signal("Pulse", "uV", 10, 100, random.doubles(30).toArray());
    IntStream.rangeClosed(1, 20)
        .forEach(n -> edf.signal("E" + n, "uV", 250, 100, random.doubles(750).toArray()));
    List.of("O1", "O2")
        .forEach(label -> edf.signal(label, "uV", 250, 100, random.doubles(750).toArray()));
    byte[] file = Files.readAllBytes(edf.write(folder.resolve("wide.edf")));
    String upload = client.send("POST", "/api/v1/uploads", file).id();

    String id = client.start(profile, "'source':'upload:" + upload + "','speed':0,'record':true");

    assertThat(ended(id).path("warnings").toString()).contains("250 Hz, so it leaves out Pulse");
    assertThat(labelsIn(id)).hasSize(22).startsWith("O2", "O1", "E1");
  }

  @Test
  void takesNaNAndNullForLostSamplesAndHeedsNoElectrodeThatIsOnlyRecorded() throws IOException {
    String id = client.start(profile, "'source':'push:Cz+O1+O2,rate=250','record':true");
    List<JsonNode> messages = client.follow(id);
    Client.Socket socket = client.open("/api/v1/sessions/" + id + "/samples");
    var random = new Random(1);

    for (int n = 0; n < 1000; n++) {
      String sample =
          n == 100
              ? "NaN,NaN,NaN"
              : n == 101
                  ? "null,null,null"
                  : "NaN," + 10 * random.nextGaussian() + "," + 10 * random.nextGaussian();
      socket.out.sendText("{\"index\":" + n + ",\"samples\":[[" + sample + "]]}", true).join();
    }

    await()
        .atMost(Program.PATIENCE)
        .until(() -> socket.closed.isDone() || !framesAfter(3.9, messages).isEmpty());
    assertThat(socket.reason).isEmpty();
    assertThat(framesAfter(3.9, messages).get(0).get("traces"))
        .map(trace -> trace.get("electrode").asString() + " " + trace.get("quality").asString())
        .containsExactly("O2 good", "O1 good");
    client.send("POST", "/api/v1/sessions/" + id + "/stop", "");
    assertThat(ended(id).path("warnings").toString()).contains("Cz");
    assertThat(labelsIn(id)).containsExactly("O2", "O1", "Cz");
    assertThat(Files.readString(signalOf(id), ISO_8859_1))
        .contains("+0.400000\25" + "0.008000\24BAD_gap");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"index":-5,"samples":[[1,2]]}                  | 'index' is from 0
          {"index":9223372036854775807,"samples":[[1,2]]} | 'index' is from 0
          {"samples":[[1,1e999]]}                         | O2 in sample 1
          """,
      quoteCharacter = '`')
  void closesThePushSocketOnANumberThatCannotBeMeant(String message, String cause)
      throws IOException {
    String id = client.start(profile, "'source':'push:O1+O2,rate=250'");
    Client.Socket socket = client.open("/api/v1/sessions/" + id + "/samples");

    socket.out.sendText(message, true);

    assertThat(socket.awaitClose()).isEqualTo(4400);
    assertThat(socket.reason).contains(cause);
  }

  private static List<JsonNode> framesAfter(double time, List<JsonNode> messages) {
    return messages.stream()
        .map(message -> message.path("data"))
        .filter(data -> data.has("traces") && data.get("time").asDouble() > time)
        .toList();
  }

  private static JsonNode ended(String id) {
    JsonNode recording =
        client.awaitJson(
            "/api/v1/recordings/" + id, view -> !view.get("state").asString().equals("recording"));
    assertThat(recording.get("state").asString()).as("%s", recording).isEqualTo("complete");
    return recording;
  }

  private static Path signalOf(String id) throws IOException {
    return Files.write(
        folder.resolve(id + ".bdf"),
        client.get("/api/v1/recordings/" + id + "/files/part-001.bdf").bytes());
  }

  private static List<String> labelsIn(String id) throws IOException {
    try (var source = FileSources.open(signalOf(id), null)) {
      return source.channels().stream().map(Channel::label).toList();
    }
  }
}
