package org.volition.dsp.eyes;

import java.util.List;
import org.volition.contracts.frame.Gesture;
import org.volition.dsp.detector.Detector;
import org.volition.dsp.detector.Findings;
import org.volition.dsp.detector.Lesson;

/** Plays a signal to a detector, and withholds the ticks that the analyzer would. */
final class Playback {
  private Playback() {}

  static List<Gesture> of(Detector detector, Lesson signal) {
    Findings findings = Findings.none();
    signal.playAll(
        (values, time) -> {
          int bad = 0;
          for (int at = 0; at < values.length; at++) {
            bad |= Double.isNaN(values[at]) ? 1 << at : 0;
          }
          if (bad == 0 || detector.canDoWithout(bad)) {
            detector.accept(values, time, findings);
          } else {
            detector.interrupt();
          }
        });
    return findings.gestures();
  }
}
