package org.volition.dsp.filter;

import java.util.Arrays;
import uk.me.berndporr.iirj.Butterworth;
import uk.me.berndporr.iirj.Cascade;

/** A causal Butterworth filter, or several in a row. Frequencies and rates are in hertz. */
public final class Filter {
  private static final double[] MAINS = {50, 60};
  private static final double NOTCH_WIDTH = 4;

  private final Cascade[] stages;

  private Filter(Cascade... stages) {
    this.stages = stages;
  }

  /** Passes {@code low} to {@code high}, with skirts of the given order. */
  public static Filter bandPass(int order, double rate, double low, double high) {
    Butterworth design = new Butterworth();
    design.bandPass(order, rate, (low + high) / 2, high - low);
    return new Filter(design);
  }

  public static Filter lowPass(int order, double rate, double cutoff) {
    Butterworth design = new Butterworth();
    design.lowPass(order, rate, cutoff);
    return new Filter(design);
  }

  /** Rejects both 50 and 60 Hz, wherever a low sampling rate folds them to. */
  public static Filter mains(double rate) {
    return new Filter(
        Arrays.stream(MAINS).mapToObj(hertz -> notch(rate, hertz)).toArray(Cascade[]::new));
  }

  public double apply(double sample) {
    double value = sample;
    for (Cascade stage : stages) {
      value = stage.filter(value);
    }
    return value;
  }

  /** Forgets the signal so far. */
  public void reset() {
    for (Cascade stage : stages) {
      stage.reset();
    }
  }

  private static Cascade notch(double rate, double hertz) {
    double folded = Math.min(hertz, rate - hertz);
    Butterworth design = new Butterworth();
    if (folded + NOTCH_WIDTH / 2 < rate / 2) {
      design.bandStop(2, rate, folded, NOTCH_WIDTH);
    } else { // there is no room above it for a pass band
      design.lowPass(4, rate, folded - NOTCH_WIDTH);
    }
    return design;
  }
}
