package org.volition.actuator.driver;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Speaks to one device. It is called by one thread at a time, and may block for a few seconds. */
public interface Driver {
  /**
   * Switches the device, and returns once that has confirmed.
   *
   * @param offAfter when a device that {@link #hasTimer has a timer} should go off by itself
   */
  void set(boolean on, @Nullable Duration offAfter) throws DeviceException;

  /** Lets go of its port or connection. */
  default void close() {}

  default boolean hasTimer() {
    return false;
  }
}
