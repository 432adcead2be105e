package org.volition.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.http.WebSocketHandshakeException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.ConfigurableApplicationContext;
import org.volition.contracts.Decimals;
import org.volition.contracts.codec.JsonCodec;
import org.volition.contracts.device.Action;
import org.volition.contracts.device.Report;
import org.volition.contracts.session.Alert;
import org.volition.contracts.session.Ending;
import org.volition.contracts.signal.SampleChunk;
import org.volition.contracts.topic.Topic;
import org.volition.contracts.topic.Topics;
import org.volition.launcher.server.AllServices;
import org.volition.launcher.server.EmbeddedBroker;
import org.volition.launcher.server.Ports;
import org.volition.recordings.Tool;
import org.volition.simulator.relay.EmulatedRelay;
import org.volition.simulator.relay.Firmware;
import org.volition.streaming.Outgoing;
import org.volition.streaming.Platform;
import org.volition.streaming.Reading;
import org.volition.streaming.Received;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Sinks;
import tools.jackson.databind.JsonNode;

/** All services in this JVM, on a real broker. */
class PlatformIT {
  private static final String USE = "synthetic:take=2,seconds=40";

  @TempDir static Path folder;
  private static EmbeddedBroker broker;
  private static ConfigurableApplicationContext services;
  private static Platform platform;
  private static Client client;
  private static Path profile;

  @BeforeAll
  static void start() {
    profile = Cli.calibrate(folder);
    broker = new EmbeddedBroker(folder.resolve("kafka"), Ports.free());
    var settings = new HashMap<>(broker.clientSettings());
    client = new Client(Ports.free(), "secret");
    settings.putAll(
        Map.of(
            "server.port",
            client.port(),
            "volition.admin-token",
            client.token(),
            "volition.data",
            folder.toString(),
            "volition.max-sessions",
            12));
    services = AllServices.withApi(settings);
    platform = services.getBean(Platform.class);
  }

  @AfterEach
  void stopSessions() {
    platform
        .sessions()
        .running()
        .forEach(session -> platform.sessions().end(session.id(), Ending.stopped("tested")));
  }

  @AfterAll
  static void stop() throws InterruptedException {
    services.close();
    broker.close();
  }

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
              Files.readString(profile).replace("alpha-cusum", "tea-leaves"));
      String noMethod = client.start(odd, "'source':'" + USE + "'");
      for (Topic<?> topic :
          List.of(Topics.SAMPLES.get(0), Topics.FRAMES, Topics.COMMANDS, Topics.SESSIONS)) {
        var wrongType = new Topic<>(topic.name(), topic.kind(), new JsonCodec<>(Ending.class));
        platform.sender().store(new Outgoing<>(wrongType, sound, Ending.FINISHED));
      }

      assertThat(client.awaitEnd(noFile)).startsWith("failed: absent.edf");
      assertThat(client.awaitEnd(noMethod)).startsWith("failed").contains("tea-leaves");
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
      Flux.range(0, 2000)
          .flatMap(
              index ->
                  platform
                      .sender()
                      .send(
                          new Outgoing<>(
                              topic,
                              "nobody",
                              new SampleChunk(0, index, Instant.EPOCH, new float[1], false))))
          .blockLast();
      gate.tryEmitEmpty();

      await().atMost(Program.PATIENCE).until(() -> read.size() >= 2000);
      assertThat(read).isEqualTo(LongStream.range(0, 2000).boxed().toList());
    }
  }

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
        .isEqualTo(6);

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
                "{'source':'synthetic:rate=128','application':{'type':'calibration','for':'wheelchair'}}")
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

  @Test
  void keepsACallForHelpUntilItIsAcknowledged() {
    platform.tables().of(Topics.ALERTS).put("ended", new Alert("ended", "Bed 2", Instant.EPOCH));
    assertThat(client.get("/api/v1/alerts").text()).contains("Bed 2");

    client.send("DELETE", "/api/v1/alerts/ended", "");

    assertThat(client.get("/api/v1/alerts").json().get("items")).isEmpty();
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
  void admitsNobodyWithoutTheToken() {
    var stranger = new Client(client.port(), "guess");

    stranger.get("/api/v1/sessions").assertRefused(401, "not valid");
    assertThatThrownBy(() -> stranger.follow("any"))
        .hasCauseInstanceOf(WebSocketHandshakeException.class);
    assertThat(client.get("/v3/api-docs").text()).contains("/api/v1/sessions");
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
