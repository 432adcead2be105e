package org.volition.dsp.closure;

import static org.volition.dsp.closure.Spectra.HOP_SECONDS;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.volition.contracts.frame.Evidence;

/**
 * Detects eye closure by {@code alpha-cusum}. Each frequency bin keeps a cumulative sum (CUSUM) of
 * its alpha above the person's level. The eyes count as closed when the sum of a bin in the
 * person's band reaches {@link #FULL}. A rhythm stays in one bin and gets there, while noise is
 * spread over the bins and does not. The eyes count as open again when the time without alpha in
 * any bin adds up to a second.
 */
final class AlphaWatcher implements Watcher {

  /** The sum at which a closure is reported, in standard deviations times seconds. */
  private static final double FULL = 1.5;

  /**
   * Caps how fast a sum grows, so that even very strong alpha must last over a third of a second.
   */
  private static final double MAX_EXCESS = 4;

  private static final double ABSENCE_SECONDS = 1;
  private static final double BRIEF_ABSENCE_SECONDS = 0.35;

  /**
   * A closure's start is estimated as the moment since which alpha has, on average, been above this
   * share of the level.
   */
  private static final double ONSET_SHARE = 0.55;

  /** Alpha shows in the spectrum only once it fills this share of the window. */
  private static final double SHOWING_SHARE = 0.6;

  /**
   * When the bands beside alpha rise this far above their usual level, an artefact may be hiding
   * alpha, so its absence is not counted.
   */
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
  private final int[] hopsSummed = new int[Prominence.BINS];
  private int fullest;
  private boolean present;
  private double absence;
  private int hopsAbsent;

  /** NaN until the first hop. */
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
        + HOP_SECONDS * ((present ? hopsSummed[fullest] : hopsAbsent) - 1);
  }

  /**
   * The evidence rises from 0 to 1 towards a closure, and then falls from 2 to 1 towards opening.
   */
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
    usualFlank = flankLevel - rise * (1 - HOP_SECONDS / USUAL_FLANK_SECONDS);
    return rise > ARTEFACT;
  }

  private boolean hasCome() {
    guard.withoutAlpha();
    fullest = model.firstBin();
    for (int bin = 0; bin < alpha.length; bin++) {
      if (guard.waitSeconds() == 0) {
        drift[bin] +=
            Math.max(-MAX_DRIFT_PULL, Math.min(MAX_DRIFT_PULL, alpha[bin]))
                * HOP_SECONDS
                / DRIFT_SECONDS;
      }
      sums[bin] =
          Math.max(0, sums[bin] + HOP_SECONDS * Math.min(alpha[bin] - model.level(), MAX_EXCESS));
      onsetSums[bin] = Math.max(0, onsetSums[bin] + alpha[bin] - ONSET_SHARE * model.level());
      hopsSummed[bin] = onsetSums[bin] > 0 ? hopsSummed[bin] + 1 : 0;
      if (bin >= model.firstBin() && bin <= model.lastBin() && sums[bin] > sums[fullest]) {
        fullest = bin;
      }
    }
    absence = 0;
    hopsAbsent = 0;
    return sums[fullest] > FULL;
  }

  private boolean hasGone(boolean artefact) {
    double change = HOP_SECONDS * (1 - StatUtils.max(alpha) / presentLevel);
    double before = absence;
    absence = Math.max(0, absence + (artefact ? Math.min(change, 0) : change));
    hopsAbsent = absence > 0 ? hopsAbsent + 1 : 0;
    guard.withAlpha(before, absence);
    Arrays.fill(sums, 0);
    Arrays.fill(onsetSums, 0);
    Arrays.fill(hopsSummed, 0);
    return absence > absenceSeconds;
  }
}
