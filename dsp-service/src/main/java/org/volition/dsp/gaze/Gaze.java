package org.volition.dsp.gaze;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.volition.contracts.catalog.GestureEntry;
import org.volition.contracts.catalog.LessonPlan;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.signal.Montage;
import org.volition.dsp.detector.Family;
import org.volition.dsp.detector.Method;
import org.volition.dsp.detector.Places;

/** The family of {@code look-left}, {@code look-right}, {@code look-up} and {@code look-down}. */
public final class Gaze implements Family {
  /** Above the left and right eye, below them, and at their outer corners. */
  private static final List<String> SIX = List.of("E1", "E2", "E3", "E4", "E5", "E6");

  @Override
  public String id() {
    return "gaze";
  }

  @Override
  public List<Method<?>> methods() {
    return List.of(new SaccadeMethod(), new WaveformMethod());
  }

  @Override
  public List<String> cues() {
    return Gesture.LOOKS;
  }

  @Override
  public List<String> scored() {
    return Gesture.LOOKS;
  }

  /** In a pair beside the eyes, the difference is horizontal and what they share is vertical. */
  @Override
  public List<List<String>> sites() {
    return List.of(
        List.of("HEOG", "VEOG"),
        List.of("LOC", "ROC"),
        List.of("F7", "F8"),
        List.of("AF7", "AF8"),
        List.of("Fp1", "Fp2"));
  }

  @Override
  public List<String> electrodes(Montage montage) {
    boolean six =
        montage.available(List.of("HEOG", "VEOG")).isEmpty()
            && montage.available(SIX).size() == SIX.size();
    return six ? SIX : Family.super.electrodes(montage);
  }

  @Override
  public Set<String> maskedBy() {
    return Set.of(Gesture.JAW_CLENCH, Gesture.BROW_RAISE, Gesture.EYES_CLOSED);
  }

  @Override
  public List<GestureEntry> gestures() {
    return Gesture.LOOKS.stream()
        .map(look -> GestureEntry.brief(look, look.replace("look-", "Look ")))
        .toList();
  }

  @Override
  public Map<String, String> prompts() {
    return Map.of(
        Gesture.LOOK_LEFT,
        "Left, and back.",
        Gesture.LOOK_RIGHT,
        "Right, and back.",
        Gesture.LOOK_UP,
        "Up, and back.",
        Gesture.LOOK_DOWN,
        "Down, and back.");
  }

  @Override
  public LessonPlan lesson() {
    return new LessonPlan(
        LessonPlan.each(3, Gesture.BLINK, Gesture.BLINK, Gesture.BLINK),
        LessonPlan.each(3, Gesture.LOOKS.toArray(String[]::new)),
        6,
        true);
  }

  /** It has no blinks of its own, as whatever shows a glance also has the trial of blinks. */
  @Override
  public LessonPlan trial() {
    return LessonPlan.of(List.of(), 6, LessonPlan.each(2.5, Gesture.LOOKS.toArray(String[]::new)));
  }

  /** One electrode beside an eye cannot tell a glance from a blink, so a pair is needed. */
  @Override
  public List<List<String>> seenFrom() {
    return Stream.concat(sites().stream().skip(1), Stream.of(List.of("HEOG"), SIX)).toList();
  }

  @Override
  public String remedy() {
    return remedy(List.of());
  }

  @Override
  public String remedy(List<String> electrodes) {
    return "Keep the head still, glance far, and come straight back, at the same pace each time."
        + " Check the contact "
        + Places.of(electrodes)
        + ".";
  }

  /** The first of two axes, which is HEOG for six electrodes. */
  static double horizontal(double[] values) {
    return values.length == SIX.size() ? values[4] - values[5] : values[0];
  }

  /** The second, which is VEOG for six electrodes, and nothing for one. */
  static double vertical(double[] values) {
    return switch (values.length) {
      case 1 -> 0;
      case 6 -> values[0] - values[2] + values[1] - values[3];
      default -> values[1];
    };
  }
}
