package org.volition.contracts.frame;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that the person did. Times are in seconds from the start of the segment.
 *
 * @param type which gesture it was, such as {@code eyes-closed}
 * @param time the time of the last sample that the decision needed
 * @param began the estimate of when the person started it
 * @param angle the angle of a glance, in degrees, if angles were calibrated
 */
public record Gesture(String type, double time, double began, @Nullable Double angle) {
  public static final String EYES_CLOSED = "eyes-closed";
  public static final String EYES_OPEN = "eyes-open";
  public static final String BLINK = "blink";
  public static final String DOUBLE_BLINK = "double-blink";
  public static final String TRIPLE_BLINK = "triple-blink";
  public static final String LONG_BLINK = "long-blink";
  public static final String BROW_RAISE = "brow-raise";
  public static final String BROW_RELEASE = "brow-release";
  public static final String JAW_CLENCH = "jaw-clench";
  public static final String JAW_RELEASE = "jaw-release";
  public static final String LOOK_LEFT = "look-left";
  public static final String LOOK_RIGHT = "look-right";
  public static final String LOOK_UP = "look-up";
  public static final String LOOK_DOWN = "look-down";
  public static final List<String> LOOKS = List.of(LOOK_LEFT, LOOK_RIGHT, LOOK_UP, LOOK_DOWN);

  /** A gesture that has no angle. */
  public static Gesture of(String type, double time, double began) {
    return new Gesture(type, time, Math.max(0, began), null);
  }
}
