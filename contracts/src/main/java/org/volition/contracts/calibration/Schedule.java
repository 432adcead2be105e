package org.volition.contracts.calibration;

import java.util.ArrayList;
import java.util.List;
import org.volition.contracts.catalog.LessonPlan.PlannedCue;
import org.volition.contracts.signal.Cue;

/** Lays cues end to end. */
final class Schedule {
  private final List<Cue> cues = new ArrayList<>();
  private double time;

  Schedule add(String label, double seconds) {
    cues.add(new Cue(time, seconds, label));
    time += seconds;
    return this;
  }

  Schedule add(List<PlannedCue> planned) {
    planned.forEach(cue -> add(cue.label(), cue.seconds()));
    return this;
  }

  List<Cue> cues() {
    return cues;
  }

  static double secondsOf(List<PlannedCue> planned) {
    return planned.stream().mapToDouble(PlannedCue::seconds).sum();
  }
}
