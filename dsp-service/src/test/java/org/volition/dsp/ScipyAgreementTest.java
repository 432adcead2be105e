package org.volition.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.volition.contracts.codec.Json;
import org.volition.dsp.feature.Km2oModel;
import org.volition.dsp.feature.SlidingKm2o;
import org.volition.dsp.feature.Spectrum;
import org.volition.dsp.filter.Filter;
import org.volition.dsp.filter.Window;
import tools.jackson.databind.JsonNode;

/** The expected values come from scripts/dsp-reference.py. */
class ScipyAgreementTest {
  private static final JsonNode SCIPY =
      Json.MAPPER.readTree(ScipyAgreementTest.class.getResourceAsStream("/scipy-reference.json"));
  private static final double[] SIGNAL = values("signal");

  @Test
  void filtersAsScipyDoes() {
    assertAgrees(filtered(Filter.bandPass(2, 128, 0.5, 40)), "eegBand");
    assertAgrees(filtered(Filter.bandPass(4, 128, 8, 13)), "alphaBand");
    assertAgrees(filtered(Filter.mains(500)), "mainsAt500");
  }

  @Test
  void estimatesTheSpectrumAsWelchDoes() {
    var window = new Window(256);
    Arrays.stream(SIGNAL).forEach(window::add);

    assertAgrees(Arrays.copyOfRange(new Spectrum().of(window), 1, 64), "welch");
  }

  @Test
  void fitsTheKm2oEquationAsYuleWalkerDoes() {
    assertAgrees(model().dissipation(), "dissipation");
    assertThat(model().variance()).isCloseTo(SCIPY.get("forceVariance").asDouble(), within(1e-7));
  }

  @Test
  void slidesToTheStatisticsOfTheWholeWindow() {
    var km2o = new SlidingKm2o(model());
    Arrays.stream(SIGNAL).forEach(km2o::add);

    assertThat(km2o.variance()).isCloseTo(SCIPY.get("variance").asDouble(), within(1e-7));
    assertThat(km2o.boxPierce()).isCloseTo(SCIPY.get("boxPierce").asDouble(), within(1e-7));
  }

  private static Km2oModel model() {
    return Km2oModel.fit(List.of(Arrays.copyOf(SIGNAL, 384)), 8);
  }

  private static double[] filtered(Filter filter) {
    double[] all = Arrays.stream(SIGNAL).map(filter::apply).toArray();
    return IntStream.range(0, all.length / 16).mapToDouble(i -> all[16 * i]).toArray();
  }

  private static void assertAgrees(double[] actual, String name) {
    assertThat(actual).as(name).containsExactly(values(name), within(1e-7));
  }

  private static double[] values(String name) {
    return Json.MAPPER.treeToValue(SCIPY.get(name), double[].class);
  }
}
