package org.volition.dsp.detector;

import java.util.ArrayList;
import java.util.List;
import org.volition.contracts.frame.Epoch;
import org.volition.contracts.frame.Gesture;

/** What the detectors have found since the last frame. */
public record Findings(List<Gesture> gestures, List<Epoch> epochs) {
  public static Findings none() {
    return new Findings(new ArrayList<>(), new ArrayList<>());
  }

  public void add(Gesture gesture) {
    gestures.add(gesture);
  }

  public void add(Epoch epoch) {
    epochs.add(epoch);
  }

  public void clear() {
    gestures.clear();
    epochs.clear();
  }
}
