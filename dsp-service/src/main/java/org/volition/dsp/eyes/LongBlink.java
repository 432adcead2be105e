package org.volition.dsp.eyes;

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

/** The family of {@code long-blink}: the eyes shut for about a second. */
public final class LongBlink implements Family {
  @Override
  public String id() {
    return Gesture.LONG_BLINK;
  }

  @Override
  public List<Method<?>> methods() {
    return List.of(new EdgePair());
  }

  @Override
  public List<String> cues() {
    return List.of(Gesture.LONG_BLINK, Cue.EVERYDAY);
  }

  @Override
  public boolean isTaughtBy(List<Cue> cues) {
    return cues.stream().anyMatch(cue -> cue.names(Gesture.LONG_BLINK));
  }

  @Override
  public List<String> scored() {
    return List.of(Gesture.LONG_BLINK);
  }

  @Override
  public List<List<String>> sites() {
    return List.of(LidLesson.SITES);
  }

  @Override
  public Set<String> maskedBy() {
    return Set.of(Gesture.BROW_RAISE);
  }

  @Override
  public List<GestureEntry> gestures() {
    return List.of(GestureEntry.brief(Gesture.LONG_BLINK, "Shut your eyes for a second"));
  }

  @Override
  public Map<String, String> prompts() {
    return Map.of(Gesture.LONG_BLINK, "Shut your eyes for a second.");
  }

  @Override
  public LessonPlan lesson() {
    return LessonPlan.of(
        LessonPlan.each(20, Cue.EVERYDAY), 8, LessonPlan.each(4, Gesture.LONG_BLINK));
  }

  @Override
  public LessonPlan trial() {
    return LessonPlan.of(List.of(), 8, LessonPlan.each(4, Gesture.LONG_BLINK));
  }

  @Override
  public Set<String> taughtWith() {
    return Set.of("eye-closure");
  }

  @Override
  public List<String> backgrounds() {
    return List.of(Cue.EVERYDAY);
  }

  /**
   * It is recognised half a second after the eyes have opened, when the next cue may have begun.
   */
  @Override
  public double momentOf(Gesture gesture) {
    return (gesture.began() + gesture.time()) / 2;
  }

  @Override
  public String remedy() {
    return remedy(List.of());
  }

  @Override
  public String remedy(List<String> electrodes) {
    return "Shut the eyes gently for one second, with the head still, and check the contact "
        + Places.of(electrodes)
        + ".";
  }
}
