package org.volition.dsp.muscle;

import static org.volition.contracts.BadInputException.require;

import java.util.ArrayList;
import java.util.List;
import org.volition.contracts.BadInputException;
import org.volition.dsp.detector.ChoosingMethod;
import org.volition.dsp.detector.Detector;
import org.volition.dsp.detector.Lesson;
import org.volition.dsp.detector.Method;
import org.volition.dsp.detector.Numbers;
import org.volition.dsp.detector.Places;
import org.volition.dsp.frontend.Tap;
import org.volition.dsp.muscle.MuscleModel.Sign;

/**
 * The default method for the clench and for the raised brow. It classifies each burst of muscle by
 * its pattern over the bands and the electrodes: a brow moves the skin of the forehead, which makes
 * a large slow wave, and a clench does not.
 */
public final class MuscleMethod implements ChoosingMethod<MuscleModel> {
  /** A check changes the gain by at most a factor of three. Beyond that, calibrate again. */
  private static final double MAX_SHIFT = Math.log(3);

  /** Rest says less than a gesture does about the gain, as the muscles' tone varies too. */
  private static final double REST_WEIGHT = 0.5;

  /** After a check, rest lies at most this share of the way up to the level of a release. */
  private static final double MAX_REST_SHARE = 0.4;

  private final String id;
  private final Effort effort;

  private MuscleMethod(String id, Effort effort) {
    this.id = id;
    this.effort = effort;
  }

  public static Method<?> forClench() {
    return new MuscleMethod("clench-pattern", Effort.CLENCH);
  }

  public static Method<?> forBrow() {
    return new MuscleMethod("brow-pattern", Effort.BROW);
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public int maxElectrodes() {
    return MuscleModel.MAX_ELECTRODES;
  }

  @Override
  public Tap tap() {
    return Tap.WIDE;
  }

  @Override
  public Class<MuscleModel> parameterType() {
    return MuscleModel.class;
  }

  /** The same for both gestures, so that both detectors come to read the same electrodes. */
  @Override
  public List<String> sites() {
    return List.of(
        "EMG", "T7", "T8", "TP9", "TP10", "F7", "F8", "C3", "C4", "Fp1", "Fp2", "Fpz", "AF7", "AF8",
        "AF3", "AF4", "HEOG", "VEOG");
  }

  @Override
  public List<Integer> choose(Lesson lesson) {
    return ElectrodeChoice.of(lesson);
  }

  @Override
  public Learned<MuscleModel> learn(Lesson lesson) {
    MuscleLearner learner = new MuscleLearner(lesson);
    Tension tension =
        learner
            .tensionOf(effort)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "calibration needs a cued "
                            + effort.singular
                            + " and some rest, both in good signal; if the gesture itself rails the"
                            + " amplifier, make it more gently"));
    require(
        tension.shows(),
        "the cued %s look like rest; check the contact %s, and %s"
            .formatted(effort.plural, Places.of(lesson.electrodes()), effort.harder));
    MuscleModel model = learner.learn();
    return new Learned<>(model, MuscleVerdict.of(model, tension, lesson));
  }

  /** Rescales the signal so that today's gestures and rest are as strong as those learned. */
  @Override
  public MuscleModel adapt(MuscleModel earlier, Lesson check) {
    Timetable times = new Timetable(check);
    List<Powers> powers = Powers.ofEach(check);
    double gain = Math.log(earlier.gain());
    List<Double> shifts = new ArrayList<>();
    double rest = 0;
    double most = MAX_SHIFT;
    for (Sign sign : earlier.views().get(0).signs()) {
      Tension today = Tension.with(sign.bands(), sign.effort(), powers, times);
      double quiet =
          Numbers.percentile(Timetable.finite(times.rest(), at -> today.level()[at]), 50);
      today.peaks().values().stream()
          .filter(peak -> peak > quiet + Tension.FAINTEST)
          .forEach(peak -> shifts.add(sign.typical() - peak - gain));
      rest = quiet + gain;
      most = Math.min(most, MAX_REST_SHARE * sign.off() - rest);
    }
    if (Double.isNaN(rest)) {
      return earlier;
    }
    double ofGestures = shifts.isEmpty() ? 0 : shifts.size() * Numbers.median(shifts, each -> each);
    double shift = (ofGestures - REST_WEIGHT * rest) / (shifts.size() + 1);
    return new MuscleModel(
        Math.exp(gain + Math.max(-MAX_SHIFT, Math.min(most, shift))),
        earlier.floors(),
        earlier.views());
  }

  @Override
  public boolean hasSensitivity() {
    return true;
  }

  @Override
  public Detector start(MuscleModel model, int electrodes) {
    model.check(electrodes);
    return new MuscleDetector(model, effort);
  }
}
