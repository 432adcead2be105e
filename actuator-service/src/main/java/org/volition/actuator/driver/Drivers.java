package org.volition.actuator.driver;

import org.volition.contracts.BadInputException;
import org.volition.contracts.device.Device;

/** Finds the driver for a device. This is the one place that names them all. */
public final class Drivers {
  private Drivers() {}

  public static Driver of(Device device) {
    boolean mqtt = String.valueOf(device.address()).startsWith("mqtt");
    return switch (device.kind()) {
      case Device.LAMP -> (on, offAfter) -> {}; // a virtual lamp is nothing but its reports
      case "tasmota" -> mqtt ? MqttRelay.tasmota(device) : new Tasmota(device);
      case "shelly" -> mqtt ? MqttRelay.shelly(device) : new Shelly(device);
      case "home-assistant" -> new HomeAssistant(device);
      case "lcus" -> new Lcus(device);
      default -> throw new BadInputException("there is no driver for a " + device.kind());
    };
  }

  public static Mover moverOf(Device device) {
    return switch (device.kind()) {
      case Device.VIRTUAL_MOVER -> new VirtualMover();
      case "sabertooth" -> new Sabertooth(device.options());
      case "rosbridge" -> new Rosbridge(device.options());
      case "line" -> new LineMover(device.options());
      default -> throw new BadInputException("there is no driver for a " + device.kind());
    };
  }
}
