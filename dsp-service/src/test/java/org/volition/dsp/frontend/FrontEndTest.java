package org.volition.dsp.frontend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.volition.contracts.frame.Quality;
import org.volition.contracts.signal.Channel;
import org.volition.contracts.signal.SampleBlock;
import org.volition.contracts.signal.Segment;

class FrontEndTest {
  private static final double RANGE = 100_000;

  private record Tick(double time, double eeg, Quality quality) {}

  @ParameterizedTest
  @ValueSource(doubles = {100, 125, 128, 160, 200, 250, 256, 333.3, 500, 1024, 2048})
  void keepsAlphaAndRejectsMainsAtAnyRate(double rate) {
    assertThat(gain(rate, 10)).isCloseTo(1, within(0.01));
    assertThat(gain(rate, 50)).isLessThan(0.01);
    assertThat(gain(rate, 60)).isLessThan(0.01);
    assertThat(run(rate, block(rate, 0, 10, sine(10)))).hasSizeBetween(1278, 1280);
  }

  @ParameterizedTest
  @ValueSource(doubles = {250, 500, 2048})
  void foldsNothingIntoTheAlphaBand(double rate) {
    assertThat(gain(rate, 118)).isLessThan(0.005);
  }

  @Test
  void startsFromTheFirstSamplesLevel() {
    var ticks = run(250, block(250, 0, 2, time -> 50_000 + sine(10).applyAsDouble(time)));

    assertThat(ticks).allMatch(tick -> Math.abs(tick.eeg()) < 1.2);
  }

  @ParameterizedTest
  @CsvSource({"NaN, GAP", "Infinity, GAP", "100000, RAILED", "3, FLAT"})
  void namesAFaultAndRecoversFromIt(double value, Quality fault) {
    var ticks =
        run(
            250,
            block(
                250, 0, 10, time -> time >= 2 && time < 3 ? value : sine(10).applyAsDouble(time)));

    assertThat(between(ticks, 2.25, 3.9)).extracting(Tick::quality).containsOnly(fault);
    assertThat(between(ticks, 4.1, 10))
        .allMatch(tick -> tick.quality() == Quality.GOOD && Math.abs(tick.eeg()) < 1.1);
  }

  @ParameterizedTest
  @CsvSource({"2, GOOD", "15, MAINS", "100, OFF_SKIN"})
  void warnsOfHumAndDistrustsASignalThatIsNothingElse(double hum, Quality quality) {
    var ticks =
        run(
            250,
            block(
                250,
                0,
                10,
                time -> sine(10).applyAsDouble(time) + hum * sine(50).applyAsDouble(time)));

    assertThat(between(ticks, 5, 10)).extracting(Tick::quality).containsOnly(quality);
  }

  @Test
  void seesAnInputSwingBetweenRailsThatItsFileDoesNotState() {
    var ticks =
        run(
            250,
            block(
                250,
                0,
                10,
                time ->
                    time < 4
                        ? Math.rint(
                            Math.max(-2048, Math.min(2047, 2500 * sine(3).applyAsDouble(time))))
                        : sine(10).applyAsDouble(time)));

    assertThat(between(ticks, 0.6, 5)).extracting(Tick::quality).containsOnly(Quality.OFF_SKIN);
    assertThat(between(ticks, 7, 10)).extracting(Tick::quality).containsOnly(Quality.GOOD);
  }

  @Test
  void neverClosesUpAGap() {
    var ticks = run(250, block(250, 0, 2, sine(10)), block(250, 5, 8, sine(10)));

    assertThat(between(ticks, 2, 5)).isEmpty();
    assertThat(between(ticks, 5, 5.9)).extracting(Tick::quality).containsOnly(Quality.GAP);
    assertThat(between(ticks, 6.1, 8)).extracting(Tick::quality).containsOnly(Quality.GOOD);
  }

  private static double gain(double rate, double hertz) {
    var settled = between(run(rate, block(rate, 0, 10, sine(hertz))), 5, 10);
    return Math.sqrt(
        2 * settled.stream().mapToDouble(tick -> tick.eeg() * tick.eeg()).average().orElseThrow());
  }

  private static DoubleUnaryOperator sine(double hertz) {
    return time -> Math.sin(2 * Math.PI * hertz * time + 0.1);
  }

  private static List<Tick> between(List<Tick> ticks, double from, double to) {
    return ticks.stream().filter(tick -> tick.time() >= from && tick.time() < to).toList();
  }

  private static SampleBlock block(double rate, int from, int to, DoubleUnaryOperator signal) {
    float[] values = new float[(int) ((to - from) * rate)];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) signal.applyAsDouble(from + i / rate);
    }
    return new SampleBlock((long) (from * rate), new float[][] {values});
  }

  private static List<Tick> run(double rate, SampleBlock... blocks) {
    var frontEnd =
        new FrontEnd(
            new Segment(0, List.of(new Channel("O2", "µV", rate, -RANGE, RANGE)), Map.of(), null));
    Lead lead = frontEnd.leads().get(0);
    List<Tick> ticks = new ArrayList<>();
    for (SampleBlock block : blocks) {
      frontEnd.accept(
          block, (tick, index) -> ticks.add(new Tick(index / rate, lead.eeg(), lead.quality())));
    }
    return ticks;
  }
}
