package org.volition.simulator.person;

import org.volition.contracts.frame.Gesture;

/**
 * Something that rises to a height, stays there, and falls back, with smooth edges. Times are in
 * seconds.
 */
record Movement(Part part, double start, double rise, double dwell, double fall, double height) {
  /**
   * What moves. The lids and the skin are in microvolts at the forehead, the gaze is in degrees,
   * and the muscles are on the scale of {@link Habits#clench}.
   */
  enum Part {
    LIDS,
    RIGHT,
    UP,
    JAW,
    BROW,
    /** The muscles of the neck and of speech. */
    NECK,
    SKIN
  }

  /** A look in one of the four directions, and back. */
  static Movement glance(String look, double start, double degrees, double dwell) {
    boolean sideways = look.equals(Gesture.LOOK_LEFT) || look.equals(Gesture.LOOK_RIGHT);
    boolean negative = look.equals(Gesture.LOOK_LEFT) || look.equals(Gesture.LOOK_DOWN);
    double saccade = 0.021 + 0.0022 * degrees;
    return new Movement(
        sideways ? Part.RIGHT : Part.UP,
        start,
        saccade,
        dwell,
        saccade,
        negative ? -degrees : degrees);
  }

  double end() {
    return start + rise + dwell + fall;
  }

  double at(double time) {
    double share = Math.max(0, Math.min(1, Math.min((time - start) / rise, (end() - time) / fall)));
    return height * share * share * (3 - 2 * share);
  }
}
