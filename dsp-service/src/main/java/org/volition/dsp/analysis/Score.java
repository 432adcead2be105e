package org.volition.dsp.analysis;

import static org.volition.contracts.BadInputException.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.session.Profile;
import org.volition.contracts.signal.Cue;

/**
 * How well one gesture was detected in a cued recording. A cue is found by the first such gesture
 * within it and within {@link #DEADLINE_SECONDS} of its start; every other one is false.
 *
 * @param sensitivity the share of cues found; absent when there are none
 * @param precision the share of gestures that were not false; absent when there are none
 * @param switchingSeconds the median time from a found cue's start to its gesture
 * @param releaseSeconds the median time from a found cue's end to the release; absent if half or
 *     more were never released
 */
public record Score(
    String gesture,
    int cued,
    int found,
    int falseDetections,
    @Nullable Double sensitivity,
    @Nullable Double precision,
    double falsePerMinute,
    @Nullable Double switchingSeconds,
    @Nullable Double releaseSeconds) {
  public static final int DEADLINE_SECONDS = 10;

  /** A cue that ends this near the end of the recording leaves no time to see its release. */
  private static final int RELEASE_ROOM_SECONDS = 5;

  /** Refuses cues against which nothing can be scored. */
  public static void check(List<Cue> cues) {
    require(!Cues.spans(cues, 0).isEmpty(), Cues.noneUsable(cues));
  }

  /** Scores each gesture of the profile, in a recording of {@code seconds}. */
  public static List<Score> all(
      Profile profile, List<Cue> cues, List<Gesture> gestures, double seconds) {
    List<Cue> spans = Cues.spans(cues, seconds);
    return profile.detectors().stream()
        .flatMap(detector -> Families.named(detector.family()).releases().entrySet().stream())
        .map(pair -> of(pair.getKey(), pair.getValue(), spans, gestures, seconds))
        .toList();
  }

  static Score of(
      String type, String release, List<Cue> cues, List<Gesture> gestures, double seconds) {
    List<Cue> open =
        new ArrayList<>(
            cues.stream().filter(cue -> cue.names(type) && cue.onset() < seconds).toList());
    int cued = open.size();
    double[] times = timesOf(type, gestures).toArray();
    List<Double> delays = new ArrayList<>();
    List<Double> releases = new ArrayList<>();
    for (double time : times) {
      Optional<Cue> answered =
          open.stream()
              .filter(
                  cue ->
                      time >= cue.onset()
                          && time <= Math.min(cue.end(), cue.onset() + DEADLINE_SECONDS))
              .findFirst();
      if (answered.isPresent()) {
        Cue cue = answered.get();
        open.remove(cue);
        delays.add(time - cue.onset());
        if (cue.end() < seconds - RELEASE_ROOM_SECONDS) {
          OptionalDouble released =
              timesOf(release, gestures).filter(later -> later > time).findFirst();
          releases.add(released.orElse(Double.POSITIVE_INFINITY) - cue.end());
        }
      }
    }
    int found = delays.size();
    int wrong = times.length - found;
    return new Score(
        type,
        cued,
        found,
        wrong,
        finite((double) found / cued),
        finite((double) found / times.length),
        wrong / (seconds / 60),
        median(delays),
        median(releases));
  }

  private static DoubleStream timesOf(String type, List<Gesture> gestures) {
    return gestures.stream()
        .filter(gesture -> gesture.type().equals(type))
        .mapToDouble(Gesture::time);
  }

  private static @Nullable Double median(List<Double> values) {
    double[] sorted = values.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    int count = sorted.length;
    return count == 0 ? null : finite((sorted[(count - 1) / 2] + sorted[count / 2]) / 2);
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
