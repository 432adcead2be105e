package org.volition.actuator.driver;

import org.volition.contracts.BadInputException;
import org.volition.contracts.device.Device;

/** Finds the driver for a device. This is the one place that names them all. */
public final class Drivers {
  private Drivers() {}

  public static Mover moverOf(Device device) {
    return new VirtualMover();
  }

  public static Driver of(Device device) {
    return switch (device.kind()) {
      case Device.LAMP -> (on, offAfter) -> {}; // a virtual lamp is nothing but its reports
      case "tasmota" -> new Tasmota(device);
      case "shelly" -> new Shelly(device);
      default -> throw new BadInputException("there is no driver for a " + device.kind());
    };
  }
}
