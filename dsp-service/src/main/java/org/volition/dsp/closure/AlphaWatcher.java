package org.volition.dsp.closure;

import static org.volition.dsp.closure.Spectra.STEP_SECONDS;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.volition.contracts.frame.Evidence;

/**
 * Runs the default method. Each bin has a cumulative sum (CUSUM) of its alpha above the person's
 * level, and the eyes have closed when one in their band is full: a rhythm fills it, while noise
 * scatters over the bins. They have opened when a second's worth of absence from all bins has added
 * up.
 */
final class AlphaWatcher implements Watcher {

  /** In deviations times seconds. */
  private static final double FULL = 1.5;

  /** However strong it is, alpha must last over a third of a second to fill a sum. */
  private static final double MAX_EXCESS = 4;

  private static final double ABSENCE_SECONDS = 1;
  private static final double BRIEF_ABSENCE_SECONDS = 0.35;

  /**
   * A closure is dated from when alpha rose above this share of the level, and stayed there on the
   * whole.
   */
  private static final double ONSET_SHARE = 0.55;

  /** Alpha shows once it has filled this much of the window. */
  private static final double SHOWING_SHARE = 0.6;

  /** Flanks this much above their usual level are an artefact, under which alpha may be hiding. */
  private static final double ARTEFACT = Math.log(2.5);

  private static final double USUAL_FLANK_SECONDS = 5;
  private static final double DRIFT_SECONDS = 120;
  private static final double MAX_DRIFT_PULL = 2;

  private final AlphaModel model;
  private final Spectra spectra;
  private FadeGuard guard;
  private double presentLevel;
  private double absenceSeconds = ABSENCE_SECONDS;

  /** How far each bin's open-eyed alpha has moved since calibration. */
  private final double[] drift = new double[Prominence.BINS];

  private final double[] alpha = new double[Prominence.BINS];
  private final double[] sums = new double[Prominence.BINS];
  private final double[] onsetSums = new double[Prominence.BINS];
  private final int[] stepsSummed = new int[Prominence.BINS];
  private int fullest;
  private boolean present;
  private double absence;
  private int stepsAbsent;

  /** NaN until the first step. */
  private double usualFlank = Double.NaN;

  AlphaWatcher(AlphaModel model, int electrodes) {
    this.model = model;
    spectra = new Spectra(electrodes);
    guard = new FadeGuard(model.fading());
    presentLevel = model.present();
  }

  @Override
  public boolean sees(double[] eeg, boolean forOpening) {
    if (!spectra.add(eeg)) {
      return false;
    }
    boolean artefact = isArtefact(Prominence.measure(spectra.power(), model.resting(), alpha));
    model.toAlpha(alpha);
    for (int bin = 0; bin < alpha.length; bin++) {
      alpha[bin] -= drift[bin];
    }
    if (present) {
      present = !hasGone(artefact);
      return !present && forOpening;
    }
    present = hasCome();
    return present && guard.waitSeconds() == 0;
  }

  @Override
  public double delaySeconds() {
    return SHOWING_SHARE * Spectra.WINDOW_SECONDS
        + STEP_SECONDS * ((present ? stepsSummed[fullest] : stepsAbsent) - 1);
  }

  /** It rises to 1 as a sum fills, and falls from 2 to 1 as absence adds up. */
  @Override
  public Optional<Evidence> evidence() {
    double value = present ? 2 - absence / absenceSeconds : sums[fullest] / FULL;
    boolean waiting = !present && guard.waitSeconds() > 0;
    return Double.isNaN(usualFlank)
        ? Optional.empty()
        : Optional.of(new Evidence(value, 1, waiting ? guard.waitSeconds() : null));
  }

  @Override
  public void expectBrief() {
    guard = new FadeGuard(0);
    presentLevel = Math.max(model.present(), model.level());
    absenceSeconds = BRIEF_ABSENCE_SECONDS;
  }

  @Override
  public void restart() {
    spectra.clear();
    usualFlank = Double.NaN;
    present = true;
    absence = 0;
  }

  private boolean isArtefact(double flankLevel) {
    double rise = Double.isNaN(usualFlank) ? 0 : flankLevel - usualFlank;
    usualFlank = flankLevel - rise * (1 - STEP_SECONDS / USUAL_FLANK_SECONDS);
    return rise > ARTEFACT;
  }

  private boolean hasCome() {
    guard.withoutAlpha();
    fullest = model.firstBin();
    for (int bin = 0; bin < alpha.length; bin++) {
      if (guard.waitSeconds() == 0) {
        drift[bin] +=
            Math.max(-MAX_DRIFT_PULL, Math.min(MAX_DRIFT_PULL, alpha[bin]))
                * STEP_SECONDS
                / DRIFT_SECONDS;
      }
      sums[bin] =
          Math.max(0, sums[bin] + STEP_SECONDS * Math.min(alpha[bin] - model.level(), MAX_EXCESS));
      onsetSums[bin] = Math.max(0, onsetSums[bin] + alpha[bin] - ONSET_SHARE * model.level());
      stepsSummed[bin] = onsetSums[bin] > 0 ? stepsSummed[bin] + 1 : 0;
      if (bin >= model.firstBin() && bin <= model.lastBin() && sums[bin] > sums[fullest]) {
        fullest = bin;
      }
    }
    absence = 0;
    stepsAbsent = 0;
    return sums[fullest] > FULL;
  }

  private boolean hasGone(boolean artefact) {
    double change = STEP_SECONDS * (1 - StatUtils.max(alpha) / presentLevel);
    double before = absence;
    absence = Math.max(0, absence + (artefact ? Math.min(change, 0) : change));
    stepsAbsent = absence > 0 ? stepsAbsent + 1 : 0;
    guard.withAlpha(before, absence);
    Arrays.fill(sums, 0);
    Arrays.fill(onsetSums, 0);
    Arrays.fill(stepsSummed, 0);
    return absence > absenceSeconds;
  }
}
