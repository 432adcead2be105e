package org.volition.dsp.detector;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.frame.Evidence;
import org.volition.contracts.frame.Gesture;

/** Recognises one family of gestures in one person's signal. Its only clock is the samples'. */
public interface Detector {
  /**
   * Takes the next tick of good signal, and returns the gesture that it completes, if any.
   *
   * @param eeg one value for each of the detector's electrodes
   * @param time of the last input sample behind it, in seconds
   */
  @Nullable Gesture accept(double[] eeg, double time);

  /** The signal is bad or was lost: what comes next does not follow on from what came before. */
  void interrupt();

  /** Absent until enough signal has come. */
  Optional<Evidence> evidence();

  /** The gesture that is known to last now. */
  Optional<String> held();
}
