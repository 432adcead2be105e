package org.volition.dsp.jaw;

import static org.volition.contracts.BadInputException.require;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.volition.contracts.Decimals;
import org.volition.contracts.catalog.GestureEntry;
import org.volition.contracts.catalog.LessonPlan;
import org.volition.contracts.frame.Epoch;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.frame.Trace;
import org.volition.contracts.signal.Cue;
import org.volition.dsp.detector.Family;
import org.volition.dsp.detector.Lesson;
import org.volition.dsp.detector.Method;
import org.volition.dsp.detector.Numbers;
import org.volition.dsp.detector.Places;
import org.volition.dsp.muscle.MuscleLesson;
import org.volition.dsp.muscle.MuscleMethod;

/** The family of {@code jaw-clench} and {@code jaw-release}. */
public final class Jaw implements Family {
  private static final int MIN_RATE = 200;

  @Override
  public String id() {
    return "jaw";
  }

  @Override
  public List<Method<?>> methods() {
    return List.of(MuscleMethod.forClench(), new MuscleLevel(), new BandCount());
  }

  @Override
  public List<String> cues() {
    return MuscleLesson.CUES;
  }

  @Override
  public boolean isTaughtBy(List<Cue> cues) {
    return cues.stream().anyMatch(cue -> cue.names(Gesture.JAW_CLENCH));
  }

  @Override
  public List<String> scored() {
    return List.of(Gesture.JAW_CLENCH);
  }

  /** Nearest to the temporal muscle first. */
  @Override
  public List<List<String>> sites() {
    return List.of(
        List.of(
            "EMG", "T7", "T8", "TP9", "TP10", "F7", "F8", "C3", "C4", "Fp1", "Fp2", "AF7", "AF8",
            "HEOG"));
  }

  /** So one movement is never both, even if the two were learned from different recordings. */
  @Override
  public Set<String> maskedBy() {
    return Set.of(Gesture.BROW_RAISE);
  }

  @Override
  public List<GestureEntry> gestures() {
    return List.of(GestureEntry.held(Gesture.JAW_CLENCH, "Clench your jaw", Gesture.JAW_RELEASE));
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
    return MuscleLesson.trial(Gesture.JAW_CLENCH);
  }

  @Override
  public Set<String> taughtWith() {
    return Set.of("brow");
  }

  @Override
  public List<String> backgrounds() {
    return MuscleLesson.BACKGROUNDS;
  }

  @Override
  public String remedy() {
    return "Clench firmly for the whole cue, and let the jaw hang loose in between, without"
        + " talking.";
  }

  @Override
  public String remedy(List<String> electrodes) {
    return "Check the contact " + Places.of(electrodes) + ". " + remedy();
  }

  /** For the methods that read a fixed band. */
  static void checkRate(double rate) {
    require(
        rate >= MIN_RATE,
        "a clench shows from 68 to 95 Hz, which needs a signal sampled at "
            + MIN_RATE
            + " Hz or more, and this one has "
            + Decimals.brief(rate)
            + " Hz");
  }

  /** A measure of muscle at every tick. */
  interface Meter {
    /** Takes a tick's two samples; NaN until there have been enough. */
    double next(double older, double newer);
  }

  /** The levels of a measure at rest and in a clench. */
  record Levels(double rest, double clench) {
    /**
     * Measures both levels. The clench fills only part of its cue, so its level is a high
     * percentile of the cue. If rest was not cued, its level is taken from the whole recording.
     */
    static Levels of(Lesson lesson, Supplier<Meter> meters) {
      List<double[]> clenches =
          lesson.stretches(Gesture.JAW_CLENCH, 0.1).stream()
              .map(stretch -> measure(stretch, meters.get()))
              .filter(values -> values.length > Trace.RATE / 4)
              .toList();
      require(!clenches.isEmpty(), "calibration needs a cued clench in good signal");
      List<double[][]> rest = lesson.stretches(Epoch.REST, 1);
      if (Lesson.seconds(rest) < 2) {
        rest =
            new Lesson(lesson.rows(), List.of(new Cue(0, Integer.MAX_VALUE, Epoch.REST)))
                .stretches(Epoch.REST, 0);
      }
      double[] resting =
          rest.stream()
              .flatMapToDouble(stretch -> Arrays.stream(measure(stretch, meters.get())))
              .toArray();
      return new Levels(
          Numbers.percentile(resting, 40),
          Numbers.median(clenches, values -> Numbers.percentile(values, 85)));
    }

    /** The level that lies {@code share} of the way up, on a logarithmic scale. */
    double at(double share) {
      return rest * Math.pow(clench / rest, share);
    }

    private static double[] measure(double[][] stretch, Meter meter) {
      return IntStream.range(0, stretch[0].length)
          .mapToDouble(tick -> meter.next(stretch[0][tick], stretch[1][tick]))
          .filter(Double::isFinite)
          .toArray();
    }
  }
}
