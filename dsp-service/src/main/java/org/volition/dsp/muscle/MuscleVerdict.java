package org.volition.dsp.muscle;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.session.Profile;
import org.volition.contracts.signal.Cue;
import org.volition.dsp.detector.Lesson;
import org.volition.dsp.detector.Places;

/** Says what a calibration showed that a gesture is told from, and what it did not show. */
final class MuscleVerdict {
  /** Below twice the amplitude of rest, a change of the muscles' tone passes for the gesture. */
  private static final double USABLE_LEVEL = Math.log(2);

  /** Electrodes that are far enough from the forehead for a brow to be faint on them. */
  private static final Pattern AWAY_FROM_BROW =
      Pattern.compile("(T|TP|C)\\d+", Pattern.CASE_INSENSITIVE);

  private MuscleVerdict() {}

  static Profile.Verdict of(MuscleModel model, Tension tension, Lesson lesson) {
    Effort effort = tension.effort();
    List<String> faults = new ArrayList<>(confusions(model, effort, lesson));
    if (tension.typical() < Tension.CLEAR) {
      faults.add(
          "The %s stand out only weakly, so a held one may be let go too soon: check the contact %s, and %s."
              .formatted(effort.plural, Places.of(lesson.electrodes()), effort.harder));
    }
    List<String> untried = untried(effort, lesson);
    String caveat =
        untried.isEmpty()
            ? ""
            : "Calibration had no %s, so it is not known whether that is taken for a %s. Redo it with every cue of the lesson, even one that the person cannot follow."
                .formatted(String.join(" and no ", untried), effort.singular);
    boolean exposed =
        lesson.electrodes().stream().anyMatch(name -> !AWAY_FROM_BROW.matcher(name).matches());
    boolean weak = !faults.isEmpty() || (exposed && isGraveToOmit(effort, lesson));
    Profile.Rating rating = weak ? Profile.Rating.WEAK : Profile.Rating.GOOD;
    return Profile.Verdict.of(
        tension.typical() < USABLE_LEVEL ? Profile.Rating.UNUSABLE : rating,
        null,
        (String.join(" ", faults) + " " + caveat).strip());
  }

  /** A detector that errs on the very signal that it learned from will err more in use. */
  private static List<String> confusions(MuscleModel model, Effort effort, Lesson lesson) {
    int all = model.views().get(0).electrodes();
    Rehearsal rehearsal = Rehearsal.of(new MuscleDetector(model, effort), effort, lesson, all);
    Stream<String> everyday =
        Stream.of("everyday movement").filter(what -> rehearsal.mistaken().contains(Cue.EVERYDAY));
    Stream<String> other =
        Stream.of("a " + effort.other().singular)
            .filter(what -> rehearsal.mistaken().contains(effort.other().gesture));
    return Stream.concat(everyday, other)
        .map(what -> "A %s cannot be told reliably from %s.".formatted(effort.singular, what))
        .toList();
  }

  /** A brow is easily taken for a clench, whereas a clench lacks the slow wave of a brow. */
  private static boolean isGraveToOmit(Effort effort, Lesson lesson) {
    return lesson.cuesNamed(Cue.EVERYDAY).isEmpty()
        || (effort == Effort.CLENCH && lesson.cuesNamed(Gesture.BROW_RAISE).isEmpty());
  }

  private static List<String> untried(Effort effort, Lesson lesson) {
    List<String> untried = new ArrayList<>();
    if (lesson.cuesNamed(effort.other().gesture).isEmpty()) {
      untried.add(effort.other().singular);
    }
    if (lesson.cuesNamed(Cue.EVERYDAY).isEmpty()) {
      untried.add("everyday movement");
    }
    return untried;
  }
}
