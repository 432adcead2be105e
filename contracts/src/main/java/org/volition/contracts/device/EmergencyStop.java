package org.volition.contracts.device;

import java.time.Instant;

/**
 * A latched emergency stop. Its key is a lab, or {@link #EVERYWHERE}, and no mover there moves
 * until it is erased.
 */
public record EmergencyStop(Instant since, String by) {
  /** The scope of every device. */
  public static final String EVERYWHERE = "*";
}
