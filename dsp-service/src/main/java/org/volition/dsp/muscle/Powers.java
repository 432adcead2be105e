package org.volition.dsp.muscle;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.volition.dsp.detector.Lesson;

/** One electrode's band powers at every tick of a lesson. They are NaN where its signal was bad. */
final class Powers {
  /** By band, and then by tick. */
  private final float[][] values;

  Powers(Lesson lesson, int electrode) {
    double[] older = lesson.rows().get(2 * electrode);
    double[] newer = lesson.rows().get(2 * electrode + 1);
    values = new float[Bands.COUNT][older.length];
    Bands bands = new Bands();
    double[] bad = new double[Bands.COUNT];
    Arrays.fill(bad, Double.NaN);
    for (int tick = 0; tick < older.length; tick++) {
      double[] power = bad;
      if (Double.isNaN(older[tick])) {
        bands.reset();
      } else {
        power = bands.next(older[tick], newer[tick]);
      }
      for (int band = 0; band < Bands.COUNT; band++) {
        values[band][tick] = (float) power[band];
      }
    }
  }

  static List<Powers> ofEach(Lesson lesson) {
    return IntStream.range(0, lesson.rows().size() / 2)
        .mapToObj(electrode -> new Powers(lesson, electrode))
        .toList();
  }

  /** The steady {@link Level} at each tick, with these weights for the electrodes' bands. */
  static double[] level(List<Powers> electrodes, double[] weights) {
    double[] levels = new double[electrodes.get(0).ticks()];
    Level level = new Level();
    for (int tick = 0; tick < levels.length; tick++) {
      double power = 0;
      for (int i = 0; i < weights.length; i++) {
        power += weights[i] * electrodes.get(i / Bands.COUNT).values[i % Bands.COUNT][tick];
      }
      if (Double.isNaN(power)) {
        level.reset();
        levels[tick] = Double.NaN;
      } else {
        level.add(power);
        levels[tick] = level.steady();
      }
    }
    return levels;
  }

  int ticks() {
    return values[0].length;
  }

  /** The share of the ticks at which the signal was good. */
  double goodShare() {
    return IntStream.range(0, ticks()).filter(tick -> !Float.isNaN(values[0][tick])).count()
        / (double) ticks();
  }

  /** A band's mean power over the quarter of a second up to a tick. */
  double recent(int band, int tick) {
    int from = Math.max(0, tick + 1 - Features.SHORT_TICKS);
    double sum = 0;
    for (int each = from; each <= tick; each++) {
      sum += values[band][each];
    }
    return sum / (tick + 1 - from);
  }

  /** The {@link Features} at some ticks, which must be good and in order. */
  double[][] features(double[] floors, int[] ticks) {
    double[][] found = new double[ticks.length][];
    Features features = new Features(floors);
    double[] power = new double[Bands.COUNT];
    int next = 0;
    for (int tick = 0; next < ticks.length; tick++) {
      for (int band = 0; band < Bands.COUNT; band++) {
        power[band] = values[band][tick];
      }
      if (Double.isNaN(power[0])) {
        features.reset();
        continue;
      }
      double[] now = features.next(power);
      if (tick == ticks[next]) {
        found[next++] = now.clone();
      }
    }
    return found;
  }
}
