package org.volition.contracts.signal;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimelineTest {
  private final Timeline timeline = new Timeline(250);

  @ParameterizedTest
  @ValueSource(doubles = {247, 250, 253})
  void losesNothingAndGathersNoLagInAnHourOfBunchesAtAnotherRate(double trueRate) {
    for (long index = 25; index < 3600 * 250; index += 25) {
      assertThat(timeline.arrive(index, Math.ceil(index / trueRate * 2) / 2)).isZero();
    }

    assertThat(timeline.age()).isLessThan(ofMillis(600));
  }

  @Test
  void findsByTheTimeAWholeCycleOfACounterThatWasLost() {
    long lost = 0;
    for (long counted = 5; counted < 2500; counted += 5) {
      lost += timeline.arrive(counted + lost, (counted + (counted < 1000 ? 0 : 256)) / 250.0);
    }

    assertThat(lost).isEqualTo(256);
    assertThat(timeline.age()).isLessThan(ofMillis(5));
  }

  @Test
  void takesABacklogForOldAndWhatFollowsForFresh() {
    timeline.arrive(5, 0.02);

    assertThat(timeline.arrive(250, 10)).isZero();
    assertThat(timeline.age()).isGreaterThan(ofSeconds(8));
    timeline.arrive(2500, 10);
    assertThat(timeline.age()).isLessThan(ofMillis(5));
  }
}
