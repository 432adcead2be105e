package org.volition.dsp.analysis;

import java.util.Set;
import org.volition.dsp.detector.Detector;
import org.volition.dsp.detector.Findings;
import org.volition.dsp.frontend.Probe;

/** A detector on its leads. It gets a tick only while they are usable, and nothing masks it. */
final class GatedDetector {
  /** The tail of a clench or a glance outlasts its detection. */
  private static final double MASK_TAIL_SECONDS = 0.2;

  private final Detector detector;
  private final Probe probe;
  private final Set<String> maskedBy;
  private double maskedUntil = -1;
  private boolean interrupted;

  GatedDetector(Detector detector, Probe probe, Set<String> maskedBy) {
    this.detector = detector;
    this.probe = probe;
    this.maskedBy = maskedBy;
  }

  Detector detector() {
    return detector;
  }

  /** Notes that some detector holds {@code gesture} at {@code time}. */
  void note(String gesture, double time) {
    if (maskedBy.contains(gesture)) {
      maskedUntil = time + MASK_TAIL_SECONDS;
    }
  }

  void tick(double time, Findings findings) {
    boolean open = time > maskedUntil && probe.isUsable();
    if (open) {
      detector.accept(probe.read(), time, findings);
    } else if (!interrupted) {
      detector.interrupt();
    }
    interrupted = !open;
  }
}
