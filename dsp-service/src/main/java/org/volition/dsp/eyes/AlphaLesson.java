package org.volition.dsp.eyes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.signal.Cue;
import org.volition.dsp.detector.Lesson;
import org.volition.dsp.detector.Numbers;

/** Learns a person's alpha rhythm from a calibration, and at which electrodes to look for it. */
final class AlphaLesson {
  /** Where alpha is strongest. */
  static final List<String> BACK =
      List.of("O2", "O1", "Oz", "PO8", "PO7", "POz", "PO4", "PO3", "P4", "P3", "Pz", "P8", "P7");

  static final List<String> SITES = Stream.concat(BACK.stream(), Stream.of("TP10", "TP9")).toList();

  /** With more, the mixtures fit the chance features of half a minute's signal. */
  static final int MAX_ELECTRODES = 6;

  /** From this contrast on, closures are found dependably. */
  private static final double GOOD_CONTRAST = 1.95;

  static final int MIN_OPEN_SECONDS = 10;
  private static final int MIN_CLOSED_SECONDS = 3;
  private static final int MIN_CHECK_SECONDS = 2;

  /** A person needs this long to follow a cue, and the rhythm to follow the person. */
  private static final double REACTION_SECONDS = 1.25;

  /** An electrode must be good for this share of the time that the best one is. */
  private static final double GOOD_SHARE = 0.85;

  /** An electrode with 20 times the fast power of the calmest is loose. */
  private static final double LOOSE = 3;

  /**
   * A hop whose slow or fast power is this far above the median is an artefact, and is not learned
   * from.
   */
  private static final double SLOW_ARTEFACT = 1;

  private static final double FAST_ARTEFACT = 0.7;

  /**
   * A set of electrodes suffices if it keeps this share of the whole set's contrast, or has a good
   * one.
   */
  private static final double ENOUGH_SHARE = 0.85;

  private static final int MAX_MISSING = 2;

  /** A hop, and the electrodes that were good in it. */
  private record Example(ShortSpectra.Hop hop, int good) {}

  private final List<String> electrodes;
  private final List<Example> open = new ArrayList<>();
  private final List<Example> closed = new ArrayList<>();

  AlphaLesson(Lesson lesson) {
    electrodes = lesson.electrodes();
    int count = lesson.rows().size();
    List<Cue> openCues = lesson.cuesNamed(Gesture.EYES_OPEN);
    List<Cue> closedCues = lesson.cuesNamed(Gesture.EYES_CLOSED);
    ShortSpectra spectra = new ShortSpectra(Masks.of(IntStream.range(0, count)), count);
    lesson.playAll(
        (values, time) -> {
          if (spectra.add(values) && (fills(openCues, time) || fills(closedCues, time))) {
            (fills(openCues, time) ? open : closed)
                .add(new Example(spectra.hop().copy(), spectra.good()));
          }
        });
  }

  /** Absent if no electrode was good for long enough with the eyes open. */
  Optional<AlphaModel> learn() {
    int mask = best(healthy(candidates()));
    return mask == 0 || seconds(open, mask) < MIN_CHECK_SECONDS
        ? Optional.empty()
        : Optional.of(model(mask, MAX_MISSING));
  }

  /** Keeps what was learned of the rhythm, and takes today's levels with the eyes open. */
  AlphaModel adapt(AlphaModel earlier) {
    int mask = earlier.whole().mask();
    if (seconds(open, mask) < MIN_CHECK_SECONDS) {
      return earlier;
    }
    List<ShortSpectra.Hop> hops = clean(open, mask);
    List<AlphaModel.View> views =
        earlier.views().stream()
            .map(
                view ->
                    new AlphaModel.View(
                        view.mask(),
                        Numbers.median(hops, earlier.filter(view.mask())::alpha),
                        view.spread(),
                        view.rise(),
                        view.contrast()))
            .toList();
    return new AlphaModel(earlier.open(), earlier.closed(), resting(hops, mask), views);
  }

  /** The sites where alpha is expected, or any electrode if none of those works. */
  private int candidates() {
    int usual =
        Masks.of(
            IntStream.range(0, electrodes.size())
                .filter(
                    at ->
                        SITES.contains(electrodes.get(at))
                            && seconds(open, 1 << at) >= MIN_CHECK_SECONDS));
    return usual != 0 ? usual : Masks.of(IntStream.range(0, electrodes.size()));
  }

  private int healthy(int mask) {
    IntToDoubleFunction time = at -> seconds(open, 1 << at) + seconds(closed, 1 << at);
    double longest = Arrays.stream(Masks.positions(mask)).mapToDouble(time).max().orElseThrow();
    int[] steady =
        Arrays.stream(Masks.positions(mask))
            .filter(
                at ->
                    seconds(open, 1 << at) >= MIN_CHECK_SECONDS
                        && time.applyAsDouble(at) >= GOOD_SHARE * longest)
            .toArray();
    IntToDoubleFunction fast =
        at -> Numbers.median(within(open, 1 << at), hop -> hop.bands()[at][ShortSpectra.BANDS - 1]);
    double calmest = Arrays.stream(steady).mapToDouble(fast).min().orElse(0);
    return Masks.of(Arrays.stream(steady).filter(at -> fast.applyAsDouble(at) < calmest + LOOSE));
  }

