package org.volition.contracts.calibration;

/**
 * A gesture that a calibration did not try, or could not learn.
 *
 * @param gesture its name, such as {@code jaw-clench}
 * @param reason why, in words for the operator
 */
public record Skipped(String gesture, String reason) {}
