package org.volition.dsp.brow;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.volition.contracts.catalog.GestureEntry;
import org.volition.contracts.catalog.LessonPlan;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.signal.Cue;
import org.volition.dsp.detector.Family;
import org.volition.dsp.detector.Method;
import org.volition.dsp.detector.Places;
import org.volition.dsp.muscle.MuscleLesson;
import org.volition.dsp.muscle.MuscleMethod;

/** The family of {@code brow-raise} and {@code brow-release}. */
public final class Brow implements Family {
  @Override
  public String id() {
    return "brow";
  }

  @Override
  public List<Method<?>> methods() {
    return List.of(MuscleMethod.forBrow());
  }

  @Override
  public List<String> cues() {
    return MuscleLesson.CUES;
  }

  @Override
  public boolean isTaughtBy(List<Cue> cues) {
    return cues.stream().anyMatch(cue -> cue.names(Gesture.BROW_RAISE));
  }

  @Override
  public List<String> scored() {
    return List.of(Gesture.BROW_RAISE);
  }

  @Override
  public List<List<String>> sites() {
    return List.of(List.of("Fp1", "Fp2", "Fpz", "AF7", "AF8", "AF3", "AF4", "F7", "F8", "VEOG"));
  }

  /** So one movement is never both, even if the two were learned from different recordings. */
  @Override
  public Set<String> maskedBy() {
    return Set.of(Gesture.JAW_CLENCH);
  }

  @Override
  public List<GestureEntry> gestures() {
    return List.of(
        GestureEntry.held(Gesture.BROW_RAISE, "Raise your eyebrows", Gesture.BROW_RELEASE));
  }

  @Override
  public Map<String, String> prompts() {
    return MuscleLesson.PROMPTS;
  }

  @Override
  public LessonPlan lesson() {
    return MuscleLesson.PLAN;
  }

  @Override
  public LessonPlan trial() {
    return MuscleLesson.trial(Gesture.BROW_RAISE);
  }

  @Override
  public Set<String> taughtWith() {
    return Set.of("jaw");
  }

  @Override
  public List<String> backgrounds() {
    return MuscleLesson.BACKGROUNDS;
  }

  @Override
  public String remedy() {
    return "Raise the brows quickly, keep them up for the whole cue, and leave the jaw loose.";
  }

  @Override
  public String remedy(List<String> electrodes) {
    return "Check the contact " + Places.of(electrodes) + ". " + remedy();
  }
}
