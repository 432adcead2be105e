package org.volition.dsp.muscle;

import org.volition.contracts.frame.Gesture;

/** A gesture that is made by tensing a muscle, and the words in which advice speaks of it. */
enum Effort {
  CLENCH(Gesture.JAW_CLENCH, Gesture.JAW_RELEASE, "clench", "clenches", "clench more firmly"),
  BROW(
      Gesture.BROW_RAISE,
      Gesture.BROW_RELEASE,
      "raised brow",
      "raised brows",
      "raise the brows higher");

  final String gesture;
  final String release;
  final String singular;
  final String plural;
  final String harder;

  Effort(String gesture, String release, String singular, String plural, String harder) {
    this.gesture = gesture;
    this.release = release;
    this.singular = singular;
    this.plural = plural;
    this.harder = harder;
  }

  Effort other() {
    return this == CLENCH ? BROW : CLENCH;
  }
}
