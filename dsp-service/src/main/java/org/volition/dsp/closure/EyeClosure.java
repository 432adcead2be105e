package org.volition.dsp.closure;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.volition.contracts.catalog.GestureEntry;
import org.volition.contracts.catalog.LessonPlan;
import org.volition.contracts.frame.Epoch;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.signal.Cue;
import org.volition.dsp.detector.Family;
import org.volition.dsp.detector.Method;
import org.volition.dsp.detector.Places;
import org.volition.dsp.eyes.LidsAlpha;

/** The family of {@code eyes-closed} and {@code eyes-open}. */
public final class EyeClosure implements Family {

  private static final List<List<String>> SITES =
      List.of(
          List.of("O2", "O1", "Oz"),
          List.of("PO8", "PO7", "POz", "PO4", "PO3"),
          List.of("P4", "P3", "Pz", "P8", "P7"),
          List.of("TP10", "TP9"));

  @Override
  public String id() {
    return "eye-closure";
  }

  @Override
  public List<Method<?>> methods() {
    return Stream.<Method<?>>concat(
            Stream.of(new LidsAlpha(), new AlphaCusum()), Stream.of(PublishedMethod.values()))
        .toList();
  }

  @Override
  public List<String> cues() {
    return List.of(Gesture.EYES_OPEN, Gesture.EYES_CLOSED);
  }

  @Override
  public List<String> scored() {
    return List.of(Gesture.EYES_CLOSED);
  }

  @Override
  public List<List<String>> sites() {
    return SITES;
  }

  @Override
  public List<GestureEntry> gestures() {
    return List.of(
        GestureEntry.held(Gesture.EYES_CLOSED, "Close your eyes", Gesture.EYES_OPEN)
            .with(GestureEntry.Trait.BLINDING));
  }

  @Override
  public Map<String, String> prompts() {
    return Map.of(Gesture.EYES_OPEN, "Eyes open.", Gesture.EYES_CLOSED, "Close your eyes.");
  }

  @Override
  public LessonPlan lesson() {
    return LessonPlan.of(
        LessonPlan.each(30, Gesture.EYES_OPEN),
        4,
        LessonPlan.each(10, Gesture.EYES_CLOSED, Gesture.EYES_OPEN));
  }

  /** Five seconds are enough for a closure, and more of them show the lids' step better. */
  @Override
  public LessonPlan trial() {
    return LessonPlan.of(
        LessonPlan.each(10, Gesture.EYES_OPEN),
        8,
        LessonPlan.each(5, Gesture.EYES_CLOSED, Gesture.EYES_OPEN));
  }

  /** A closure must outlast the long blinks of a person who has both. */
  @Override
  public Set<String> taughtWith() {
    return Set.of(Gesture.LONG_BLINK);
  }

  @Override
  public Set<String> maskedBy() {
    return Set.of(Gesture.BROW_RAISE);
  }

  @Override
  public List<String> backgrounds() {
    return List.of(Gesture.EYES_OPEN);
  }

  /** People meditate with their eyes closed. */
  @Override
  public boolean excuses(String gesture, Cue cue) {
    return gesture.equals(Gesture.EYES_CLOSED) && cue.names(Epoch.MEDITATION);
  }

  @Override
  public String remedy() {
    return remedy(List.of());
  }

  @Override
  public String remedy(List<String> electrodes) {
    return "Check the contact " + Places.of(electrodes) + ", and relax the neck and jaw.";
  }
}
