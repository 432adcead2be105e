package org.volition.dsp.muscle;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volition.contracts.frame.Epoch;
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

  private static final int MIN_REST_BEATS = 2 * Features.BEAT_RATE;

  private final Lesson lesson;
  private final int length;
  private final BitSet neither = new BitSet();
  private final BitSet rest = new BitSet();

  Timetable(Lesson lesson) {
    this.lesson = lesson;
    length = lesson.rows().get(0).length / Features.BEAT_TICKS;
    neither.set(Math.min(Features.LONG_BEATS, length), length);
    lesson.cuesNamed(Epoch.REST).forEach(cue -> rest.set(beat(cue.onset()), beat(cue.end())));
    for (Cue cue : lesson.cues()) {
      if (cue.names(Cue.UNSCORED) || isEffort(cue)) {
        neither.clear(beat(cue.onset()), beat(cue.end() + AFTER_SECONDS));
      }
    }
    rest.and(neither);
    if (rest.cardinality() < MIN_REST_BEATS) {
      rest.or(neither);
    }
  }

  /** The finite values at some beats. */
  static double[] finite(IntStream beats, IntToDoubleFunction value) {
    return beats.mapToDouble(value).filter(Double::isFinite).toArray();
  }

  List<Cue> cues(Effort effort) {
    return lesson.cuesNamed(effort.gesture);
  }

  IntStream during(Cue cue) {
    return IntStream.range(beat(cue.onset()), beat(cue.end() + LAG_SECONDS));
  }

  /** The beats of cued rest, or all those without a gesture if rest was hardly cued. */
  IntStream rest() {
    return rest.stream();
  }

  /** The beats at which neither gesture was cued. */
  BitSet neither() {
    return (BitSet) neither.clone();
  }

  /** The beats after a gesture's cues that a slow release may still disturb. */
  BitSet lingering(Effort effort, IntPredicate tense) {
    BitSet beats = new BitSet();
    for (Cue cue : cues(effort)) {
      int end = beat(cue.end());
      while (end < beat(cue.end() + SLOW_SECONDS) && tense.test(end)) {
        end++;
      }
      beats.set(beat(cue.end()), end + Features.LONG_BEATS);
    }
    return beats;
  }

  private int beat(double seconds) {
    return (int) Math.max(0, Math.min(length, seconds * Features.BEAT_RATE));
  }

  private static boolean isEffort(Cue cue) {
    return Stream.of(Effort.values()).anyMatch(effort -> cue.names(effort.gesture));
  }
}
