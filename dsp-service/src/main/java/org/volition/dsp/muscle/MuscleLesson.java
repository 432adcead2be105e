package org.volition.dsp.muscle;

import java.util.List;
import java.util.Map;
import org.volition.contracts.catalog.LessonPlan;
import org.volition.contracts.frame.Epoch;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.signal.Cue;

/**
 * What the families of the clench and the brow teach. Each lesson also has the other's gesture and
 * everyday movement, as the classifier must see what it is to ignore.
 */
public final class MuscleLesson {
  public static final List<String> CUES =
      List.of(Gesture.JAW_CLENCH, Gesture.BROW_RAISE, Epoch.REST, Cue.EVERYDAY);

  public static final List<String> BACKGROUNDS = List.of(Epoch.REST, Cue.EVERYDAY);

  public static final Map<String, String> PROMPTS =
      Map.of(
          Gesture.JAW_CLENCH,
          "Clench your jaw.",
          Gesture.BROW_RAISE,
          "Raise your eyebrows.",
          Epoch.REST,
          "Relax.");

  /** The same for both families, so a calibration of both need give it only once. */
  public static final LessonPlan PLAN =
      LessonPlan.of(
          List.of(
              new LessonPlan.PlannedCue(Cue.EVERYDAY, 24),
              new LessonPlan.PlannedCue(Epoch.REST, 6)),
          5,
          LessonPlan.each(3, Gesture.JAW_CLENCH, Epoch.REST, Gesture.BROW_RAISE, Epoch.REST));

  private MuscleLesson() {}

  /** One gesture's part of "Find the best gesture", which has everyday movement of its own. */
  public static LessonPlan trial(String gesture) {
    return LessonPlan.of(
        LessonPlan.each(2, Epoch.REST), 6, LessonPlan.each(3, gesture, Epoch.REST));
  }
}
