package org.volition.dsp.closure;

import static org.volition.contracts.BadInputException.require;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.volition.contracts.Decimals;
import org.volition.contracts.session.Profile;
import org.volition.dsp.detector.Detector;
import org.volition.dsp.detector.Lesson;
import org.volition.dsp.detector.Method;
import org.volition.dsp.detector.Separation;
import org.volition.dsp.frontend.Tap;

/**
 * Calibrates {@code alpha-cusum}. {@link AlphaWatcher} does the detecting. The signal with open
 * eyes sets the scale on which alpha is measured. The signal with closed eyes, if there is any,
 * gives the person's own alpha band, thresholds that suit its strength, and how often it fades.
 */
final class AlphaCusum implements Method<AlphaModel> {
  private static final double LEVEL = 3;
  private static final double MAX_LEVEL = 4;
  private static final double LEVEL_SHARE_OF_STRENGTH = 0.6;

  /** Below this strength a peak may be chance, and tells nothing of the person's band. */
  private static final double CLEAR_PEAK = 2;

  /** The band reaches further up, as alpha runs faster at the start of a closure. */
  private static final int BINS_BELOW = 3;

  private static final int BINS_ABOVE = 5;

  /**
   * The least alpha that counts as present. A person with strong, steady alpha gets a higher value,
   * so that opening is detected sooner.
   */
  private static final double PRESENT = 2.5;

  private static final double RARE_PERCENTILE = 5;

  private static final double USUAL_FADING = 0.15;

  @Override
  public String id() {
    return "alpha-cusum";
  }

  @Override
  public int maxElectrodes() {
    return 3;
  }

  @Override
  public Tap tap() {
    return Tap.EEG;
  }

  @Override
  public Class<AlphaModel> parameterType() {
    return AlphaModel.class;
  }

  @Override
  public Learned<AlphaModel> learn(Lesson lesson) {
    Examples examples = Examples.of(lesson, Spectra.WINDOW_SECONDS);
    List<double[][]> openSpectra = Spectra.of(examples.open());
    AlphaModel general = ofOpenEyes(openSpectra);
    if (examples.closed().isEmpty()) {
      return new Learned<>(general, Verdicts.UNTESTED);
    }
    List<double[]> closed = alpha(Spectra.of(examples.closed()), general);
    double[] strengths = eachBin(closed, StatUtils::mean);
    int peak =
        IntStream.range(0, strengths.length)
            .boxed()
            .max(Comparator.comparingDouble(bin -> strengths[bin]))
            .orElseThrow();
    double strength = strengths[peak];
    double[] highest = closed.stream().mapToDouble(StatUtils::max).toArray();
    double fading =
        Arrays.stream(highest).map(alpha -> alpha < PRESENT ? 1 : 0).average().orElseThrow();
    boolean clear = strength >= CLEAR_PEAK;
    AlphaModel personal =
        new AlphaModel(
            general.resting(),
            general.mean(),
            general.deviation(),
            clear ? Math.max(general.firstBin(), peak - BINS_BELOW) : general.firstBin(),
            clear ? Math.min(general.lastBin(), peak + BINS_ABOVE) : general.lastBin(),
            Math.max(LEVEL, Math.min(MAX_LEVEL, LEVEL_SHARE_OF_STRENGTH * strength)),
            Math.max(PRESENT, Math.min(MAX_LEVEL, StatUtils.percentile(highest, RARE_PERCENTILE))),
            fading);
    double separation =
        Separation.of(column(alpha(openSpectra, general), peak), column(closed, peak));
    return new Learned<>(
        personal, verdict(strength, separation, peak, fading, lesson.electrodes()));
  }

  @Override
  public Detector start(AlphaModel model, int electrodes) {
    require(
        model.resting().length == Spectra.signalsOf(electrodes),
        "'resting' does not fit its electrodes");
    return new ClosureDetector(new AlphaWatcher(model, electrodes));
  }

  private static AlphaModel ofOpenEyes(List<double[][]> spectra) {
    double[][] resting = Prominence.resting(spectra);
    List<double[]> prominences =
        spectra.stream().map(power -> Prominence.of(power, resting)).toList();
    double[] variances = eachBin(prominences, StatUtils::variance);
    // No variance is below the mean, or a bin that was quiet by chance would be too sensitive.
    double least = StatUtils.mean(variances);
    double[] deviations =
        Arrays.stream(variances).map(variance -> Math.sqrt(Math.max(variance, least))).toArray();
    return new AlphaModel(
        resting,
        eachBin(prominences, StatUtils::mean),
        deviations,
        0,
        Prominence.BINS - 1,
        LEVEL,
        PRESENT,
        USUAL_FADING);
  }

  private static Profile.Verdict verdict(
      double strength, double separation, int peak, double fading, List<String> electrodes) {
    if (strength < LEVEL / 2) {
      return Verdicts.of(Profile.Rating.UNUSABLE, separation, "", electrodes);
    }
    String detail = " Alpha peaks at " + Decimals.brief(Prominence.hertzOf(peak)) + " Hz.";
    if (fading > FadeGuard.STEADY) {
      detail +=
          " It fades at times, so after a closure of more than "
              + FadeGuard.BRIEF_SECONDS
              + " s the eyes must stay open for up to "
              + FadeGuard.MAX_SECONDS
              + " s before the next one counts.";
    }
    return Verdicts.of(
        strength < LEVEL ? Profile.Rating.WEAK : Profile.Rating.GOOD,
        separation,
        detail,
        electrodes);
  }

  private static List<double[]> alpha(List<double[][]> spectra, AlphaModel model) {
    return spectra.stream()
        .map(power -> model.toAlpha(Prominence.of(power, model.resting())))
        .toList();
  }

  private static double[] eachBin(List<double[]> hops, ToDoubleFunction<double[]> statistic) {
    return IntStream.range(0, Prominence.BINS)
        .mapToObj(bin -> column(hops, bin))
        .mapToDouble(statistic)
        .toArray();
  }

  private static double[] column(List<double[]> hops, int bin) {
    return hops.stream().mapToDouble(hop -> hop[bin]).toArray();
  }
}
