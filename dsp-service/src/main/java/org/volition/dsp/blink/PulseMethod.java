package org.volition.dsp.blink;

import static org.volition.contracts.BadInputException.require;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.frame.Trace;
import org.volition.contracts.session.Profile;
import org.volition.contracts.signal.Cue;
import org.volition.dsp.detector.Detector;
import org.volition.dsp.detector.Lesson;
import org.volition.dsp.detector.Method;
import org.volition.dsp.detector.Numbers;
import org.volition.dsp.detector.Separation;
import org.volition.dsp.filter.Filter;
import org.volition.dsp.frontend.Tap;

/** Calibrates the default method for blinks. {@link PulseDetector} does the detecting. */
final class PulseMethod implements Method<PulseModel> {
  private static final double THRESHOLD_SHARE = 0.35;

  /** The filters delay a pulse's peak by this much. */
  private static final double DELAY_SECONDS = 0.15;

  /** Two peaks closer than this are one blink. */
  private static final double MIN_GAP_SECONDS = 0.22;

  private static final double MAX_GAP_SECONDS = 1.2;

  /** How far the pace and the vigour may stray beyond what was taught. */
  private static final double LEEWAY = 1.4;

  private static final int MIN_EXAMPLES = 2;

  /** A check changes the sizes by no more than this factor, either way. */
  private static final double MAX_CHANGE = 1.6;

  /** In a check, the earlier calibration weighs as much as this many runs. */
  private static final double EARLIER_RUNS = 2;

  @Override
  public String id() {
    return "pulse";
  }

  @Override
  public int maxElectrodes() {
    return 1;
  }

  @Override
  public Tap tap() {
    return Tap.UNFILTERED;
  }

  @Override
  public Class<PulseModel> parameterType() {
    return PulseModel.class;
  }

  @Override
  public Learned<PulseModel> learn(Lesson lesson) {
    int polarity = Blinking.polarity(lesson);
    double roughness = roughness(lesson);
    double threshold = threshold(lesson, polarity, roughness);
    PulseModel singles = new PulseModel(polarity, threshold, roughness, null);
    List<Pulse> pulses = find(lesson, polarity, new PulseFinder(threshold, roughness));
    List<List<Pulse>> doubles = runs(lesson, pulses, 2);
    List<List<Pulse>> triples = runs(lesson, pulses, 3);
    List<List<Pulse>> taught = Stream.concat(doubles.stream(), triples.stream()).toList();
    if (taught.size() < MIN_EXAMPLES) {

      return Blinking.cuesOf(lesson).size() == lesson.cuesNamed(Gesture.BLINK).size()
          ? Learned.of(singles)
          : weak(
              singles,
              null,
              "No double or triple blink was seen in its cues, so none will be reported.");
    }
    return withRuns(
        singles,
        taught,
        lesson.cuesNamed(Cue.NATURAL_BLINKS).stream()
            .flatMap(cue -> within(cue, pulses).stream())
            .toList());
  }

  private static Learned<PulseModel> withRuns(
      PulseModel singles, List<List<Pulse>> taught, List<Pulse> natural) {
    double[] gaps =
        taught.stream()
            .flatMapToDouble(
                run ->
                    IntStream.range(1, run.size())
                        .mapToDouble(i -> run.get(i).peak() - run.get(i - 1).peak()))
            .toArray();
    double weakest = Numbers.percentile(taught, Pulse::vigourOf, 10);
    double strongestNatural =
        natural.isEmpty() ? 0 : Numbers.percentile(natural, Pulse::vigour, 90);
    // If natural and deliberate blinks overlap, miss deliberate ones rather than accept natural.
    double minVigour =
        Math.max(
            weakest / (LEEWAY * LEEWAY),
            Math.max(strongestNatural, Math.pow(strongestNatural, 0.6) * Math.pow(weakest, 0.4)));
    PulseModel model =
        new PulseModel(
            singles.polarity(),
            singles.threshold(),
            singles.roughness(),
            new PulseModel.Runs(
                taught.stream().mapToInt(List::size).max().orElseThrow(),
                Math.max(MIN_GAP_SECONDS, Numbers.percentile(gaps, 10) / LEEWAY),
                Math.min(MAX_GAP_SECONDS, Numbers.percentile(gaps, 90) * LEEWAY),
                minVigour,
                heightOf(taught)));
    if (natural.isEmpty()) {
      return new Learned<>(
          model,
          Profile.Verdict.of(
              Profile.Rating.GOOD,
              null,
              "No natural blinking was seen, so natural blinks in a row may pass for deliberate"
                  + " ones. Add a minute cued natural-blinks."));
    }
    double separation =
        Separation.of(
            natural.stream().mapToDouble(Pulse::vigour).toArray(),
            taught.stream().mapToDouble(Pulse::vigourOf).toArray());
    return strongestNatural < weakest
        ? new Learned<>(model, Profile.Verdict.of(Profile.Rating.GOOD, separation, ""))
        : weak(
            model, separation, "Deliberate blinks are much like natural ones: make them firmer.");
  }

