package org.volition.dsp.eyes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.volition.contracts.frame.Trace;
import org.volition.dsp.detector.Lesson;
import org.volition.dsp.detector.Numbers;

/**
 * Learns how the lids show at each electrode, from cues at whose start the person shuts their eyes.
 */
final class LidLesson {
  /** A Muse's reference is on the forehead, so its electrodes behind the ears see the lids too. */
  static final List<String> SITES =
      List.of(
          "Fp1", "Fp2", "Fpz", "VEOG", "AF7", "AF8", "AF3", "AF4", "EOG", "E1", "E2", "F7", "F8",
          "Fz", "TP9", "TP10");

  /** A second electrode tells the eyes from a jolt to one electrode. More add little. */
  static final int MAX_ELECTRODES = 2;

  /** The person shuts their eyes within this long of the cue's start. */
  private static final double REACTION_SECONDS = 2.5;

  private static final double[] LEAKS = {0, 1, 2, 3, 4, 6, 8, 10, 12, 15, 20};

  /**
   * The leak is made up for when no more than this share of a step comes back within half a second.
   */
  private static final double REBOUND = 0.12;

  /** An edge is large if it has this share of the largest in its cue. */
  private static final double FIRST_SHARE = 0.4;

  /** A trial finds a cue by a step of this share of the usual one. */
  private static final double FOUND = 0.5;

  /** A usable step is this many times the noise. */
  private static final double CLEAR = 3;

  /** The size of a normal variable's first quartile of magnitudes, in standard deviations. */
  private static final double QUARTILE = 0.32;

  /**
   * What one electrode showed.
   *
   * @param merit the size of its smaller steps over its noise, times the share of the cues that it
   *     found
   */
  private record Sight(int position, double step, double leak, double merit) {}

  private LidLesson() {}

  /**
   * Reads the clearest electrodes; absent if none shows the lids.
   *
   * @param trial plays the lesson with a model. That tells which way closing moves an electrode.
   */
  static Optional<LidModel> learn(Lesson lesson, String label, Function<LidModel, Steps> trial) {
    List<Sight> sights =
        IntStream.range(0, lesson.rows().size())
            .filter(at -> maySeeLids(lesson.electrodes().get(at)))
            .mapToObj(at -> sight(lesson, label, at, trial))
            .flatMap(Optional::stream)
            .sorted(Comparator.comparingDouble(Sight::merit).reversed())
            .limit(MAX_ELECTRODES)
            .toList();
    if (sights.isEmpty()) {
      return Optional.empty();
    }
    double[] steps = new double[lesson.rows().size()];
    double[] leaks = new double[steps.length];
    for (Sight sight : sights) {
      if (sight.merit() >= sights.get(0).merit() / 2) {
        steps[sight.position()] = sight.step();
        leaks[sight.position()] = sight.leak();
      }
    }
    return Optional.of(new LidModel(steps, leaks));
  }

  /** Moves each step half way to what a check shows, as the check has only a few cues. */
  static LidModel adapt(LidModel earlier, Lesson check, String label) {
    double[] steps = earlier.steps().clone();
    for (int at : Masks.positions(earlier.mask())) {
      double[] ridges = ridges(StepFilter.apply(check.rows().get(at), earlier.leaks()[at]));
      double today =
          Numbers.percentile(sizes(ridges, spans(check, label), Math.signum(steps[at])), 50);
      double ratio = today / Math.abs(steps[at]);
      steps[at] *= ratio > 0 ? Math.sqrt(Math.max(0.25, Math.min(4, ratio))) : 1;
    }
    return new LidModel(steps, earlier.leaks());
  }

  /** A channel whose name is no known site may be anywhere. */
  private static boolean maySeeLids(String electrode) {
    return SITES.contains(electrode) || !AlphaLesson.SITES.contains(electrode);
  }

