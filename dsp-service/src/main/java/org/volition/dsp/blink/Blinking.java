package org.volition.dsp.blink;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volition.contracts.catalog.GestureEntry;
import org.volition.contracts.catalog.LessonPlan;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.frame.Trace;
import org.volition.contracts.signal.Cue;
import org.volition.dsp.detector.Family;
import org.volition.dsp.detector.Lesson;
import org.volition.dsp.detector.Method;
import org.volition.dsp.detector.Numbers;
import org.volition.dsp.detector.Places;

/** The family of {@code blink}, {@code double-blink} and {@code triple-blink}. */
public final class Blinking implements Family {
  /** The gesture of one blink, of two, and of three. */
  static final List<String> BY_COUNT =
      List.of(Gesture.BLINK, Gesture.DOUBLE_BLINK, Gesture.TRIPLE_BLINK);

  @Override
  public String id() {
    return "blink";
  }

  @Override
  public List<Method<?>> methods() {
    return List.of(new PulseMethod(), new TemplateMethod());
  }

  @Override
  public List<String> cues() {
    return List.of(Gesture.BLINK, Gesture.DOUBLE_BLINK, Gesture.TRIPLE_BLINK, Cue.NATURAL_BLINKS);
  }

  @Override
  public List<String> scored() {
    return BY_COUNT;
  }

  @Override
  public List<List<String>> sites() {
    return List.of(
        List.of(
            "Fp1", "Fp2", "Fpz", "VEOG", "AF7", "AF8", "AF3", "AF4", "EOG", "E1", "F7", "F8",
            "Fz"));
  }

  @Override
  public Set<String> maskedBy() {
    return Set.of(Gesture.JAW_CLENCH, Gesture.BROW_RAISE, Gesture.LOOK_UP, Gesture.LOOK_DOWN);
  }

  @Override
  public List<GestureEntry> gestures() {
    return List.of(
        new GestureEntry(Gesture.DOUBLE_BLINK, "Blink twice", null, Gesture.BLINK),
        new GestureEntry(Gesture.TRIPLE_BLINK, "Blink three times", null, Gesture.BLINK),
        GestureEntry.brief(Gesture.BLINK, "Blink").with(GestureEntry.Trait.NATURAL));
  }

  @Override
  public Map<String, String> prompts() {
    return Map.of(
        Cue.NATURAL_BLINKS,
        "Look ahead, and blink as you usually do.",
        Gesture.BLINK,
        "Blink once, lightly.",
        Gesture.DOUBLE_BLINK,
        "Two firm blinks.",
        Gesture.TRIPLE_BLINK,
        "Three firm blinks.");
  }

  @Override
  public LessonPlan lesson() {
    return LessonPlan.of(
        LessonPlan.each(60, Cue.NATURAL_BLINKS),
        6,
        LessonPlan.each(4, Gesture.BLINK, Gesture.DOUBLE_BLINK, Gesture.TRIPLE_BLINK));
  }

  /** The single blinks set the threshold, so they are cued once for all rounds. */
  @Override
  public LessonPlan trial() {
    return LessonPlan.of(
        Stream.concat(
                LessonPlan.each(12, Cue.NATURAL_BLINKS).stream(),
                LessonPlan.each(2, Gesture.BLINK, Gesture.BLINK, Gesture.BLINK).stream())
            .toList(),
        6,
        LessonPlan.each(3.5, Gesture.DOUBLE_BLINK, Gesture.TRIPLE_BLINK));
  }

  @Override
  public List<String> backgrounds() {
    return List.of(Cue.NATURAL_BLINKS);
  }

  /** People blink whatever they are asked to do. */
  @Override
  public boolean excuses(String gesture, Cue cue) {
    return gesture.equals(Gesture.BLINK) && cue.duration() > 1;
  }

  /**
   * More false single blinks are allowed: by default they command nothing, and a recording's labels
   * seldom include every blink.
   */
  @Override
  public double tolerableFalsePerMinute(String gesture) {
    return gesture.equals(Gesture.BLINK) ? 4 : 1;
  }

  /** A blink's cue may end before the blink is recognised, and the next may begin. */
  @Override
  public double momentOf(Gesture gesture) {
    return gesture.type().equals(Gesture.BLINK)
        ? (gesture.began() + gesture.time()) / 2
        : gesture.time();
  }

  @Override
  public String remedy() {
    return remedy(List.of());
  }

  @Override
  public String remedy(List<String> electrodes) {
    return "Check the contact "
        + Places.of(electrodes)
        + ". Make deliberate blinks firm, and about half a second apart.";
  }

  /** The cues of blinks of any count. */
  static List<Cue> cuesOf(Lesson lesson) {
    return BY_COUNT.stream().flatMap(label -> lesson.cuesNamed(label).stream()).toList();
  }

  /** 1 if the person's blinks go up from the level around them, and −1 if they go down. */
  static int polarity(Lesson lesson) {
    double[] signal = lesson.rows().get(0);
    double votes = 0;
    for (Cue cue : cuesOf(lesson)) {
      double level = Numbers.percentile(between(signal, cue.onset() - 0.5, cue.end() + 0.5), 50);
      DoubleSummaryStatistics range =
          Arrays.stream(between(signal, cue.onset(), cue.end())).summaryStatistics();
      double vote =
          (range.getMax() + range.getMin() - 2 * level) / (range.getMax() - range.getMin());
      votes += Double.isFinite(vote) ? Math.max(-1, Math.min(1, vote)) : 0;
    }
    return votes < 0 ? -1 : 1;
  }

  private static double[] between(double[] signal, double from, double to) {
    return IntStream.range(
            (int) Math.max(0, from * Trace.RATE), (int) Math.min(signal.length, to * Trace.RATE))
        .mapToDouble(tick -> signal[tick])
        .filter(Double::isFinite)
        .toArray();
  }
}
