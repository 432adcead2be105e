package org.volition.dsp.muscle;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.volition.dsp.detector.Lesson;

/** One electrode's band powers at every beat of a lesson. They are NaN where its signal was bad. */
final class Powers {
  /** By band, and then by beat. */
  private final float[][] values;

  Powers(Lesson lesson, int electrode) {
    double[] older = lesson.rows().get(2 * electrode);
    double[] newer = lesson.rows().get(2 * electrode + 1);
    values = new float[Bands.COUNT][older.length / Features.BEAT_TICKS];
    Bands bands = new Bands();
    double[] bad = new double[Bands.COUNT];
    Arrays.fill(bad, Double.NaN);
    for (int tick = 0; tick < values[0].length * Features.BEAT_TICKS; tick++) {
      double[] power = bad;
      if (Double.isNaN(older[tick])) {
        bands.reset();
      } else {
        power = bands.next(older[tick], newer[tick]);
      }
      for (int band = 0; band < Bands.COUNT; band++) {
        values[band][tick / Features.BEAT_TICKS] += (float) (power[band] / Features.BEAT_TICKS);
      }
    }
  }

  static List<Powers> ofEach(Lesson lesson) {
    return IntStream.range(0, lesson.rows().size() / 2)
        .mapToObj(electrode -> new Powers(lesson, electrode))
        .toList();
  }

  /** The {@link Level} at each beat, with these weights for the electrodes' bands. */
  static double[] level(List<Powers> electrodes, double[] weights) {
    double[] levels = new double[electrodes.get(0).beats()];
    Level level = new Level();
    for (int beat = 0; beat < levels.length; beat++) {
      double power = 0;
      for (int i = 0; i < weights.length; i++) {
        power += weights[i] * electrodes.get(i / Bands.COUNT).values[i % Bands.COUNT][beat];
      }
      if (Double.isNaN(power)) {
        level.reset();
        levels[beat] = Double.NaN;
      } else {
        level.add(power);
        levels[beat] = level.value();
      }
    }
    return levels;
  }

  int beats() {
    return values[0].length;
  }

  /** The share of the beats at which the signal was good. */
  double goodShare() {
    return IntStream.range(0, beats()).filter(beat -> !Float.isNaN(values[0][beat])).count()
        / (double) beats();
  }

  /** A band's mean power over the quarter of a second up to a beat. */
  double recent(int band, int beat) {
    int from = Math.max(0, beat + 1 - Features.SHORT_BEATS);
    double sum = 0;
    for (int each = from; each <= beat; each++) {
      sum += values[band][each];
    }
    return sum / (beat + 1 - from);
  }

  /** The {@link Features} at some beats, which must be good and in order. */
  double[][] features(double[] floors, int[] beats) {
    double[][] found = new double[beats.length][];
    Features features = new Features(floors);
    double[] power = new double[Bands.COUNT];
    int next = 0;
    for (int beat = 0; next < beats.length; beat++) {
      for (int band = 0; band < Bands.COUNT; band++) {
        power[band] = values[band][beat];
      }
      if (Double.isNaN(power[0])) {
        features.reset();
        continue;
      }
      double[] now = features.next(power);
      if (beat == beats[next]) {
        found[next++] = now.clone();
      }
    }
    return found;
  }
}
