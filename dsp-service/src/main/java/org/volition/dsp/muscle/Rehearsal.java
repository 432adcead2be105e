package org.volition.dsp.muscle;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.frame.Trace;
import org.volition.contracts.signal.Cue;
import org.volition.dsp.detector.Detector;
import org.volition.dsp.detector.Findings;
import org.volition.dsp.detector.Lesson;

/**
 * What a detector reports when it is played the lesson that it was learned from.
 *
 * @param found how many of its gesture's cues it found
 * @param mistaken the label of the cue at each report that was false; empty between cues
 */
record Rehearsal(int found, List<String> mistaken) {
  /** A brief gesture may be recognised this long after its cue. */
  private static final double SLACK_SECONDS = 0.5;

  /** Plays the lesson with only the electrodes whose bits are set, and the others bad. */
  static Rehearsal of(Detector detector, Effort effort, Lesson lesson, int electrodes) {
    List<Cue> cues = lesson.cuesNamed(effort.gesture);
    Set<Cue> found = new HashSet<>();
    List<String> mistaken = new ArrayList<>();
    for (Gesture gesture : play(detector, lesson, electrodes)) {
      if (gesture.type().equals(effort.gesture)) {
        Optional<Cue> cue = cues.stream().filter(each -> covers(each, gesture)).findFirst();
        if (cue.isPresent()) {
          found.add(cue.get());
        } else if (lesson.cuesNamed(Cue.UNSCORED).stream().noneMatch(it -> covers(it, gesture))) {
          mistaken.add(labelAt(gesture.began(), lesson));
        }
      }
    }
    return new Rehearsal(found.size(), mistaken);
  }

  private static List<Gesture> play(Detector detector, Lesson lesson, int electrodes) {
    Findings findings = Findings.none();
    double[] values = new double[lesson.rows().size()];
    for (int tick = 0; tick < lesson.rows().get(0).length; tick++) {
      for (int row = 0; row < values.length; row++) {
        values[row] =
            (electrodes >> (row / 2) & 1) == 0 ? Double.NaN : lesson.rows().get(row)[tick];
      }
      detector.accept(values, (double) tick / Trace.RATE, findings);
    }
    return findings.gestures();
  }

  private static boolean covers(Cue cue, Gesture gesture) {
    return gesture.time() >= cue.onset() && gesture.time() <= cue.end() + SLACK_SECONDS;
  }

  private static String labelAt(double time, Lesson lesson) {
    return lesson.cues().stream()
        .filter(cue -> cue.contains(time))
        .map(Cue::label)
        .findFirst()
        .orElse("");
  }
}
