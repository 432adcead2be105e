package org.volition.actuator.driver;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.codec.Json;
import org.volition.contracts.device.Device;

/**
 * Announces a switch to Home Assistant as an event entity, whose {@code on} and {@code off} can
 * start any automation.
 */
final class HomeAssistant implements Driver {
  private final Device device;
  private final String events;
  private final String availability;
  private @Nullable Mqtt mqtt;

  HomeAssistant(Device device) {
    this.device = device;
    events = "volition/" + device.id() + "/event";
    availability = "volition/" + device.id() + "/availability";
  }

  @Override
  public void set(boolean on, @Nullable Duration offAfter) throws DeviceException {
    if (mqtt == null || !mqtt.isConnected()) {
      mqtt = new Mqtt(device, availability);
      Map<String, Object> entity =
          Map.of(
              "name",
              "Volition " + device.id(),
              "unique_id",
              "volition-" + device.id(),
              "state_topic",
              events,
              "event_types",
              List.of("on", "off"),
              "availability_topic",
              availability);
      mqtt.publish(
          Mqtt.topicOf(device) + "/event/volition/" + device.id() + "/config",
          Json.MAPPER.writeValueAsString(entity),
          true);
      mqtt.publish(availability, "online", true);
    }
    mqtt.publish(events, "{\"event_type\":\"" + (on ? "on" : "off") + "\"}", false);
  }

  @Override
  public void close() {
    if (mqtt != null && mqtt.isConnected()) {
      try {
        mqtt.publish(availability, "offline", true);
      } catch (DeviceException gone) {
        // The server says the same, as this connection's will.
      }
      mqtt.close();
    }
  }
}
