package org.volition.simulator.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The real decision logic and motion guard, under seeded faults, against the safety rules. */
class SafetySimulationTest {
  @Test
  void breaksNoRuleInTenThousandRuns() {
    long moving =
        IntStream.range(0, 10_000)
            .parallel()
            .mapToLong(seed -> new FaultyWorld(seed, true).run())
            .sum();

    assertThat(moving).as("milliseconds in which the chair moved").isGreaterThan(5_000_000);
  }

  @Test
  void breaksTheLeaseWithoutTheWatchdog() {
    assertThatThrownBy(
            () -> IntStream.range(0, 100).forEach(seed -> new FaultyWorld(seed, false).run()))
        .hasMessageContaining("rule 1");
  }
}
