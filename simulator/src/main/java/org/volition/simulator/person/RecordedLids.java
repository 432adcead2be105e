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
 * A real person's natural blinking, from a forehead channel, scaled so that their typical blink is
 * 1 high. It repeats when it has run out.
 */
public final class RecordedLids implements DoubleUnaryOperator {
  private final double[] values;
  private final double rate;

  /** Takes the source's first channel, whose blinks go up. */
  public RecordedLids(Source source) {
    float[] raw = Samples.of(source, List.of(0))[0];
    rate = source.channels().get(0).rate();
    Filter band = Filter.bandPass(1, rate, 0.1, 30);
    double[] filtered =
        IntStream.range(0, raw.length - 1).mapToDouble(i -> band.apply(raw[i] - raw[0])).toArray();
    // A third of the stretches of five seconds hold a blink, even in a person who seldom blinks.
    int stretch = (int) (5 * rate);
    double[] heights =
        IntStream.range(0, filtered.length / stretch)
            .mapToDouble(
                n -> {
                  double[] piece = Arrays.copyOfRange(filtered, n * stretch, (n + 1) * stretch);
                  return Numbers.percentile(piece, 100) - Numbers.percentile(piece, 50);
                })
            .toArray();
    double typical = Numbers.percentile(heights, 70);
    require(typical > 0, "a recording of blinks needs five seconds of signal");
    values = Arrays.stream(filtered).map(value -> value / typical).toArray();
  }

  /** The value at a time in seconds. */
  @Override
  public double applyAsDouble(double time) {
    double at = time * rate % (values.length - 1);
    int before = (int) at;
    return values[before] + (at - before) * (values[before + 1] - values[before]);
  }
}
