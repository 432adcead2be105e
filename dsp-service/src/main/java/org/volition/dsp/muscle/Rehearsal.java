package org.volition.dsp.muscle;

import java.util.ArrayList;
import java.util.BitSet;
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
 * What a detector reports when it is played the gestures and the everyday movement that it was
 * learned from.
 *
 * @param found how many of its gesture's cues it found
 * @param mistaken the label of the cue at each report that was false; empty between cues
 */
record Rehearsal(int found, List<String> mistaken) {
  /** A brief gesture may be recognised this long after its cue. */
  private static final double SLACK_SECONDS = 0.5;

  /** The detector needs this much signal before a cue to be ready for it. */
  private static final double RUN_UP_SECONDS = 1.5;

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
    BitSet telling = tellingTicks(lesson);
    for (int tick = telling.nextSetBit(0); tick >= 0; tick = telling.nextSetBit(tick + 1)) {
      if (tick > 0 && !telling.get(tick - 1)) {
        detector.interrupt();
      }
      for (int row = 0; row < values.length; row++) {
        values[row] =
            (electrodes >> (row / 2) & 1) == 0 ? Double.NaN : lesson.rows().get(row)[tick];
      }
      detector.accept(values, (double) tick / Trace.RATE, findings);
    }
    return findings.gestures();
  }

  /** The ticks in and around the cues of either gesture, and those of everyday movement. */
  private static BitSet tellingTicks(Lesson lesson) {
    BitSet ticks = new BitSet();
    int length = lesson.rows().get(0).length;
    for (String label : List.of(Gesture.JAW_CLENCH, Gesture.BROW_RAISE, Cue.EVERYDAY)) {
      for (Cue cue : lesson.cuesNamed(label)) {
        int to = (int) Math.max(0, Math.min(length, (cue.end() + SLACK_SECONDS) * Trace.RATE));
        ticks.set((int) Math.min(to, Math.max(0, (cue.onset() - RUN_UP_SECONDS) * Trace.RATE)), to);
      }
    }
    return ticks;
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
