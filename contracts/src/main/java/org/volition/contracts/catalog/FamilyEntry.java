package org.volition.contracts.catalog;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A family of gestures or mental states, which one detector tells apart.
 *
 * @param id its name in profiles and frames, and that of its lesson
 * @param title its name for people
 * @param gestures its gestures that can be given a role
 * @param methods the methods by which it can be detected, the default first
 * @param cues the labels of the cues from which it learns
 * @param prompts what the person is told at a cue, by its label
 * @param lesson the cues that calibrate it; absent if it is learned only from the cues of other
 *     families
 * @param trial its part of "Find the best gesture"; absent if it has no lesson or no gestures
 * @param taughtWith the families whose gestures its detector must see, to tell them from its own
 */
public record FamilyEntry(
    String id,
    String title,
    List<GestureEntry> gestures,
    List<String> methods,
    List<String> cues,
    Map<String, String> prompts,
    @Nullable LessonPlan lesson,
    @Nullable TrialPlan trial,
    @Nullable List<String> taughtWith)
    implements Entry {
  /** A family that has no part in "Find the best gesture". */
  public FamilyEntry(
      String id,
      String title,
      List<GestureEntry> gestures,
      List<String> methods,
      List<String> cues,
      Map<String, String> prompts,
      @Nullable LessonPlan lesson) {
    this(id, title, gestures, methods, cues, prompts, lesson, null, null);
  }

  /** Whether a gesture is one of its own. */
  public boolean has(String gesture) {
    return gestures.stream().anyMatch(own -> own.name().equals(gesture));
  }
}
