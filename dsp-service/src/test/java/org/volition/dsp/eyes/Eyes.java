package org.volition.dsp.eyes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.frame.Trace;
import org.volition.contracts.signal.Cue;
import org.volition.dsp.detector.Lesson;

/** Writes a seeded, cued signal of a person's eyes, as the front end would give it. */
final class Eyes {
  private static final double STEP_MICROVOLTS = 400;

  private static final int ALPHA_DELAY_TICKS = 40;

  /** How long after its cue a gesture begins. */
  static final double REACTION_SECONDS = 0.5;

  private final List<String> electrodes;
  private final Random random;
  private final List<Cue> cues = new ArrayList<>();

  /** How far the lids are down, and how strong alpha is, at each tick. */
  private final List<double[]> poses = new ArrayList<>();

  private final List<Consumer<Map<String, double[]>>> faults = new ArrayList<>();
  private double alpha = 1;
  private double step = 1;
  private double leak;

  Eyes(int seed, String... electrodes) {
    this.electrodes = List.of(electrodes);
    random = new Random(seed);
  }

  /** Scales alpha from now on. */
  Eyes alpha(double share) {
    alpha = share;
    return this;
  }

  /** Scales the lids' movements from now on. */
  Eyes step(double share) {
    step = share;
    return this;
  }

  /** Makes the amplifier AC-coupled, as a Muse's is. */
  Eyes coupled() {
    leak = 10;
    return this;
  }

  Eyes repeat(int times, UnaryOperator<Eyes> round) {
    IntStream.range(0, times).forEach(i -> round.apply(this));
    return this;
  }

  Eyes open(double seconds) {
    return cue(Gesture.EYES_OPEN, seconds).pose(seconds, 0, 0);
  }

  /** The eyes open again as the cue ends. */
  Eyes close(double seconds) {
    return cue(Gesture.EYES_CLOSED, seconds)
        .pose(REACTION_SECONDS, 0, 0)
        .pose(seconds - REACTION_SECONDS, step, alpha);
  }

  /** Keeps the eyes closed, with this share of the usual alpha. */
  Eyes stayClosed(double seconds, double alphaShare) {
    return pose(seconds, step, alpha * alphaShare);
  }

  /** Shuts the eyes for a while within a cue of 4 s. */
  Eyes shut(String label, double seconds) {
    return cue(label, 4)
        .pose(REACTION_SECONDS, 0, 0)
        .pose(seconds, step, 0)
        .pose(4 - REACTION_SECONDS - seconds, 0, 0);
  }

  Eyes longBlink() {
    return shut(Gesture.LONG_BLINK, 1);
  }

  /** Natural blinks, so many seconds apart. */
  Eyes blinks(int count, double apart) {
    return cue(Gesture.EYES_OPEN, count * apart)
        .repeat(count, eyes -> eyes.pose(0.2, 0.8 * step, 0).pose(apart - 0.2, 0, 0));
  }

  /** A look down moves the electrodes as opening does, and the look back up as closing does. */
  Eyes lookDown(double seconds) {
    return cue(Cue.EVERYDAY, seconds).pose(seconds, -0.8 * step, 0);
  }

  /** From now on the electrode's signal is bad. */
  Eyes rail(String electrode) {
    return spoil(electrode, value -> Double.NaN);
  }

  /** From now on the electrode is very noisy. */
  Eyes loosen(String electrode) {
    return spoil(electrode, value -> value + 300 * random.nextGaussian());
  }

  /** From now on the electrode does not see the eyes or the brain. */
  Eyes blind(String electrode) {
    return spoil(electrode, value -> 5 * random.nextGaussian());
  }

  Lesson lesson() {
    Map<String, double[]> rows = new LinkedHashMap<>();
    electrodes.forEach(electrode -> rows.put(electrode, signal(electrode)));
    faults.forEach(fault -> fault.accept(rows));
    return new Lesson(List.copyOf(rows.values()), cues, electrodes);
  }

  private double[] signal(String electrode) {
    boolean back = electrode.startsWith("O");
    double lidShare = back ? 0 : electrode.startsWith("TP") ? -0.6 : 1;
    double[] signal = new double[poses.size()];
    double lids = 0;
    double rhythm = 0;
    double noise = 0;
    double leaked = 0;
    for (int tick = 0; tick < signal.length; tick++) {
      lids += (poses.get(tick)[0] - lids) / 6;
      rhythm += (poses.get(Math.max(0, tick - ALPHA_DELAY_TICKS))[1] - rhythm) / 20;
      noise = 0.85 * noise + 3 * random.nextGaussian();
      double value =
          lidShare * STEP_MICROVOLTS * lids
              + noise
              + (back ? 20 : 0) * rhythm * Math.sin(2 * Math.PI * 10 * tick / Trace.RATE);
      leaked += leak / Trace.RATE * (value - leaked);
      signal[tick] = value - leaked;
    }
    return signal;
  }

  private Eyes spoil(String electrode, DoubleUnaryOperator change) {
    int from = poses.size();
    faults.add(
        rows -> {
          double[] row = rows.get(electrode);
          IntStream.range(from, row.length)
              .forEach(tick -> row[tick] = change.applyAsDouble(row[tick]));
        });
    return this;
  }

  private Eyes cue(String label, double seconds) {
    cues.add(new Cue((double) poses.size() / Trace.RATE, seconds, label));
    return this;
  }

  private Eyes pose(double seconds, double lids, double rhythm) {
    poses.addAll(
        Collections.nCopies((int) Math.round(seconds * Trace.RATE), new double[] {lids, rhythm}));
    return this;
  }
}
