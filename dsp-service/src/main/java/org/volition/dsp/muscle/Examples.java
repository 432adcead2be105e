package org.volition.dsp.muscle;

import static org.volition.contracts.BadInputException.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volition.dsp.detector.Numbers;
import org.volition.dsp.muscle.Logistic.Example;

/**
 * Picks from a lesson the moments that the classifier learns from. A cue only says that its gesture
 * happens somewhere within it, so the gesture's moments are those near the cue's peak of muscle.
 */
final class Examples {
  /** How far below its cue's peak a moment may be. */
  private static final double BELOW_PEAK = 0.35;

  /** Only the start of a raised brow has the slow wave that marks it. */
  private static final int BROW_BEATS = Features.BEAT_RATE / 2;

  /** The most examples of each class. They bound the time that learning takes. */
  private static final int MAX_OF_GESTURE = 150;

  private static final int MAX_OF_NEITHER = 2500;

  /** The spread of the log gain that is tried on the examples, as contact varies between days. */
  private static final double GAIN_SPREAD = 0.2;

  /** The same for the gain of one electrode against the other. */
  private static final double BALANCE_SPREAD = 0.4;

  /** The share of clenches that are taken to come with a blink or a glance. */
  private static final double BLINKING_SHARE = 0.1;

  /** The calm moments with slow waves above this percentile stand for blinks and glances. */
  private static final double SLOW_PERCENT = 85;

  private Examples() {}

  /** The features of each tension's gesture, and last those of neither gesture. */
  static List<List<Example>> of(
      List<Tension> tensions, List<Powers> electrodes, List<double[]> floors, Timetable times) {
    List<int[]> beats = new ArrayList<>();
    BitSet neither = times.neither();
    for (Tension tension : tensions) {
      beats.add(thinned(momentsOf(tension, times), MAX_OF_GESTURE));
      double tense = tension.typical() / 2;
      neither.andNot(times.lingering(tension.effort(), beat -> tension.level()[beat] > tense));
    }
    double[] level = tensions.get(0).level();
    int[] others =
        thinned(neither.stream().filter(beat -> !Double.isNaN(level[beat])), MAX_OF_NEITHER);
    require(
        others.length >= Features.BEAT_RATE,
        "calibration needs a few seconds of rest in good signal");
    beats.add(others);
    List<List<Example>> classes =
        beats.stream().map(each -> examplesAt(each, electrodes, floors)).toList();
    if (tensions.get(0).effort() == Effort.CLENCH) {
      double calm = tensions.get(0).typical() / 2;
      addBlinks(
          classes.get(0),
          IntStream.range(0, others.length)
              .filter(i -> level[others[i]] < calm)
              .mapToObj(i -> classes.get(tensions.size()).get(i).features())
              .toList());
    }
    return classes.stream().map(Examples::atOtherGains).toList();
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
                  .filter(at -> tension.effort() == Effort.CLENCH || at < near[0] + BROW_BEATS);
            })
        .sorted()
        .distinct();
  }

  private static int[] thinned(IntStream beats, int most) {
    int[] all = beats.toArray();
    int count = Math.min(most, all.length);
    return IntStream.range(0, count).map(i -> all[(int) ((long) i * all.length / count)]).toArray();
  }

  private static List<Example> examplesAt(
      int[] beats, List<Powers> electrodes, List<double[]> floors) {
    double[][] joined = new double[beats.length][electrodes.size() * Features.COUNT];
    for (int e = 0; e < electrodes.size(); e++) {
      double[][] own = electrodes.get(e).features(floors.get(e), beats);
      for (int i = 0; i < beats.length; i++) {
        System.arraycopy(own[i], 0, joined[i], e * Features.COUNT, Features.COUNT);
      }
    }
    return Stream.of(joined)
        .map(features -> new Example(features, 1))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /**
   * People blink as they clench, which a short calibration may never show. Without these examples,
   * the blink's slow wave would make such a clench a brow.
   */
  private static void addBlinks(List<Example> clenches, List<double[]> calm) {
    double least = Numbers.percentile(calm, Examples::slowness, SLOW_PERCENT);
    List<double[]> slow = calm.stream().filter(example -> slowness(example) >= least).toList();
    int count = slow.isEmpty() ? 0 : clenches.size();
    for (int i = 0; i < count; i++) {
      double[] clench = clenches.get(i).features();
      double[] blink = slow.get(i * slow.size() / count);
      double[] both = new double[clench.length];
      Arrays.setAll(both, f -> Math.log(Math.hypot(Math.exp(clench[f]), Math.exp(blink[f]))));
      clenches.add(new Example(both, BLINKING_SHARE / (1 - BLINKING_SHARE)));
    }
  }

  private static double slowness(double[] example) {
    return IntStream.range(0, example.length / Features.COUNT)
        .mapToDouble(electrode -> example[electrode * Features.COUNT])
        .sum();
  }

  /**
   * Each example twice: at a lower gain, and at a higher. In every other one, a second electrode's
   * gain goes the other way, or the balance between the two would be taken to tell the gestures
   * apart.
   */
  private static List<Example> atOtherGains(List<Example> examples) {
    List<Example> varied = new ArrayList<>();
    for (int i = 0; i < examples.size(); i++) {
      double[] features = examples.get(i).features();
      double balance = i % 2 == 1 && features.length > Features.COUNT ? BALANCE_SPREAD : 0;
      for (int sign : new int[] {-1, 1}) {
        double first = sign * (balance == 0 ? GAIN_SPREAD : balance);
        double second = balance == 0 ? first : -first;
        double[] shifted = new double[features.length];
        Arrays.setAll(shifted, f -> features[f] + (f < Features.COUNT ? first : second));
        varied.add(new Example(shifted, examples.get(i).weight()));
      }
    }
    return varied;
  }
}
