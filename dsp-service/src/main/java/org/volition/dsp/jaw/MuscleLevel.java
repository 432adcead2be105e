package org.volition.dsp.jaw;

import static org.volition.contracts.BadInputException.require;

import java.util.Arrays;
import org.volition.contracts.frame.Trace;
import org.volition.contracts.session.Profile;
import org.volition.dsp.detector.Detector;
import org.volition.dsp.detector.Lesson;
import org.volition.dsp.detector.Method;
import org.volition.dsp.detector.Numbers;
import org.volition.dsp.filter.Filter;
import org.volition.dsp.filter.Window;
import org.volition.dsp.frontend.Tap;

/**
 * The level from 68 to 95 Hz, which lies between mains and its harmonics and above the frequencies
 * of a blink.
 */
final class MuscleLevel implements Method<MuscleLevel.Parameters> {
  private static final double WINDOW_SECONDS = 0.1;

  /** Longer than a twitch or a spike can keep the level up. */
  private static final double ONSET_SECONDS = 0.2;

  private static final double MIN_CONTRAST = 2;
  private static final double GOOD_CONTRAST = 4;

  /** The levels at which a clench begins and ends. */
  record Parameters(double on, double off) {
    Parameters {
      Numbers.checkPositive("on", on);
      Numbers.checkPositive("off", off);
    }
  }

  @Override
  public String id() {
    return "muscle-level";
  }

  @Override
  public int maxElectrodes() {
    return 1;
  }

  @Override
  public Tap tap() {
    return Tap.WIDE;
  }

  @Override
  public void checkRate(double rate) {
    Jaw.checkRate(rate);
  }

  @Override
  public Class<Parameters> parameterType() {
    return Parameters.class;
  }

  @Override
  public Learned<Parameters> learn(Lesson lesson) {
    Jaw.Levels levels = Jaw.Levels.of(lesson, MuscleLevel::meter);
    double contrast = levels.clench() / levels.rest();
    require(
        contrast > MIN_CONTRAST,
        "the cued clenches look like rest; check the electrode, and clench more firmly");
    Parameters parameters = new Parameters(levels.at(0.68), levels.at(0.45));
    return contrast > GOOD_CONTRAST
        ? Learned.of(parameters)
        : new Learned<>(
            parameters,
            Profile.Verdict.of(
                Profile.Rating.WEAK,
                null,
                "Clenches stand out only weakly: try an electrode nearer the temple."));
  }

  @Override
  public Detector start(Parameters parameters, int electrodes) {
    return new ClenchDetector(MuscleLevel::meter, parameters.on(), parameters.off(), ONSET_SECONDS);
  }

  private static Jaw.Meter meter() {
    Filter band = Filter.bandPass(3, Tap.WIDE_RATE, 68, 95);
    Window sizes = new Window((int) (WINDOW_SECONDS * Trace.RATE));
    double[] weights = new double[sizes.length()];
    Arrays.fill(weights, 0.5 / weights.length);
    return (older, newer) -> {
      sizes.add(Math.abs(band.apply(older)) + Math.abs(band.apply(newer)));
      return sizes.isFull() ? sizes.weigh(weights, 0) : Double.NaN;
    };
  }
}
