package org.volition.dsp.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.frame.Gesture;
import org.volition.dsp.detector.Detector;
import org.volition.dsp.frontend.Lead;

/** A detector on its leads. It is given a tick only while all of them are good. */
final class GatedDetector {
  private final Detector detector;
  private final List<Lead> leads;
  private final double[] eeg;
  private boolean interrupted;

  GatedDetector(Detector detector, List<Lead> leads) {
    this.detector = detector;
    this.leads = leads;
    eeg = new double[leads.size()];
  }

  Detector detector() {
    return detector;
  }

  @Nullable Gesture tick(double time) {
    for (int i = 0; i < eeg.length; i++) {
      if (!leads.get(i).isGood()) {
        if (!interrupted) {
          detector.interrupt();
        }
        interrupted = true;
        return null;
      }
      eeg[i] = leads.get(i).eeg();
    }
    interrupted = false;
    return detector.accept(eeg, time);
  }
}
