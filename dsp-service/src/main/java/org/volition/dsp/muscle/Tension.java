package org.volition.dsp.muscle;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.volition.contracts.signal.Cue;
import org.volition.dsp.detector.Numbers;

/**
 * One gesture's muscle activity on some electrodes, through a whole lesson.
 *
 * @param bands the learned weight of each electrode's bands
 * @param level the {@link Level} at each beat
 * @param peaks the level reached in each cue that had good signal
 */
record Tension(Effort effort, double[] bands, double[] level, Map<Cue, Double> peaks) {
  /** A gesture with less than 1.6 times the amplitude of rest has not shown. */
  static final double FAINTEST = Math.log(1.6);

  /** Below three times the amplitude of rest, the level wavers too much for a steady hold. */
  static final double CLEAR = Math.log(3);

  /** The gesture fills only part of its cue, so its strength is a high percentile of the cue. */
  private static final double PEAK_PERCENT = 90;

  /** Band powers are means over a quarter of a second, so not every beat need be read. */
  private static final int STRIDE = 2;

  /** A band whose contrast is below this share of the best band's counts for less. */
  private static final double FULL_SHARE = 0.25;

  /** With less than this share of the power of the lower band, the upper one has been cut off. */
  private static final double CUT_OFF_SHARE = 0.05;

  /** Measures the gesture; absent if none of its cues had good signal. */
  static Optional<Tension> of(Effort effort, List<Powers> electrodes, Timetable times) {
    return of(effort, electrodes, times, Bands.LOWER);
  }

  /** The same gesture, in the bands by which it is held. */
  Tension nimble(List<Powers> electrodes, Timetable times) {
    return of(effort, electrodes, times, Bands.NIMBLE).filter(Tension::shows).orElse(this);
  }

  private static Optional<Tension> of(
      Effort effort, List<Powers> electrodes, Timetable times, int lower) {
    double[] bands = learnBands(effort, electrodes, times, lower);
    return Arrays.stream(bands).allMatch(Double::isFinite)
        ? Optional.of(with(bands, effort, electrodes, times)).filter(it -> !it.peaks.isEmpty())
        : Optional.empty();
  }

  /** Measures the gesture in bands that were learned before. */
  static Tension with(double[] bands, Effort effort, List<Powers> electrodes, Timetable times) {
    double[] level = Powers.level(electrodes, bands);
    Map<Cue, Double> peaks = new LinkedHashMap<>();
    for (Cue cue : times.cues(effort)) {
      double[] during = Timetable.finite(times.during(cue), beat -> level[beat]);
      // A brow whose slow wave railed the amplifier would be learned as a clench looks.
      boolean whole = effort == Effort.CLENCH || during.length == times.during(cue).count();
      if (whole && during.length > Features.SHORT_BEATS) {
        peaks.put(cue, Numbers.percentile(during, PEAK_PERCENT));
      }
    }
    return new Tension(effort, bands, level, peaks);
  }

  /** Each band's usual power at rest. */
  static double[] restOf(Powers powers, Timetable times) {
    return IntStream.range(0, Bands.COUNT)
        .mapToDouble(band -> percentile(powers, band, times.rest(), 50))
        .toArray();
  }

  /**
   * The power to add to each band. A band that the amplifier has cut off holds only leakage, which
   * its floor drowns.
   */
  static double[] floorsOf(double[] rest) {
    double muscle = Math.max(rest[Bands.UPPER], rest[Bands.LOWER]);
    return Arrays.stream(rest).map(power -> Math.max(power / 10, muscle / 100)).toArray();
  }

  double typical() {
    return Numbers.median(peaks.values(), peak -> peak);
  }

  boolean shows() {
    return typical() > FAINTEST;
  }

  /** The usual level while the gesture lasts, which for a held one is below that of its start. */
  double sustained(Timetable times) {
    return Numbers.median(
        peaks.entrySet(),
        cue ->
            Numbers.percentile(
                times
                    .during(cue.getKey())
                    .mapToDouble(beat -> level[beat])
                    .filter(value -> value >= Math.min(cue.getValue(), cue.getValue() / 2))
                    .toArray(),
                50));
  }

  /**
   * Weighs the muscle bands so that each adds to the gesture's level by its width, which makes the
   * level steadiest. A band in which the gesture hardly shows gets hardly any weight.
   */
  private static double[] learnBands(
      Effort effort, List<Powers> electrodes, Timetable times, int lower) {
    double[] rest = new double[electrodes.size() * Bands.COUNT];
    double[] active = new double[rest.length];
    double[] contrast = new double[rest.length];
    for (int e = 0; e < electrodes.size(); e++) {
      Powers powers = electrodes.get(e);
      double[] own = restOf(powers, times);
      double[] floors = floorsOf(own);
      for (int band : List.of(lower, Bands.UPPER)) {
        int at = e * Bands.COUNT + band;
        rest[at] = own[band];
        active[at] = activeOf(powers, band, effort, times);
        contrast[at] = active[at] / (own[band] + floors[band]);
      }
      int first = e * Bands.COUNT;
      if (active[first + Bands.UPPER] < CUT_OFF_SHARE * active[first + lower]) {
        contrast[first + Bands.UPPER] = 0;
      }
    }
    double full = FULL_SHARE * StatUtils.max(contrast);
    double[] weights = new double[rest.length];
    Arrays.setAll(
        weights,
        at ->
            contrast[at] == 0
                ? 0
                : Math.max(0.01, 1 - 1 / contrast[at])
                    * Math.min(1, contrast[at] / full)
                    * Bands.width(at % Bands.COUNT)
                    / active[at]);
    double atRest = Numbers.dot(weights, rest);
    return Arrays.stream(weights).map(weight -> weight / atRest).toArray();
  }

  private static double activeOf(Powers powers, int band, Effort effort, Timetable times) {
    return Numbers.percentile(
        times.cues(effort).stream()
            .mapToDouble(cue -> percentile(powers, band, times.during(cue), PEAK_PERCENT))
            .filter(Double::isFinite)
            .toArray(),
        50);
  }

  private static double percentile(Powers powers, int band, IntStream beats, double percent) {
    return Numbers.percentile(
        Timetable.finite(
            beats.filter(beat -> beat % STRIDE == 0), beat -> powers.recent(band, beat)),
        percent);
  }
}
