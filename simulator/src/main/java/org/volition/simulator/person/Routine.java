package org.volition.simulator.person;

import static org.volition.contracts.BadInputException.require;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volition.contracts.frame.Epoch;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.signal.Cue;
import org.volition.recordings.Text;

/** The rounds of cues that a script can name. */
final class Routine {
  private static final List<String> STATES =
      List.of(
          Gesture.EYES_CLOSED,
          Gesture.EYES_OPEN,
          Cue.NATURAL_BLINKS,
          Cue.EVERYDAY,
          Epoch.REST,
          Epoch.TASK,
          Epoch.NEUTRAL,
          Epoch.MEDITATION,
          Epoch.ATTENTION);
  private static final List<String> GESTURES =
      Stream.concat(
              Stream.of(
                  Gesture.BLINK,
                  Gesture.DOUBLE_BLINK,
                  Gesture.TRIPLE_BLINK,
                  Gesture.LONG_BLINK,
                  Gesture.JAW_CLENCH,
                  Gesture.BROW_RAISE),
              Gesture.LOOKS.stream())
          .toList();
  private static final double MIN_PAUSE_SECONDS = 0.01;
  private static final Pattern SCAN = Pattern.compile("scan-(0|45|90|135|180)");

  private final List<Cue> cues = new ArrayList<>();
  private double time;

  private Routine() {}

  /** Open eyes, and then closed ones. */
  static List<Cue> ofEyes(double open, double closed) {
    Routine routine = new Routine();
    routine.add(Gesture.EYES_OPEN, open);
    if (closed > 0) {
      routine.add(Gesture.EYES_CLOSED, closed);
    }
    return routine.cues;
  }

  /** The cues of the acts, with a rest before each. */
  static List<Cue> of(List<String> acts) {
    Routine routine = new Routine();
    acts.forEach(routine::perform);
    return routine.cues;
  }

  /** A calibration's cues in order, with a rest wherever they leave a pause. */
  static List<Cue> withRests(List<Cue> given) {
    Routine routine = new Routine();
    for (Cue cue : given.stream().sorted(Comparator.comparingDouble(Cue::onset)).toList()) {
      if (cue.onset() > routine.time + MIN_PAUSE_SECONDS) {
        routine.add(Epoch.REST, cue.onset() - routine.time);
      }
      routine.cues.add(cue);
      routine.time = Math.max(routine.time, cue.end());
    }
    return routine.cues;
  }

  /** Refuses what is neither a gesture nor a state. */
  static void checkKnown(String act) {
    require(
        STATES.contains(act) || GESTURES.contains(act.replaceFirst("(look-[a-z]+)-\\d\\d?", "$1")),
        "'"
            + act
            + "' is not among "
            + String.join(", ", GESTURES)
            + ", "
            + String.join(", ", STATES)
            + " and scan-0 to scan-180");
  }

  /** Adds an act, which may end with the seconds of its cue, as in {@code brow-raise@1}. */
  private void perform(String timed) {
    String[] parts = timed.split("@", 2);
    String act = parts[0];
    Matcher scan = SCAN.matcher(timed);
    if (scan.matches()) {
      int target = 1 + Integer.parseInt(scan.group(1)) / 45;
      cues.add(new Cue(time, 60, "scan"));
      IntStream.range(0, 6).forEach(window -> add(window == target ? Epoch.TASK : Epoch.REST, 10));
      return;
    }
    checkKnown(act);
    double usual = STATES.contains(act) ? 10 : 3;
    double seconds = parts.length == 2 ? Text.number(parts[1]) : usual;
    require(seconds >= 1 && seconds <= 3600, "in '" + timed + "', give from 1 to 3600 seconds");
    add(Epoch.REST, 4);
    add(act, seconds);
  }

  private void add(String label, double seconds) {
    cues.add(new Cue(time, seconds, label));
    time += seconds;
  }
}
