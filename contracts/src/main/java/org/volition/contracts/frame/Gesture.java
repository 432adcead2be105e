package org.volition.contracts.frame;

/**
 * Something that the person did. Times are in seconds from the start of the segment.
 *
 * @param time of the last sample that the decision needed
 * @param began the estimate of when the person started it
 */
public record Gesture(String type, double time, double began) {
  public static final String EYES_CLOSED = "eyes-closed";
  public static final String EYES_OPEN = "eyes-open";
}