  /**
   * Follows the size of the signal, which changes with where the electrode sits. The heights of
   * today's double and triple blinks show it. The least vigour of a run is never lowered to that of
   * a natural blink of today.
   */
  @Override
  public PulseModel adapt(PulseModel earlier, Lesson check) {
    PulseModel.Runs runs = earlier.runs();
    if (runs == null || runs.height() == null) {
      return earlier;
    }
    List<Pulse> pulses =
        find(
            check,
            earlier.polarity(),
            new PulseFinder(earlier.threshold() / MAX_CHANGE, earlier.roughness()));
    List<List<Pulse>> today =
        Stream.concat(runs(check, pulses, 2).stream(), runs(check, pulses, 3).stream()).toList();
    if (today.isEmpty()) {
      return earlier;
    }
    double weight = today.size() / (today.size() + EARLIER_RUNS);
    double gain =
        Math.max(
            1 / MAX_CHANGE,
            Math.min(MAX_CHANGE, Math.pow(heightOf(today) / runs.height(), weight)));
    double strongestNatural =
        check.cuesNamed(Cue.NATURAL_BLINKS).stream()
            .flatMap(cue -> within(cue, pulses).stream())
            .mapToDouble(Pulse::vigour)
            .max()
            .orElse(0);
    double minVigour =
        Math.max(gain * runs.minVigour(), Math.min(runs.minVigour(), strongestNatural));
    return new PulseModel(
        earlier.polarity(),
        gain * earlier.threshold(),
        earlier.roughness(),
        runs.with(minVigour, gain * runs.height()));
  }

  @Override
  public boolean hasSensitivity() {
    return true;
  }

  @Override
  public Detector start(PulseModel model, int electrodes) {
    return new PulseDetector(model);
  }

  private static Learned<PulseModel> weak(
      PulseModel model, @Nullable Double separation, String advice) {
    return new Learned<>(model, Profile.Verdict.of(Profile.Rating.WEAK, separation, advice));
  }

  /**
   * The threshold is a share of the typical single blink's height. If too few single blinks were
   * cued, double and triple ones count too.
   */
  private static double threshold(Lesson lesson, int polarity, double roughness) {
    List<Cue> singles = lesson.cuesNamed(Gesture.BLINK);
    List<Cue> cues = singles.size() >= MIN_EXAMPLES ? singles : Blinking.cuesOf(lesson);
    Filter smoothing = Filter.bandPass(1, Trace.RATE, 1, 4.5);
    DoubleStream.Builder sizes = DoubleStream.builder();
    lesson.play(
        (values, time) -> sizes.add(Math.abs(smoothing.apply(values[0]))), smoothing::reset);
    double noise = 2 * Numbers.percentile(sizes.build().toArray(), 30);
    List<Pulse> all = find(lesson, polarity, new PulseFinder(noise, roughness));
    double[] heights =
        cues.stream()
            .flatMapToDouble(
                cue -> within(cue, all).stream().mapToDouble(Pulse::height).max().stream())
            .toArray();
    require(
        heights.length >= MIN_EXAMPLES,
        "calibration needs "
            + MIN_EXAMPLES
            + " cued blinks in good signal, and there are "
            + heights.length);
    return THRESHOLD_SHARE * Numbers.percentile(heights, 50);
  }

  private static List<Pulse> find(Lesson lesson, int polarity, PulseFinder finder) {
    List<Pulse> pulses = new ArrayList<>();
    lesson.play(
        (values, time) ->
            Optional.ofNullable(finder.accept(polarity * values[0], time)).ifPresent(pulses::add),
        finder::restart);
    return pulses;
  }

  /** In each cue of {@code count} blinks, the most vigorous run of that many pulses. */
  private static List<List<Pulse>> runs(Lesson lesson, List<Pulse> pulses, int count) {
    List<List<Pulse>> runs = new ArrayList<>();
    for (Cue cue : lesson.cuesNamed(Blinking.BY_COUNT.get(count - 1))) {
      List<Pulse> own = within(cue, pulses);
      IntStream.rangeClosed(count, own.size())
          .mapToObj(end -> own.subList(end - count, end))
          .filter(PulseMethod::isRun)
          .max(Comparator.comparingDouble(Pulse::vigourOf))
          .ifPresent(runs::add);
    }
    return runs;
  }

  private static double heightOf(List<List<Pulse>> runs) {
    return Numbers.median(runs.stream().flatMap(List::stream).toList(), Pulse::height);
  }

  private static boolean isRun(List<Pulse> pulses) {
    return IntStream.range(1, pulses.size())
        .mapToDouble(i -> pulses.get(i).peak() - pulses.get(i - 1).peak())
        .allMatch(gap -> gap > MIN_GAP_SECONDS && gap < MAX_GAP_SECONDS);
  }

  private static List<Pulse> within(Cue cue, List<Pulse> pulses) {
    return pulses.stream()
        .filter(pulse -> pulse.peak() >= cue.onset() && pulse.peak() <= cue.end() + DELAY_SECONDS)
        .toList();
  }

  private static double roughness(Lesson lesson) {
    double[] signal = lesson.rows().get(0);
    return IntStream.range(1, signal.length)
        .mapToDouble(tick -> Math.abs(signal[tick] - signal[tick - 1]))
        .filter(Double::isFinite)
        .average()
        .orElse(0);
  }
}
