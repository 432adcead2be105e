package org.volition.dsp.feature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.volition.contracts.frame.Trace;

class SlidingKm2oTest {
  @Test
  void hasNotDriftedAfterADayWithHugeArtefacts() {
    Random random = new Random(1);
    Km2oModel model =
        Km2oModel.fit(List.of(random.doubles(1000, -1, 1).toArray()), Km2oModel.ORDER);
    SlidingKm2o old = new SlidingKm2o(model);
    SlidingKm2o fresh = new SlidingKm2o(model);

    for (int tick = 0; tick < 24 * 3600 * Trace.RATE; tick++) {
      old.add(random.nextDouble(-1, 1) * (tick % (3600 * Trace.RATE) < 100 ? 1e6 : 1));
    }
    for (double sample : random.doubles(2 * SlidingKm2o.SAMPLES, -1, 1).toArray()) {
      old.add(sample);
      fresh.add(sample);
    }

    assertThat(old.variance()).isCloseTo(fresh.variance(), withinPercentage(1e-9));
    assertThat(old.boxPierce()).isCloseTo(fresh.boxPierce(), withinPercentage(1e-9));
  }
}
