package org.volition.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.volition.contracts.Decimals;
import org.volition.contracts.codec.JsonCodec;
import org.volition.contracts.device.Action;
import org.volition.contracts.device.ClockReading;
import org.volition.contracts.device.Report;
import org.volition.contracts.session.Ending;
import org.volition.contracts.signal.SampleChunk;
import org.volition.contracts.topic.Topic;
import org.volition.contracts.topic.Topics;
import org.volition.simulator.relay.EmulatedRelay;
import org.volition.simulator.relay.Firmware;
import org.volition.streaming.kafka.Outgoing;
import org.volition.streaming.kafka.Reading;
import org.volition.streaming.kafka.Received;
import org.volition.streaming.safety.Heartbeat;
import reactor.core.publisher.Sinks;
import tools.jackson.databind.JsonNode;

class PlatformIT extends RunningPlatform {
  @Test
  void switchesAtTheSameMomentsAtAnySpeedForManyPeopleAtOnce() throws IOException {
    var random = new Random(1);
    Map<String, String> sources = new HashMap<>();
    List<Received<Report>> reports = new CopyOnWriteArrayList<>();
    try (var feed =
        platform
            .receiver()
            .feed(
                "test",
                List.of(Topics.REPORTS),
                new Reading.FromNow(),
                records -> records.doOnNext(reports::add))) {
      for (int take = 0; take < 8; take++) {
        String source = "synthetic:seconds=40,take=" + take + ",rate=" + random.nextInt(100, 2049);
        sources.put(
            client.start(
                profile,
                "'source':'" + source + "','speed':" + (take == 0 ? 0 : random.nextDouble(3, 50))),
            source);
      }
      await()
          .atMost(Program.PATIENCE)
          .until(
              () ->
                  reports.stream().filter(report -> report.value().action() == Action.END).count()
                      == 8);
    }

    sources.forEach(
        (id, source) ->
            assertThat(
                    reports.stream()
                        .filter(report -> report.key().equals(id))
                        .map(Received::value)
                        .filter(report -> report.event() != null)
                        .map(report -> Decimals.fixed(report.onset(), 4)))
                .hasSize(2)
                .isEqualTo(Cli.run("detect", source, "--profile", profile).onsets("eyes-closed")));
  }

  @Test
  void harmsNoSessionWithAnothersFailureOrWithMalformedRecords() throws IOException {
    try (var relay = new EmulatedRelay(Firmware.SHELLY_1, "")) {
      client.register("plug", "shelly", relay);
      String sound = client.start(profile, "'source':'" + USE + "','speed':10,'device':'plug'");
      String noFile = client.start(profile, "'source':'absent.edf'");
      Path odd =
          Files.writeString(
              folder.resolve("odd.json"),
              Files.readString(profile).replace("lids-alpha", "tea-leaves"));
      client.post(odd, "'source':'" + USE + "'").assertRefused(400, "tea-leaves");
      for (Topic<?> topic :
          List.of(Topics.SAMPLES.get(0), Topics.FRAMES, Topics.COMMANDS, Topics.SESSIONS)) {
        var wrongType = new Topic<>(topic.name(), topic.kind(), new JsonCodec<>(Ending.class));
        platform.sender().store(new Outgoing<>(wrongType, sound, Ending.FINISHED));
      }

      assertThat(client.awaitEnd(noFile)).startsWith("failed: absent.edf");

      assertThat(client.awaitEnd(sound)).startsWith("finished");
      assertThat(relay.changes()).containsExactly(true, false);
      assertThat(client.get("/actuator/prometheus").text()).contains("malformed-record");
    }
  }

  @Test
  void losesNothingWhileAReaderWantsNothing() {
    var topic = Topics.SAMPLES.get(31);
    Sinks.Empty<Void> gate = Sinks.empty();
    List<Long> read = new CopyOnWriteArrayList<>();
    try (var feed =
        platform
            .receiver()
            .feed(
                "slow",
                List.of(topic),
                new Reading.FromStart(),
                records ->
                    records
                        .concatMap(record -> gate.asMono().thenReturn(record))
                        .doOnNext(record -> read.add(record.value().firstIndex())))) {
      platform
          .sender()
          .store(
              IntStream.range(0, 2000)
                  .<Outgoing<?>>mapToObj(
                      index ->
                          new Outgoing<>(
                              topic,
                              "nobody",
                              new SampleChunk(0, index, Instant.EPOCH, new float[1], false)))
                  .toList());
      gate.tryEmitEmpty();

      await().atMost(Program.PATIENCE).until(() -> read.size() >= 2000);
      assertThat(read).isEqualTo(LongStream.range(0, 2000).boxed().toList());
    }
  }

