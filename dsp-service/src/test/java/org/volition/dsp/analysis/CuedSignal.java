package org.volition.dsp.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.volition.contracts.frame.Epoch;
import org.volition.contracts.frame.Frame;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.session.Profile;
import org.volition.contracts.signal.Channel;
import org.volition.contracts.signal.Cue;
import org.volition.contracts.signal.Montage;
import org.volition.contracts.signal.SampleBlock;
import org.volition.contracts.signal.Segment;

/**
 * A seeded background on seven electrodes, with a clear sign of whatever each cue asks for and no
 * artefacts. Every working detector should get all of it right.
 */
final class CuedSignal {
  private static final List<String> ELECTRODES =
      List.of("Fp1", "O1", "O2", "Fz", "F8", "HEOG", "VEOG");

  // How much of each source the electrodes pick up, in their order.
  private static final double[] ALPHA = {0.3, 0.5, 1, 0.3, 0.3, 0, 0};
  private static final double[] EFFORT = {1, 0.2, 0.2, 1, 1, 0, 0};
  private static final double[] LIDS = {1, 0.05, 0.05, 0.3, 0.3, 0, 1.5};
  private static final double[] MUSCLE = {0.6, 0.2, 0.2, 0.3, 1, 0.6, 0.4};
  private static final double[] BROWS = {1, 0.05, 0.05, 0.3, 0.4, 0.2, 0.9};
  private static final double[] RIGHT = {0, 0, 0, 0, 0.3, 1, 0};
  private static final double[] UP = {0.3, 0, 0, 0.1, 0.1, 0, 1};

  private static final double BACKGROUND_MICROVOLTS = 6;

  /** The background's power falls from here on. */
  private static final double CORNER_HERTZ = 3;

  /** A brief gesture begins this long after its cue. */
  private static final double REACTION_SECONDS = 0.4;

  final List<Cue> cues;

  private final int rate;
  private final Random random;
  private final float[][] samples;

  private CuedSignal(List<Cue> cues, int rate, boolean steady) {
    this.cues = cues;
    this.rate = rate;
    random = new Random(steady ? 2 : 1);
    samples = new float[ELECTRODES.size()][(int) (cues.get(cues.size() - 1).end() * rate)];
    for (float[] channel : samples) {
      if (steady) {
        fillWithTones(channel);
      } else {
        fillWithNoise(channel);
      }
    }
    cues.forEach(this::perform);
  }

  /** One to calibrate on, whose background is random. */
  static CuedSignal noisy(List<Cue> cues, int rate) {
    return new CuedSignal(cues, rate, false);
  }

  /**
   * One to detect in, whose background has the same spectrum but repeats every second. The
   * published methods fire on chance swings of random noise, and this gives them none.
   */
  static CuedSignal steady(List<Cue> cues, int rate) {
    return new CuedSignal(cues, rate, true);
  }

  /** All its channels. */
  Segment segment() {
    return new Segment(0, channels(), Map.of(), null);
  }

  /** The samples of all its channels. */
  SampleBlock samples() {
    return new SampleBlock(0, samples);
  }

  /** The profile that it teaches, as it would be read from a file. */
  Profile calibrate(String... methods) {
    var calibration = new Calibration(new Montage(channels(), Map.of()), cues, List.of(methods));
    List<Integer> positions = calibration.positions();
    Profile profile = calibration.learn(segment(positions), List.of(block(positions))::iterator);
    return Profile.CODEC.decode(Profile.CODEC.encode(profile));
  }

  List<Frame> analyse(Profile profile, int chunkSamples) {
    List<Integer> positions = profile.labels().stream().map(ELECTRODES::indexOf).toList();
    List<Frame> frames = new ArrayList<>();
    new Analyzer(profile, segment(positions))
        .play(block(positions).split(chunkSamples).iterator(), frames::add);
    return frames;
  }

