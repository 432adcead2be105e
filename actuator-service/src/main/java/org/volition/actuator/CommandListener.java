package org.volition.actuator;

import org.volition.contracts.device.Command;

/** Is told of each command, and each probe, that has reached the actuator. A benchmark is one. */
public interface CommandListener {
  /** It must not block. */
  void arrived(String session, Command command);
}