  private static Optional<Sight> sight(
      Lesson lesson, String label, int position, Function<LidModel, Steps> trial) {
    double[] signal = lesson.rows().get(position);
    List<int[]> spans = spans(lesson, label);
    double[] plain = ridges(StepFilter.apply(signal, 0));
    int[] edges =
        spans.stream().mapToInt(span -> firstEdge(plain, span)).filter(tick -> tick >= 0).toArray();
    if (edges.length == 0) {
      return Optional.empty();
    }
    double leak =
        Arrays.stream(LEAKS)
            .filter(each -> rebound(StepFilter.apply(signal, each), edges) <= REBOUND)
            .findFirst()
            .orElse(StatUtils.max(LEAKS));
    double[] changes = StepFilter.apply(signal, leak);
    double[] ridges = ridges(changes);
    double noise = noise(changes);
    Sight best = null;
    double most = Double.NEGATIVE_INFINITY;
    for (int sign : new int[] {1, -1}) {
      double[] sizes = sizes(ridges, spans, sign);
      double clarity = Numbers.percentile(sizes, 25) / noise;
      if (clarity >= CLEAR) {
        double step = sign * Numbers.percentile(sizes, 50);
        Steps found = trial.apply(LidModel.of(lesson.rows().size(), position, step, leak));
        double share = found.foundAt(FOUND);
        double net = share - found.straysAt(FOUND) / (2.0 * found.cued().length);
        best = net > most ? new Sight(position, step, leak, clarity * share) : best;
        most = Math.max(most, net);
      }
    }
    return Optional.ofNullable(best);
  }

  /** For each cue, the first and last tick at which the step filter may peak. */
  private static List<int[]> spans(Lesson lesson, String label) {
    int length = lesson.rows().get(0).length;
    return lesson.cuesNamed(label).stream()
        .map(
            cue ->
                new int[] {
                  Math.max(0, (int) (cue.onset() * Trace.RATE) + StepFilter.DELAY),
                  Math.min(
                      length,
                      (int)
                          ((cue.onset() + Math.min(cue.duration(), REACTION_SECONDS)) * Trace.RATE))
                })
        .filter(span -> span[0] < span[1])
        .toList();
  }

  /** 0 wherever the signal was bad. */
  private static double[] ridges(double[] changes) {
    double[] ridges = new double[changes.length];
    for (int tick = StepFilter.SIDE; tick + StepFilter.SIDE < changes.length; tick++) {
      ridges[tick] =
          StepFilter.ridge(
              changes[tick - StepFilter.SIDE], changes[tick], changes[tick + StepFilter.SIDE]);
    }
    return ridges;
  }

  /** The largest edge of this sign in each span. */
  private static double[] sizes(double[] ridges, List<int[]> spans, double sign) {
    return spans.stream()
        .mapToDouble(
            span ->
                Arrays.stream(ridges, span[0], span[1]).map(ridge -> sign * ridge).max().orElse(0))
        .toArray();
  }

  /** The tick at which the span's first large edge peaks; negative if it has none. */
  private static int firstEdge(double[] ridges, int[] span) {
    double least =
        FIRST_SHARE * Arrays.stream(ridges, span[0], span[1]).map(Math::abs).max().orElse(0);
    int peak =
        IntStream.range(span[0], span[1])
            .filter(tick -> Math.abs(ridges[tick]) > least)
            .findFirst()
            .orElse(-1);
    for (int tick = peak;
        peak >= 0 && tick < span[1] && ridges[tick] * Math.signum(ridges[peak]) > least;
        tick++) {
      peak = Math.abs(ridges[tick]) > Math.abs(ridges[peak]) ? tick : peak;
    }
    return peak;
  }

  /**
   * How far the typical edge swings the other way in the next half second, as a share of itself.
   */
  private static double rebound(double[] changes, int[] edges) {
    return IntStream.range(0, Trace.RATE / 2)
        .mapToDouble(
            later ->
                Numbers.percentile(
                    Arrays.stream(edges)
                        .filter(tick -> tick + later < changes.length)
                        .mapToDouble(
                            tick -> {
                              double before = changes[tick - StepFilter.SIDE];
                              return (before - changes[tick + later]) / (changes[tick] - before);
                            })
                        .filter(Double::isFinite)
                        .toArray(),
                    50))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  /** It is measured in the quietest quarter of the time, as edges may fill the rest. */
  private static double noise(double[] changes) {
    double[] swings =
        IntStream.range(StepFilter.SIDE, changes.length)
            .mapToDouble(tick -> Math.abs(changes[tick] - changes[tick - StepFilter.SIDE]))
            .filter(Double::isFinite)
            .toArray();
    return Numbers.percentile(swings, 25) / QUARTILE / Math.sqrt(2);
  }
}
