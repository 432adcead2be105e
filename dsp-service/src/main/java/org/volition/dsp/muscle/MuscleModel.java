package org.volition.dsp.muscle;

import static org.volition.contracts.BadInputException.require;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.volition.dsp.detector.Numbers;

/**
 * What is learned of a person's clench and brow.
 *
 * @param gain multiplies the signal; 1 until a check on another day has adapted it
 * @param floors for each electrode, the power that is added to each band
 * @param views the first reads every electrode. Any others each read one. They confirm what the
 *     first finds, and one that suffices takes over while the other electrode is bad.
 */
record MuscleModel(double gain, double[][] floors, List<View> views) {
  static final int MAX_ELECTRODES = 2;

  /** Far beyond any learned value, and small enough that no sum overflows. */
  private static final double MAX_NUMBER = 1e60;

  /**
   * A classifier on some of the electrodes.
   *
   * @param electrodes has bit {@code i} set if it reads electrode {@code i}
   * @param suffices whether calibration showed that it can work alone
   * @param signs one for each gesture that showed in calibration
   */
  record View(int electrodes, boolean suffices, List<Sign> signs) {}

  /**
   * How a gesture shows in a view. Arrays run through the view's electrodes in order.
   *
   * @param bands the weight of each band's power in the gesture's {@link Level}
   * @param typical the level that the gesture usually reaches
   * @param on the level that it must reach
   * @param holdBands the weights of the quicker level by which it is held
   * @param off the value of that level below which it has been let go
   * @param weights of each of the {@link Features}, and then a constant. They give the log odds of
   *     the gesture against no gesture.
   */
  record Sign(
      Effort effort,
      double[] bands,
      double typical,
      double on,
      double[] holdBands,
      double off,
      double[] weights) {}

  /** Refuses a stored model that is damaged, or does not fit this many electrodes. */
  void check(int electrodes) {
    Numbers.checkPositive("gain", gain);
    require(
        floors.length == electrodes && Stream.of(floors).allMatch(row -> fits(row, Bands.COUNT)),
        "'floors' does not fit its electrodes");
    Stream.of(floors).forEach(row -> Numbers.checkPositive("floors", row));
    int all = (1 << electrodes) - 1;
    require(
        !views.isEmpty()
            && views.size() <= all
            && views.get(0).suffices()
            && views.get(0).electrodes() == all
            && views.stream().allMatch(view -> view.electrodes() > 0 && view.electrodes() <= all),
        "'views' does not fit its electrodes");
    for (View view : views) {
      require(
          efforts(view).equals(efforts())
              && Set.copyOf(efforts()).size() == view.signs().size()
              && view.signs().stream()
                  .allMatch(sign -> fits(sign, Integer.bitCount(view.electrodes()))),
          "'signs' does not fit its view");
    }
  }

  /** The gestures that it knows, in the order of every view's signs. */
  List<Effort> efforts() {
    return efforts(views.get(0));
  }

  private static List<Effort> efforts(View view) {
    return view.signs().stream().map(Sign::effort).toList();
  }

  private static boolean fits(Sign sign, int electrodes) {
    return fits(sign.bands(), electrodes * Bands.COUNT)
        && fits(sign.holdBands(), electrodes * Bands.COUNT)
        && fits(sign.weights(), electrodes * Features.COUNT + 1)
        && DoubleStream.of(sign.typical(), sign.on(), sign.off())
            .allMatch(level -> level > 0 && level < MAX_NUMBER);
  }

  private static boolean fits(double[] values, int length) {
    return values.length == length
        && Arrays.stream(values).allMatch(value -> Math.abs(value) < MAX_NUMBER);
  }
}