  @Test
  void hearsAServiceTakeItsLeave() {
    List<String> left = new CopyOnWriteArrayList<>();
    try (var feed =
        platform
            .receiver()
            .feed(
                "leaves",
                List.of(Topics.CLOCKS),
                new Reading.FromNow(),
                key -> true,
                records -> records,
                left::add)) {
      new Heartbeat(platform.sender(), "acquisition/annex", ClockReading.PERIOD).close();

      await().atMost(Program.PATIENCE).until(() -> !left.isEmpty());
      assertThat(left).containsExactly("acquisition/annex");
    }
  }

  @Test
  void calibratesLiveAndLearnsAgainByAnotherMethodWithoutRecording() {
    String id =
        client
            .send(
                "POST",
                "/api/v1/sessions",
                "{'source':'synthetic:lessons=jaw,seconds=0','speed':15,'application':{'type':'calibration','lessons':['jaw']}}")
            .json()
            .get("id")
            .asString();
    List<JsonNode> messages = client.follow(id);
    assertThat(client.awaitEnd(id)).startsWith("finished");
    assertThat(messages)
        .anyMatch(message -> message.at("/data/prompt").asString("").equals("Clench your jaw."));
    assertThat(
            client
                .get("/api/v1/profiles/" + id)
                .json()
                .at("/detectors/0/verdict/expected/0/found")
                .asInt())
        .isEqualTo(5);

    String again =
        client
            .send("POST", "/api/v1/profiles/" + id + "/relearn", "{'methods':['band-count']}")
            .json()
            .get("id")
            .asString();
    assertThat(client.awaitEnd(again)).startsWith("finished");
    assertThat(client.get("/api/v1/profiles/" + again).text()).contains("band-count");

    client.send("DELETE", "/api/v1/profiles/" + id, "");
    client
        .send("POST", "/api/v1/sessions", "{'source':'synthetic:','profile':'" + id + "'}")
        .assertRefused(400, "no such profile");
  }

  @Test
  void refusesACalibrationAtOnceThatTheHeadsetCannotTeach() {
    String id =
        client
            .send(
                "POST",
                "/api/v1/sessions",
                "{'source':'synthetic:rate=128','application':{'type':'calibration','for':'wheelchair','methods':['muscle-level']}}")
            .json()
            .get("id")
            .asString();

    assertThat(client.awaitEnd(id)).startsWith("failed").contains("200 Hz");
  }

  @Test
  void drivesAChairUntilTheEmergencyStopWhichLeavesItLocked() throws IOException {
    Path jaw = folder.resolve("jaw.json");
    Cli.run("calibrate", "synthetic:lessons=jaw", "--out", jaw);
    client.send("PUT", "/api/v1/devices/chair", "{'kind':'virtual-mover'}").json();
    String id =
        client.start(
            jaw,
            "'source':'synthetic:do=jaw-clench','device':'chair','application':{'type':'wheelchair'}");
    List<JsonNode> messages = client.follow(id);
    await()
        .atMost(Program.PATIENCE)
        .until(
            () ->
                messages.stream()
                    .anyMatch(message -> message.at("/data/outcome").asString("").equals("done")));

    client.send("POST", "/api/v1/sessions/" + id + "/controls", "{'action':'unlock'}");
    await()
        .atMost(Program.PATIENCE)
        .until(
            () ->
                messages.stream()
                    .anyMatch(message -> message.at("/data/pose/y").asDouble(0) > 0.1));
    client.send("PUT", "/api/v1/emergency-stop", "").json();
    await()
        .atMost(Program.PATIENCE)
        .until(
            () -> client.get("/api/v1/sessions/" + id + "/state").json().get("locked").asBoolean());
    client.send("DELETE", "/api/v1/emergency-stop", "");

    assertThat(messages)
        .filteredOn(message -> message.at("/data/outcome").asString("").equals("emergency"))
        .allMatch(message -> message.at("/data/motion/speed").asDouble() == 0);
    assertThat(client.get("/api/v1/sessions/" + id + "/state").json().get("locked").asBoolean())
        .isTrue();
  }
}