  /** Those with the most contrast alone. If that is not known, the first in the list of sites. */
  private int best(int mask) {
    if (Integer.bitCount(mask) <= MAX_ELECTRODES) {
      return mask;
    }
    double[] contrasts = new double[electrodes.size()];
    Arrays.setAll(
        contrasts,
        at ->
            Masks.has(mask, at) ? model(1 << at, 0).whole().contrast() : Double.NEGATIVE_INFINITY);
    return Masks.of(
        IntStream.range(0, contrasts.length)
            .boxed()
            .sorted(Comparator.comparingDouble(at -> -contrasts[at]))
            .limit(MAX_ELECTRODES)
            .mapToInt(at -> at));
  }

  private AlphaModel model(int mask, int maxMissing) {
    List<ShortSpectra.Hop> before = clean(open, mask);
    List<ShortSpectra.Hop> after =
        seconds(closed, mask) < MIN_CLOSED_SECONDS ? List.of() : clean(closed, mask);
    CrossSpectra openSpectra = CrossSpectra.of(before, mask, 0.1, 0.8 / 3, 0.8 / 3, 0.8 / 3, 0.1);
    CrossSpectra closedSpectra =
        after.isEmpty() ? null : CrossSpectra.of(after, mask, 1 / 6.0, 2 / 3.0, 1 / 6.0);
    List<AlphaModel.View> views = new ArrayList<>();
    for (int some = mask; some != 0; some = (some - 1) & mask) {
      if (some == mask || (!after.isEmpty() && Integer.bitCount(mask ^ some) <= maxMissing)) {
        views.add(view(some, new AlphaFilter(openSpectra, closedSpectra, some), before, after));
      }
    }
    double enough = Math.min(GOOD_CONTRAST, ENOUGH_SHARE * views.get(0).contrast());
    return new AlphaModel(
        openSpectra,
        closedSpectra,
        resting(before, mask),
        views.stream()
            .filter(view -> view.mask() == mask || view.contrast() >= enough)
            .sorted(
                Comparator.comparingInt((AlphaModel.View view) -> -Integer.bitCount(view.mask()))
                    .thenComparingDouble(view -> -view.contrast()))
            .toList());
  }

  private static AlphaModel.View view(
      int mask, AlphaFilter filter, List<ShortSpectra.Hop> before, List<ShortSpectra.Hop> after) {
    double[] low = before.stream().mapToDouble(filter::alpha).toArray();
    double[] high = after.stream().mapToDouble(filter::alpha).toArray();
    double level = Numbers.percentile(low, 50);
    double variance = StatUtils.populationVariance(low);
    if (after.isEmpty()) {
      return new AlphaModel.View(mask, level, Math.sqrt(variance), 0, 0);
    }
    double rise = Numbers.percentile(high, 50) - level;
    return new AlphaModel.View(
        mask,
        level,
        Math.sqrt(variance),
        rise,
        rise / Math.sqrt((variance + StatUtils.populationVariance(high)) / 2 + 1e-6));
  }

  private double[][] resting(List<ShortSpectra.Hop> hops, int mask) {
    double[][] resting = new double[electrodes.size()][ShortSpectra.BANDS];
    for (int at : Masks.positions(mask)) {
      Arrays.setAll(resting[at], band -> Numbers.median(hops, hop -> hop.bands()[at][band]));
    }
    return resting;
  }

  private static List<ShortSpectra.Hop> clean(List<Example> examples, int mask) {
    List<ShortSpectra.Hop> hops = within(examples, mask);
    int[] positions = Masks.positions(mask);
    ToDoubleFunction<ShortSpectra.Hop> slow = hop -> power(hop, positions, 0);
    ToDoubleFunction<ShortSpectra.Hop> fast = hop -> power(hop, positions, ShortSpectra.BANDS - 1);
    double slowLimit = Numbers.median(hops, slow) + SLOW_ARTEFACT;
    double fastLimit = Numbers.median(hops, fast) + FAST_ARTEFACT;
    List<ShortSpectra.Hop> clean =
        hops.stream()
            .filter(
                hop -> slow.applyAsDouble(hop) < slowLimit && fast.applyAsDouble(hop) < fastLimit)
            .toList();
    return clean.isEmpty() ? hops : clean;
  }

  private static double power(ShortSpectra.Hop hop, int[] positions, int band) {
    return Arrays.stream(positions).mapToDouble(at -> hop.bands()[at][band]).sum()
        / positions.length;
  }

  private static List<ShortSpectra.Hop> within(List<Example> examples, int mask) {
    return examples.stream()
        .filter(each -> (each.good() & mask) == mask)
        .map(Example::hop)
        .toList();
  }

  private static double seconds(List<Example> examples, int mask) {
    return within(examples, mask).size() * ShortSpectra.HOP_SECONDS;
  }

  /**
   * Whether the window that ends at {@code time} lies in one of the cues, after the person's
   * reaction.
   */
  private static boolean fills(List<Cue> cues, double time) {
    return cues.stream()
        .anyMatch(
            cue ->
                time - ShortSpectra.WINDOW_SECONDS >= cue.onset() + REACTION_SECONDS
                    && time <= cue.end());
  }
}
