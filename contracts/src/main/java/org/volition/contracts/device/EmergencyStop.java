package org.volition.contracts.device;

import java.time.Instant;

/**
 * A latched emergency stop. No mover within its scope, which is its key, moves until it is erased.
 */
public record EmergencyStop(Instant since, String by) {
  /** The scope of every device. */
  public static final String EVERYWHERE = "*";
}
