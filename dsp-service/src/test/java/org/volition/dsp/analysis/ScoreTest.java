package org.volition.dsp.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.signal.Cue;

class ScoreTest {
  @Test
  void countsOnlyTheFirstTimelyGestureOfEachCue() {
    var cues = Stream.of(10, 40, 70).map(onset -> new Cue(onset, 20, "Eyes Closed")).toList();
    var gestures = List.of(closed(12), closed(15), open(31), closed(44), open(63), closed(85));

    Score score = Score.of("eyes-closed", "eyes-open", cues, gestures, 120);

    assertThat(score).isEqualTo(new Score("eyes-closed", 3, 2, 2, 2 / 3.0, 0.5, 1, 3.0, 2.0));
  }

  private static Gesture closed(double time) {
    return new Gesture("eyes-closed", time, time);
  }

  private static Gesture open(double time) {
    return new Gesture("eyes-open", time, time);
  }
}
