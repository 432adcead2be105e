package org.volition.actuator.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.hivemq.client.mqtt.MqttClient;
import com.hivemq.client.mqtt.MqttGlobalPublishFilter;
import com.hivemq.client.mqtt.mqtt3.Mqtt3AsyncClient;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volition.contracts.codec.Json;
import org.volition.contracts.device.Device;
import org.volition.contracts.device.Motion;
import org.volition.recordings.Tool;
import reactor.netty.http.server.HttpServer;

/** Each driver through its real transport. */
class DevicesTest {
  /** By the topic of each command, the topic and the payload of its device's answer. */
  private static final Map<String, List<String>> ANSWERS =
      Map.of(
          "cmnd/plug/POWER1",
          List.of("stat/plug/RESULT", "{\"POWER\":\"ON\"}"),
          "shellies/old/relay/0/command",
          List.of("shellies/old/relay/0", "on"),
          "new/rpc",
          List.of("volition-d/rpc", "{\"id\":1,\"result\":{\"was_on\":false}}"));

  @TempDir Path folder;

  @Test
  void switchesAnLcusRelay() throws Exception {
    try (Tool pty = Tool.pty(folder.resolve("tty"))) {
      Driver relay = Drivers.of(device("lcus", folder.resolve("tty").toString()));
      relay.set(true, null);

      assertThat(pty.receive(4)).asHexString().isEqualTo("A00101A2");
      relay.close();
    }
  }

  @Test
  void armsASabertoothsTimeoutWithEveryOrder() throws Exception {
    try (Tool pty = Tool.pty(folder.resolve("tty"))) {
      Mover chair =
          Drivers.moverOf(device("sabertooth", folder.resolve("tty") + ",unit=130,top=2,track=1"));
      chair.move(new Motion(1, 0));
      chair.move(new Motion(0, 2));

      assertThat(pty.receive(25))
          .asHexString()
          .isEqualTo(
              "AA" + "820E0313" + "82004042" + "82044046" + "820E0313" + "82014043" + "82044046");
      chair.close();
    }
  }

  @Test
  void drivesTheReferenceSketchWhichStopsByItselfAndRefusesALateLine() throws Exception {
    int port = Tool.freePort();
    try (Tool sketch = Tool.chair(folder, port)) {
      Mover chair = Drivers.moverOf(device("line", "tcp://127.0.0.1:" + port));
      await().ignoreExceptions().untilAsserted(() -> chair.move(new Motion(0.4, -0.1)));
      await().untilAsserted(() -> assertThat(sketch.log()).endsWith("400 -100", "0 0"));

      assertThatThrownBy(() -> chair.move(new Motion(0.5, 0))).hasMessageContaining("too late");
      assertThat(sketch.log()).doesNotContain("500 0");
      chair.close();
    }
  }

  @Test
  void publishesToRosbridge() throws Exception {
    List<String> heard = new CopyOnWriteArrayList<>();
    var server =
        HttpServer.create()
            .host("127.0.0.1")
            .handle(
                (request, response) ->
                    response.sendWebsocket(
                        (in, out) -> in.receive().asString().doOnNext(heard::add).then()))
            .bindNow();
    Mover robot =
        Drivers.moverOf(
            device("rosbridge", "ws://127.0.0.1:" + server.port() + "/cmd_vel,stamped=1"));

    await().ignoreExceptions().untilAsserted(() -> robot.move(new Motion(0.2, 0)));
    robot.close();
    server.disposeNow();

    assertThat(heard.get(0)).contains("advertise", "/cmd_vel", "TwistStamped");
    assertThat(
            Json.MAPPER.readTree(heard.get(heard.size() - 1)).at("/msg/twist/linear/x").asDouble())
        .isEqualTo(0.2);
    assertThatThrownBy(() -> robot.move(Motion.STILL)).hasMessageContaining("does not answer");
  }

  @Test
  void switchesOverMqttAndAnnouncesItselfToHomeAssistant() throws Exception {
    int port = Tool.freePort();
    Map<String, String> heard = new ConcurrentHashMap<>();
    try (Tool mosquitto = new Tool(folder, "mosquitto", "-p", port)) {
      Tool.awaitPort(port);
      Mqtt3AsyncClient devices =
          MqttClient.builder()
              .useMqttVersion3()
              .serverHost("127.0.0.1")
              .serverPort(port)
              .buildAsync();
      devices.connect().get();
      devices.publishes(
          MqttGlobalPublishFilter.ALL,
          message -> {
            heard.put(
                message.getTopic().toString(), new String(message.getPayloadAsBytes(), UTF_8));
            Optional.ofNullable(ANSWERS.get(message.getTopic().toString()))
                .ifPresent(
                    answer ->
                        devices
                            .publishWith()
                            .topic(answer.get(0))
                            .payload(answer.get(1).getBytes(UTF_8))
                            .send());
          });
      devices.subscribeWith().topicFilter("#").send().get();
      String server = "mqtt://127.0.0.1:" + port;

      for (Device device :
          List.of(
              device("tasmota", server + "/plug"),
              device("shelly", server + "/shellies/old"),
              device("shelly", server + "/new"),
              device("home-assistant", server + "/homeassistant"))) {
        Driver driver = Drivers.of(device);
        driver.set(true, null);
        driver.close();
      }

      await()
          .untilAsserted(
              () ->
                  assertThat(heard)
                      .containsEntry("cmnd/plug/POWER1", "ON")
                      .containsEntry("volition/d/event", "{\"event_type\":\"on\"}")
                      .containsEntry("volition/d/availability", "offline")
                      .containsKey("homeassistant/event/volition/d/config"));
      assertThatThrownBy(() -> Drivers.of(device("tasmota", server + "/absent")).set(true, null))
          .hasMessageContaining("did not confirm");
      devices.disconnect().get();
    }
  }

  private static Device device(String kind, String address) {
    return new Device("d", "local", kind, address, 1, null, null);
  }
}
