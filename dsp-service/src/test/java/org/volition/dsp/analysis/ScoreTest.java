package org.volition.dsp.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.volition.contracts.frame.Frame;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.signal.Cue;
import org.volition.dsp.closure.EyeClosure;

class ScoreTest {
  @Test
  void countsOnlyTheFirstTimelyGestureOfEachCue() {
    var cues = Stream.of(10, 40, 70).map(onset -> new Cue(onset, 20, "Eyes Closed")).toList();
    var gestures = List.of(closed(12), closed(15), open(31), closed(44), open(63), closed(85));

    var scoring = new Scoring(cues, 120);
    scoring.accept(
        new Frame(
            0,
            0,
            120,
            Instant.EPOCH,
            List.of(),
            null,
            Map.of(),
            List.of(),
            gestures,
            List.of(),
            true));
    Score score = scoring.of(new EyeClosure(), "eyes-closed");

    assertThat(score).isEqualTo(new Score("eyes-closed", 3, 2, 2, 2 / 3.0, 0.5, 1, 3.0, 2.0));
  }

  private static Gesture closed(double time) {
    return Gesture.of("eyes-closed", time, time);
  }

  private static Gesture open(double time) {
    return Gesture.of("eyes-open", time, time);
  }
}
