package org.volition.dsp.eyes;

import static org.volition.contracts.BadInputException.require;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.BadInputException;

/**
 * What calibration learned of a person's alpha rhythm. Powers are natural logarithms.
 *
 * @param open the cross-spectra of the detector's electrodes with the eyes open
 * @param closed the same with the eyes closed; absent if that was not cued
 * @param resting each electrode's power in each band, with the eyes open
 * @param views the sets of electrodes that suffice, the whole set first and the smallest last
 */
record AlphaModel(
    CrossSpectra open, @Nullable CrossSpectra closed, double[][] resting, List<View> views) {
  private static final double FADE_SECONDS = 20;
  private static final double MAX_FADE_SECONDS = 7;
  private static final double USUAL_CONTRAST = 2.5;

  /**
   * Alpha as one set of electrodes sees it.
   *
   * @param mask the electrodes, as {@link Masks a mask}
   * @param level its median with the eyes open
   * @param spread its standard deviation with the eyes open
   * @param rise how far its median rises when the eyes close; 0 if that was not cued
   * @param contrast the rise in standard deviations of both states together
   */
  record View(int mask, double level, double spread, double rise, double contrast) {}

  AlphaModel {
    int count = resting.length;
    require(
        Stream.of(resting).allMatch(bands -> bands.length == ShortSpectra.BANDS),
        "each of 'resting' is " + ShortSpectra.BANDS + " numbers");
    require(
        open.fits(count) && (closed == null || closed.fits(count)),
        "'open' and 'closed' are "
            + CrossSpectra.FREQUENCIES
            + " square matrices, with a row for each electrode");
    int whole = views.isEmpty() ? 0 : views.get(0).mask();
    require(
        whole > 0
            && whole < 1L << count
            && views.size() <= 64
            && views.stream().allMatch(view -> view.mask() != 0 && (view.mask() & ~whole) == 0),
        "'views' are 1 to 64 sets of its electrodes, the whole set first");
  }

  View whole() {
    return views.get(0);
  }

  /** The longest wait after a closure that only alpha showed. Weak alpha fades for longer. */
  double fadeSeconds() {
    double contrast = closed == null ? USUAL_CONTRAST : Math.max(1, whole().contrast());
    return Math.min(MAX_FADE_SECONDS, FADE_SECONDS / (contrast * contrast));
  }

  AlphaFilter filter(int mask) {
    try {
      return new AlphaFilter(open, closed, mask);
    } catch (MathIllegalArgumentException e) {
      throw new BadInputException("'open' is not a cross-spectrum", e);
    }
  }
}
