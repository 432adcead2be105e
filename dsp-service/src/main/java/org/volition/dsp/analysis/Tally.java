package org.volition.dsp.analysis;

import java.util.List;
import java.util.stream.Stream;

/**
 * What became of one gesture, or one mental state, in some cued signal.
 *
 * @param wrong how many times it was reported without a cue
 * @param seconds the length of the signal that was scored
 * @param delays the seconds from each found cue's start to its gesture
 * @param inEveryday how many of the wrong ones came in everyday movement
 * @param confusions the other gesture that was cued, for each cue in which this one was reported
 */
record Tally(
    int cued,
    int found,
    int wrong,
    double seconds,
    List<Double> delays,
    int inEveryday,
    List<String> confusions) {
  static final Tally NONE = new Tally(0, 0, 0, 0, List.of(), 0, List.of());

  Tally plus(Tally other) {
    return new Tally(
        cued + other.cued,
        found + other.found,
        wrong + other.wrong,
        seconds + other.seconds,
        Stream.concat(delays.stream(), other.delays.stream()).toList(),
        inEveryday + other.inEveryday,
        Stream.concat(confusions.stream(), other.confusions.stream()).toList());
  }

  int missed() {
    return cued - found;
  }

  /** How often a minute something happened that happened {@code count} times in all. */
  double perMinute(int count) {
    return count / (seconds / 60);
  }
}
