package org.volition.dsp.muscle;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volition.contracts.frame.Epoch;
import org.volition.contracts.frame.Trace;
import org.volition.contracts.signal.Cue;
import org.volition.dsp.detector.Lesson;

/** When, in a lesson, the person was to make each gesture, and when to make neither. */
final class Timetable {
  /** A gesture is still in the features for this long after its cue. */
  private static final double AFTER_SECONDS = 0.75;

  /** A person who is slow to let go is given this long. */
  private static final double SLOW_SECONDS = 2;

  /** The level lags behind the muscle, so a cue is read this much beyond its end. */
  private static final double LAG_SECONDS = 0.15;

  private static final int MIN_REST_TICKS = 2 * Trace.RATE;

  private final Lesson lesson;
  private final int length;
  private final BitSet neither = new BitSet();
  private final BitSet rest = new BitSet();

  Timetable(Lesson lesson) {
    this.lesson = lesson;
    length = lesson.rows().get(0).length;
    neither.set(Math.min(Features.LONG_TICKS, length), length);
    lesson.cuesNamed(Epoch.REST).forEach(cue -> rest.set(tick(cue.onset()), tick(cue.end())));
    for (Cue cue : lesson.cues()) {
      if (cue.names(Cue.UNSCORED) || isEffort(cue)) {
        neither.clear(tick(cue.onset()), tick(cue.end() + AFTER_SECONDS));
      }
    }
    rest.and(neither);
    if (rest.cardinality() < MIN_REST_TICKS) {
      rest.or(neither);
    }
  }

  /** The finite values at some ticks. */
  static double[] finite(IntStream ticks, IntToDoubleFunction value) {
    return ticks.mapToDouble(value).filter(Double::isFinite).toArray();
  }

  List<Cue> cues(Effort effort) {
    return lesson.cuesNamed(effort.gesture);
  }

  IntStream during(Cue cue) {
    return IntStream.range(tick(cue.onset()), tick(cue.end() + LAG_SECONDS));
  }

  /** The ticks of cued rest, or all those without a gesture if rest was hardly cued. */
  IntStream rest() {
    return rest.stream();
  }

  /** The ticks at which neither gesture was cued. */
  BitSet neither() {
    return (BitSet) neither.clone();
  }

  /** The ticks after a gesture's cues that a slow release may still disturb. */
  BitSet lingering(Effort effort, IntPredicate tense) {
    BitSet ticks = new BitSet();
    for (Cue cue : cues(effort)) {
      int end = tick(cue.end());
      while (end < tick(cue.end() + SLOW_SECONDS) && tense.test(end)) {
        end++;
      }
      ticks.set(tick(cue.end()), end + Features.LONG_TICKS);
    }
    return ticks;
  }

  private int tick(double seconds) {
    return (int) Math.max(0, Math.min(length, seconds * Trace.RATE));
  }

  private static boolean isEffort(Cue cue) {
    return Stream.of(Effort.values()).anyMatch(effort -> cue.names(effort.gesture));
  }
}
