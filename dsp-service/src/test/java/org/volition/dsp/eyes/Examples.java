package org.volition.dsp.eyes;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.signal.Cue;

/**
 * The network's inputs in one case's test, as runs of a second and a half with the eyes open or
 * closed throughout. A closure is found from such a run, and not from one moment.
 *
 * @param weight how much the case counts in fitting
 */
record Examples(Case source, double weight, List<double[][]> open, List<double[][]> closed) {
  private static final int RUN_HOPS = 12;

  /** Neighbouring hops overlap, so a run keeps only every third. */
  private static final int STRIDE = 3;

  /**
   * The case, and others made from it, so that the network also learns fewer electrodes and open
   * eyes alone.
   */
  static Stream<Examples> variantsOf(Case whole) {
    int count = whole.calibration().rows().size();
    if (whole.calibration().cuesNamed(Gesture.EYES_CLOSED).isEmpty()) {
      return Stream.of(of(whole, 2), of(whole.swapped(), 1));
    }
    Stream<Case> fewer =
        whole.set().equals("crowd")
            ? Stream.of(whole.on(0, 1), whole.on(2, 3), whole.on(1), whole.on(0, 1).untested())
            : Stream.of(whole.on(count - 1));
    return Stream.concat(
        Stream.of(of(whole, 1), of(whole.untested(), 1), of(whole.swapped(), 0.5)),
        fewer.map(each -> of(each, 0.5)));
  }

  private static Examples of(Case source, double weight) {
    var examples = new Examples(source, weight, new ArrayList<>(), new ArrayList<>());
    var inputs = new AlphaInputs(new AlphaLesson(source.calibration()).learn().orElseThrow());
    List<Cue> closures = source.test().cuesNamed(Gesture.EYES_CLOSED);
    List<Cue> rests = source.test().cuesNamed(Gesture.EYES_OPEN);
    List<double[]> open = new ArrayList<>();
    List<double[]> closed = new ArrayList<>();
    source
        .test()
        .playAll(
            (values, time) -> {
              if (inputs.add(values)) {
                extend(closed, isIn(closures, time, 0.6, 0), inputs.inputs(), examples.closed);
                extend(open, isIn(rests, time, 1.3, 0), inputs.inputs(), examples.open);
                // In use, the levels are learned until a closure is found, and again once it has
                // ended.
                if (!isIn(closures, time, 1.75, 2)) {
                  inputs.learnLevels();
                }
              }
            });
    return examples;
  }

  private static void extend(
      List<double[]> stretch, boolean goesOn, double[] inputs, List<double[][]> runs) {
    if (!goesOn) {
      stretch.clear();
      return;
    }
    stretch.add(inputs.clone());
    int first = stretch.size() - RUN_HOPS;
    if (first >= 0) {
      runs.add(
          IntStream.range(0, RUN_HOPS / STRIDE)
              .mapToObj(i -> stretch.get(first + STRIDE * i))
              .toArray(double[][]::new));
    }
  }

  private static boolean isIn(List<Cue> cues, double time, double afterOnset, double afterEnd) {
    return cues.stream()
        .anyMatch(cue -> time >= cue.onset() + afterOnset && time <= cue.end() + afterEnd);
  }
}
