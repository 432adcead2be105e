package org.volition.dsp.detector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.volition.contracts.frame.Trace;
import org.volition.contracts.signal.Cue;

/**
 * A calibration's signal as the front end gave it, and its cues.
 *
 * @param eeg for each electrode, a value for every tick; NaN where the signal was bad
 */
public record Lesson(List<double[]> eeg, List<Cue> cues) {
  /**
   * The unbroken stretches of good signal within the cues that name {@code label}, each as one
   * array for each electrode.
   *
   * @param skipSeconds how much of the start of each cue is left out
   */
  public List<double[][]> stretches(String label, double skipSeconds) {
    BitSet wanted = new BitSet();
    int length = eeg.get(0).length;
    for (Cue cue : cues) {
      int from = (int) Math.max(0, (cue.onset() + skipSeconds) * Trace.RATE);
      int to = (int) Math.min(length, cue.end() * Trace.RATE);
      if (cue.names(label) && from < to) {
        wanted.set(from, to);
      }
    }
    for (double[] electrode : eeg) {
      IntStream.range(0, length)
          .filter(tick -> Double.isNaN(electrode[tick]))
          .forEach(wanted::clear);
    }
    List<double[][]> stretches = new ArrayList<>();
    for (int from = wanted.nextSetBit(0);
        from >= 0;
        from = wanted.nextSetBit(wanted.nextClearBit(from))) {
      stretches.add(slice(from, wanted.nextClearBit(from)));
    }
    return stretches;
  }

  /** The total length of some stretches. */
  public static double seconds(List<double[][]> stretches) {
    return stretches.stream().mapToDouble(stretch -> stretch[0].length).sum() / Trace.RATE;
  }

  private double[][] slice(int from, int to) {
    return eeg.stream()
        .map(electrode -> Arrays.copyOfRange(electrode, from, to))
        .toArray(double[][]::new);
  }
}
