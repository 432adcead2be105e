package org.volition.streaming.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.volition.contracts.session.Input;

class StreamersTest {
  @ParameterizedTest
  @CsvSource({"0, 1, Infinity", "1, 1, 400", "100, 1, 4", "100, 2, 2", "200, 9, 1"})
  void fastReplaysShareWhatTheSessionsInRealTimeLeave(int realTime, int fast, double limit) {
    List<Input> running = new ArrayList<>(Collections.nCopies(realTime, Input.of("muse:a", 1)));
    running.addAll(Collections.nCopies(fast, Input.of("a.edf", 0)));

    assertThat(Streamers.speedLimit(running)).isEqualTo(limit);
  }
}
