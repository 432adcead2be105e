package org.volition.dsp.detector;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.frame.Evidence;

/** Recognises one family of gestures in one person's signal. Its only clock is the samples'. */
public interface Detector {
  /**
   * Takes the next tick of usable signal, and adds whatever that completes to {@code findings}.
   *
   * @param values of the detector's electrodes, at its method's tap
   * @param time of the last input sample behind them, in seconds
   */
  void accept(double[] values, double time, Findings findings);

  /**
   * The signal is bad, lost or masked: what comes next does not follow on from what came before.
   */
  void interrupt();

  /** Absent until enough signal has come. */
  Optional<Evidence> evidence();

  /** From now on, the person ends each held gesture as soon as they are told that it was seen. */
  default void expectBrief() {}

  /** The gesture that is known to last now. */
  default @Nullable String held() {
    return null;
  }
}
