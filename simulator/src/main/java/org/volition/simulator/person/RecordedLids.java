package org.volition.simulator.person;

import static org.volition.contracts.BadInputException.require;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.volition.contracts.source.Source;
import org.volition.dsp.detector.Numbers;
import org.volition.dsp.filter.Filter;

/**
 * Real natural blinking, with the glances and the movement that came with it, scaled so that a
 * typical blink is 1 high. It repeats when it has run out.
 */
public final class RecordedLids implements DoubleUnaryOperator {
  /** A peak is a blink if it is this many deviations of the background high. */
  private static final double BLINK_DEVIATIONS = 5;

  /** If a person hardly blinks, their background is not scaled up beyond this share of a blink. */
  private static final double MAX_BACKGROUND = 0.1;

  /**
   * The lids move more slowly than this. Above it lies muscle, which does not scale with blinks.
   */
  private static final double LIDS_HERTZ = 12;

  /** The median absolute deviation of a normal variable. */
  private static final double NORMAL_MAD = 0.6745;

  private final double[] values;
  private final double rate;

  /** Takes the source's first channel, whose blinks may go up or down. */
  public RecordedLids(Source source) {
    float[] raw = Samples.of(source, List.of(0))[0];
    rate = source.channels().get(0).rate();
    require(raw.length > 5 * rate, "a recording of blinks needs five seconds of signal");
    double[] filtered = filtered(raw);
    double middle = Numbers.percentile(filtered, 50);
    double above = Numbers.percentile(filtered, 99) - middle;
    double sign = above >= middle - Numbers.percentile(filtered, 1) ? 1 : -1;
    double[] upright = Arrays.stream(filtered).map(value -> sign * (value - middle)).toArray();
    double typical = typicalBlink(upright);
    require(typical > 0, "the first channel of a recording of blinks is flat");
    values = Arrays.stream(upright).map(value -> value / typical).toArray();
  }

  /** Several people's blinking, one after another. */
  public static DoubleUnaryOperator inTurn(List<RecordedLids> people) {
    double total = people.stream().mapToDouble(RecordedLids::seconds).sum();
    return time -> {
      double left = time % total;
      int whose = 0;
      while (whose < people.size() - 1 && left >= people.get(whose).seconds()) {
        left -= people.get(whose++).seconds();
      }
      return people.get(whose).applyAsDouble(left);
    };
  }

  /** The value at a time in seconds. */
  @Override
  public double applyAsDouble(double time) {
    double at = time * rate % (values.length - 1);
    int before = (int) at;
    return values[before] + (at - before) * (values[before + 1] - values[before]);
  }

  private double seconds() {
    return (values.length - 1) / rate;
  }

  /** The slow part, without hum. A sample that is not a number repeats the one before. */
  private double[] filtered(float[] raw) {
    Filter mains = Filter.mains(rate);
    Filter band = Filter.bandPass(1, rate, 0.1, 30);
    Filter slow = Filter.lowPass(4, rate, LIDS_HERTZ);
    double[] filtered = new double[raw.length - 1];
    double first = Double.NaN;
    double change = 0;
    for (int i = 0; i < filtered.length; i++) {
      if (Float.isFinite(raw[i])) {
        first = Double.isNaN(first) ? raw[i] : first;
        change = raw[i] - first;
      }
      filtered[i] = slow.apply(band.apply(mains.apply(change)));
    }
    return filtered;
  }

  /** The median height of the peaks, one for each second at most, that stand clear of the rest. */
  private double typicalBlink(double[] upright) {
    double background =
        Numbers.percentile(Arrays.stream(upright).map(Math::abs).toArray(), 50) / NORMAL_MAD;
    int second = (int) rate;
    double[] blinks =
        IntStream.range(0, upright.length / second)
            .mapToDouble(
                n -> Arrays.stream(upright, n * second, (n + 1) * second).max().orElseThrow())
            .filter(peak -> peak > BLINK_DEVIATIONS * background)
            .toArray();
    double usual = blinks.length == 0 ? 0 : Numbers.percentile(blinks, 50);
    return Math.max(usual, background / MAX_BACKGROUND);
  }
}
