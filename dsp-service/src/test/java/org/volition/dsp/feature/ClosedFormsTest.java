package org.volition.dsp.feature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.volition.dsp.filter.Window;

class ClosedFormsTest {
  @Test
  void findsTheOneCoefficientOfAFirstOrderProcess() {
    var model = Km2oModel.ofCovariance(new double[] {1, 0.6, 0.36, 0.216});

    assertThat(model.dissipation()).containsExactly(new double[] {0, 0, -0.6}, within(1e-12));
    assertThat(model.variance()).isCloseTo(1 - 0.36, within(1e-12));
  }

  @Test
  void givesWhiteNoiseUnitVarianceAndTheExpectedBoxPierce() {
    var km2o = new SlidingKm2o(new Km2oModel(new double[0], 1));
    var random = new Random(1);
    var variance = new DoubleSummaryStatistics();
    var boxPierce = new DoubleSummaryStatistics();
    for (int i = 0; i < 200_000; i++) {
      km2o.add(random.nextGaussian());
      variance.accept(km2o.variance());
      boxPierce.accept(km2o.boxPierce());
    }

    // The sum over 31 lags of (n − lag) / (n + 2), for n = 256.
    assertThat(boxPierce.getAverage()).isCloseTo(31 * 240.0 / 258, within(0.7));
    assertThat(variance.getAverage()).isCloseTo(1, within(0.02));
  }

  @Test
  void keepsNoRoundingErrorFromAHugeSpike() {
    var km2o = new SlidingKm2o(new Km2oModel(new double[0], 1));
    km2o.add(1e12);
    IntStream.range(0, 5000).forEach(i -> km2o.add(i % 2 == 0 ? 1 : -1));

    assertThat(km2o.variance()).isEqualTo(1);
  }

  @Test
  void putsThePowerOfASineAtItsFrequency() {
    double[] density = new Spectrum().of(window(i -> 6 * Math.sin(2 * Math.PI * 10 * i / 128)));

    assertThat(density[9] + density[10] + density[11]).isCloseTo(6 * 6 / 2.0, within(1e-9));
  }

  @Test
  void givesALineOneDimensionAndNoiseTwo() {
    var random = new Random(2);

    assertThat(Higuchi.dimension(window(i -> i))).isCloseTo(1, within(1e-9));
    assertThat(Higuchi.dimension(window(i -> random.nextGaussian()))).isCloseTo(2, within(0.05));
  }

  private static Window window(IntToDoubleFunction signal) {
    var window = new Window(256);
    IntStream.range(0, 256).mapToDouble(signal).forEach(window::add);
    return window;
  }
}
