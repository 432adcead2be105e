package org.volition.actuator.driver;

/** A device did not confirm an order. The message is fit to show, and holds no password. */
public final class DeviceException extends Exception {
  private static final long serialVersionUID = 1;

  public DeviceException(String message) {
    super(message);
  }
}