  private void perform(Cue cue) {
    double start = cue.onset() + REACTION_SECONDS;
    switch (cue.label()) {
      case Gesture.EYES_CLOSED, Epoch.MEDITATION -> addRhythm(ALPHA, cue, 10, 40);
      case Epoch.TASK, Epoch.ATTENTION -> {
        addRhythm(EFFORT, cue, 6, 10);
        addRhythm(EFFORT, cue, 17, 10);
      }
      case Cue.NATURAL_BLINKS -> {
        for (double time = start; time < cue.end() - 1; time += random.nextDouble(3, 5)) {
          addBlinks(time, 1, 200);
        }
      }
      case Gesture.LONG_BLINK ->
          add(LIDS, start, start + 1.3, time -> 250 * plateau(time, 0.15, 0.9, 0.2));
      case Gesture.BLINK -> addBlinks(start, 1, 200);
      case Gesture.DOUBLE_BLINK -> addBlinks(start, 2, 300);
      case Gesture.TRIPLE_BLINK -> addBlinks(start, 3, 300);
      case Gesture.JAW_CLENCH ->
          add(MUSCLE, start, cue.end(), time -> 8 * Math.sqrt(rate) * random.nextGaussian());
      case Gesture.BROW_RAISE -> {
        add(BROWS, start, cue.end(), time -> 5 * Math.sqrt(rate) * random.nextGaussian());
        add(BROWS, start, start + 0.9, time -> 1200 * plateau(time, 0.25, 0.05, 0.6));
      }
      case Gesture.LOOK_LEFT -> addGlance(RIGHT, start, -400);
      case Gesture.LOOK_RIGHT -> addGlance(RIGHT, start, 400);
      case Gesture.LOOK_UP -> addGlance(UP, start, 330);
      case Gesture.LOOK_DOWN -> addGlance(UP, start, -330);
      default -> {}
    }
  }

  private void fillWithNoise(float[] channel) {
    double memory = Math.exp(-2 * Math.PI * CORNER_HERTZ / rate);
    double level = 0;
    for (int i = 0; i < channel.length; i++) {
      level = memory * level + Math.sqrt(1 - memory * memory) * random.nextGaussian();
      channel[i] = (float) (BACKGROUND_MICROVOLTS * level);
    }
  }

  private void fillWithTones(float[] channel) {
    for (int hertz = 1; hertz < Math.min(125, rate / 2); hertz++) {
      double power = 2 / Math.PI * CORNER_HERTZ / (CORNER_HERTZ * CORNER_HERTZ + hertz * hertz);
      double height = BACKGROUND_MICROVOLTS * Math.sqrt(2 * power);
      double phase = random.nextDouble(2 * Math.PI);
      for (int i = 0; i < rate; i++) {
        channel[i] += (float) (height * Math.sin(2 * Math.PI * hertz * i / rate + phase));
      }
    }
    for (int i = rate; i < channel.length; i++) {
      channel[i] = channel[i - rate];
    }
  }

  private void addRhythm(double[] shares, Cue cue, double hertz, double microvolts) {
    add(
        shares,
        cue.onset(),
        cue.end(),
        time ->
            microvolts
                * plateau(time, 0.3, cue.duration() - 0.6, 0.3)
                * Math.sin(2 * Math.PI * hertz * time));
  }

  private void addBlinks(double start, int count, double microvolts) {
    for (int blink = 0; blink < count; blink++) {
      double height = microvolts * random.nextDouble(0.95, 1.05);
      double from = start + 0.55 * blink;
      add(LIDS, from, from + 0.4, time -> height * plateau(time, 0.12, 0.02, 0.24));
    }
  }

  private void addGlance(double[] shares, double start, double microvolts) {
    add(shares, start, start + 0.6, time -> microvolts * plateau(time, 0.06, 0.35, 0.06));
  }

  /** Adds a wave, whose time counts from {@code from}. */
  private void add(double[] shares, double from, double to, DoubleUnaryOperator wave) {
    for (int i = (int) Math.ceil(from * rate); i < Math.min(to * rate, samples[0].length); i++) {
      double value = wave.applyAsDouble((double) i / rate - from);
      for (int c = 0; c < samples.length; c++) {
        samples[c][i] += (float) (shares[c] * value);
      }
    }
  }

  /** Rises smoothly from 0 to 1, stays, and falls back. */
  private static double plateau(double time, double rise, double stay, double fall) {
    double share = Math.max(0, Math.min(1, Math.min(time / rise, 1 - (time - rise - stay) / fall)));
    return share * share * (3 - 2 * share);
  }

  private List<Channel> channels() {
    return ELECTRODES.stream()
        .map(label -> new Channel(label, Channel.MICROVOLTS, rate, -187_500, 187_500))
        .toList();
  }

  private Segment segment(List<Integer> positions) {
    return new Segment(0, positions.stream().map(channels()::get).toList(), Map.of(), null);
  }

  private SampleBlock block(List<Integer> positions) {
    return new SampleBlock(0, samples).select(positions);
  }
}
