package org.volition.dsp.muscle;

import static org.volition.contracts.BadInputException.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.volition.contracts.frame.Trace;
import org.volition.dsp.detector.Numbers;

/**
 * Picks from a lesson the moments that the classifier learns from. A cue only says that its gesture
 * happens somewhere within it, so the gesture's moments are those near the cue's peak of muscle.
 */
final class Examples {
  /** How far below its cue's peak a moment may be. */
  private static final double BELOW_PEAK = 0.35;

  /** Only the start of a raised brow has the slow wave that marks it. */
  private static final int BROW_TICKS = Trace.RATE / 2;

  /** The most examples of each class. They bound the time that learning takes. */
  private static final int MAX_OF_GESTURE = 240;

  private static final int MAX_OF_NEITHER = 1800;

  /** The spread of the log gain that is tried on the examples, as contact varies between days. */
  private static final double GAIN_SPREAD = 0.2;

  /** One clench in this many has a blink or a glance added to it. */
  private static final int BLINKING_EVERY = 8;

  /** The calm moments with slow waves above this percentile stand for blinks and glances. */
  private static final double SLOW_PERCENT = 85;

  private Examples() {}

  /** The features of each tension's gesture, and last those of neither gesture. */
  static List<double[][]> of(
      List<Tension> tensions, List<Powers> electrodes, List<double[]> floors, Timetable times) {
    List<int[]> ticks = new ArrayList<>();
    BitSet neither = times.neither();
    for (Tension tension : tensions) {
      ticks.add(thinned(momentsOf(tension, times), MAX_OF_GESTURE));
      double tense = tension.typical() / 2;
      neither.andNot(times.lingering(tension.effort(), tick -> tension.level()[tick] > tense));
    }
    double[] level = tensions.get(0).level();
    int[] others =
        thinned(neither.stream().filter(tick -> !Double.isNaN(level[tick])), MAX_OF_NEITHER);
    require(others.length >= Trace.RATE, "calibration needs a few seconds of rest in good signal");
    ticks.add(others);
    List<double[][]> classes =
        ticks.stream().map(each -> featuresAt(each, electrodes, floors)).toList();
    if (tensions.get(0).effort() == Effort.CLENCH) {
      double calm = tensions.get(0).typical() / 2;
      addBlinks(
          classes.get(0),
          IntStream.range(0, others.length)
              .filter(i -> level[others[i]] < calm)
              .mapToObj(i -> classes.get(tensions.size())[i])
              .toList());
    }
    classes.forEach(Examples::varyGain);
    return classes;
  }

  private static IntStream momentsOf(Tension tension, Timetable times) {
    return tension.peaks().entrySet().stream()
        .flatMapToInt(
            cue -> {
              double peak = cue.getValue();
              double least = peak - Math.min(BELOW_PEAK, 0.4 * peak);
              int[] near =
                  times.during(cue.getKey()).filter(at -> tension.level()[at] >= least).toArray();
              return Arrays.stream(near)
                  .filter(at -> tension.effort() == Effort.CLENCH || at < near[0] + BROW_TICKS);
            })
        .sorted()
        .distinct();
  }

  private static int[] thinned(IntStream ticks, int most) {
    int[] all = ticks.toArray();
    int count = Math.min(most, all.length);
    return IntStream.range(0, count).map(i -> all[(int) ((long) i * all.length / count)]).toArray();
  }

  private static double[][] featuresAt(
      int[] ticks, List<Powers> electrodes, List<double[]> floors) {
    double[][] joined = new double[ticks.length][electrodes.size() * Features.COUNT];
    for (int e = 0; e < electrodes.size(); e++) {
      double[][] own = electrodes.get(e).features(floors.get(e), ticks);
      for (int i = 0; i < ticks.length; i++) {
        System.arraycopy(own[i], 0, joined[i], e * Features.COUNT, Features.COUNT);
      }
    }
    return joined;
  }

  /**
   * People blink as they clench, which a short calibration may never show. Without these examples,
   * the blink's slow wave would make such a clench a brow.
   */
  private static void addBlinks(double[][] clenches, List<double[]> calm) {
    double least = Numbers.percentile(calm, Examples::slowness, SLOW_PERCENT);
    List<double[]> slow = calm.stream().filter(example -> slowness(example) >= least).toList();
    for (int i = 0; !slow.isEmpty() && i < clenches.length; i += BLINKING_EVERY) {
      double[] clench = clenches[i];
      double[] blink = slow.get(i * slow.size() / clenches.length);
      Arrays.setAll(clench, f -> Math.log(Math.hypot(Math.exp(clench[f]), Math.exp(blink[f]))));
    }
  }

  private static double slowness(double[] example) {
    return IntStream.range(0, example.length / Features.COUNT)
        .mapToDouble(electrode -> example[electrode * Features.COUNT])
        .sum();
  }

  private static void varyGain(double[][] examples) {
    for (int i = 0; i < examples.length; i++) {
      double[] example = examples[i];
      double shift = (i % 3 - 1) * Math.sqrt(1.5) * GAIN_SPREAD;
      Arrays.setAll(example, feature -> example[feature] + shift);
    }
  }
}
