package org.volition.dsp.detector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.volition.contracts.frame.Trace;
import org.volition.contracts.signal.Cue;

/**
 * What a method learns from: a whole calibration's signal as the front end gave it, and its cues.
 *
 * @param rows one array for each value that the detector gets in a tick (usually one for each
 *     electrode), indexed by tick; NaN where the signal was bad
 * @param electrodes the names of the electrodes that the rows come from; none if they are not known
 */
public record Lesson(List<double[]> rows, List<Cue> cues, List<String> electrodes) {
  /** A lesson whose electrodes have no names. */
  public Lesson(List<double[]> rows, List<Cue> cues) {
    this(rows, cues, List.of());
  }

  /** Receives the signal tick by tick, as a detector would. */
  public interface Listener {
    void accept(double[] values, double time);
  }

  /** This lesson with only the electrodes at these positions, in that order. */
  public Lesson select(List<Integer> positions) {
    int each = rows.size() / electrodes.size();
    return new Lesson(
        positions.stream()
            .flatMap(at -> rows.subList(at * each, (at + 1) * each).stream())
            .toList(),
        cues,
        positions.stream().map(electrodes::get).toList());
  }

  public List<Cue> cuesNamed(String label) {
    return cues.stream().filter(cue -> cue.names(label)).toList();
  }

  /**
   * Plays the whole signal.
   *
   * @param onBad run for each tick of bad signal
   */
  public void play(Listener listener, Runnable onBad) {
    playAll(
        (values, time) -> {
          if (Double.isNaN(values[0])) {
            onBad.run();
          } else {
            listener.accept(values, time);
          }
        });
  }

  /** Plays every tick, with NaN where the signal was bad. */
  public void playAll(Listener listener) {
    double[] values = new double[rows.size()];
    for (int tick = 0; tick < rows.get(0).length; tick++) {
      for (int row = 0; row < values.length; row++) {
        values[row] = rows.get(row)[tick];
      }
      listener.accept(values, (double) tick / Trace.RATE);
    }
  }

  /**
   * The unbroken stretches of good signal within the cues that name {@code label}, each as one
   * array for each row.
   *
   * @param skipSeconds how much of the start of each cue is left out
   */
  public List<double[][]> stretches(String label, double skipSeconds) {
    BitSet wanted = new BitSet();
    double[] first = rows.get(0);
    for (Cue cue : cuesNamed(label)) {
      int from = (int) Math.max(0, (cue.onset() + skipSeconds) * Trace.RATE);
      int to = (int) Math.min(first.length, cue.end() * Trace.RATE);
      IntStream.range(from, to).filter(tick -> !Double.isNaN(first[tick])).forEach(wanted::set);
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
    return rows.stream().map(row -> Arrays.copyOfRange(row, from, to)).toArray(double[][]::new);
  }
}
