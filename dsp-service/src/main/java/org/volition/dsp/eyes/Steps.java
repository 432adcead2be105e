package org.volition.dsp.eyes;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volition.contracts.frame.Epoch;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.signal.Cue;
import org.volition.dsp.detector.Lesson;
import org.volition.dsp.detector.Numbers;

/**
 * Plays a lesson to find the moments at which the lids stayed shut, and sorts them by their cues.
 */
record Steps(double[] cued, double[] stray) {
  /** Finds such moments in a signal. */
  interface Finder {
    /** Takes a tick, and returns the size of the step that it completes, or else 0. */
    double sizeAt(double[] values, double time);
  }

  /** A gesture is recognised only after it is made, which may be after its cue. */
  private static final double SLACK_SECONDS = 0.5;

  /**
   * {@code cued} has the largest step in each cue of {@code label}, or 0. {@code stray} has the
   * steps that came while the person was told to do something with their eyes open.
   */
  static Steps in(Lesson lesson, String label, Finder finder) {
    List<Cue> own = lesson.cuesNamed(label);
    double[] cued = new double[own.size()];
    DoubleStream.Builder stray = DoubleStream.builder();
    lesson.playAll(
        (values, time) -> {
          double size = finder.sizeAt(values, time);
          if (size > 0) {
            IntStream.range(0, cued.length)
                .filter(i -> covers(own.get(i), time))
                .findFirst()
                .ifPresent(i -> cued[i] = Math.max(cued[i], size));
            List<Cue> around = lesson.cues().stream().filter(cue -> covers(cue, time)).toList();
            if (!around.isEmpty() && around.stream().noneMatch(Steps::mayShutEyes)) {
              stray.add(size);
            }
          }
        });
    return new Steps(cued, stray.build().toArray());
  }

  /** The share of the cues that had a step of this size or more. */
  double foundAt(double least) {
    return Arrays.stream(cued).map(size -> size >= least ? 1 : 0).average().orElse(0);
  }

  /** Whether this size finds three cues in four, and no stray step. */
  boolean areDependable(double least) {
    return foundAt(least) >= 0.75 && straysAt(least) == 0;
  }

  long straysAt(double least) {
    return Arrays.stream(stray).filter(size -> size >= least).count();
  }

  /** A size that no stray step reached, with a margin. */
  double aboveStrays() {
    return 1.15 * Arrays.stream(stray).max().orElse(0);
  }

  /** The size that three cues in four reached, with a margin. */
  double belowCued() {
    return 0.85 * Numbers.percentile(cued, 25);
  }

  private static boolean covers(Cue cue, double time) {
    return time >= cue.onset() + SLACK_SECONDS && time < cue.end() + SLACK_SECONDS;
  }

  private static boolean mayShutEyes(Cue cue) {
    return Stream.of(Gesture.EYES_CLOSED, Gesture.LONG_BLINK, Epoch.MEDITATION, Cue.UNSCORED)
        .anyMatch(cue::names);
  }
}
