package org.volition.dsp.muscle;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.volition.contracts.calibration.Protocol;
import org.volition.contracts.frame.Epoch;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.session.Profile;
import org.volition.contracts.signal.Channel;
import org.volition.contracts.signal.Cue;
import org.volition.contracts.signal.Montage;
import org.volition.contracts.signal.SampleBlock;
import org.volition.contracts.signal.Segment;
import org.volition.dsp.analysis.Analyzer;
import org.volition.dsp.analysis.Calibration;
import org.volition.dsp.detector.Lesson;
import org.volition.dsp.filter.Filter;

/**
 * A seeded signal from a temple and the forehead, whose sizes are those of real recordings. A brow
 * has as much muscle as a clench, and only its slow wave and its place set it apart.
 */
final class Face {
  static final int TEMPLE = 0;
  static final int FOREHEAD = 1;
  static final double REACTION_SECONDS = 0.3;

  private static final List<String> ELECTRODES = List.of("T7", "Fp1", "C3");
  private static final double[] JAW = {1, 0.6, 0.02};
  private static final double[] BROWS = {0.5, 0.7, 0.02};
  private static final double[] SKIN = {0.4, 1, 0.02};

  private final List<Cue> cues;
  private final int rate;
  private final Random random;
  private final float[][] samples;
  private List<Integer> worn = List.of(0, 1, 2);

  private Face(List<Cue> cues, int rate, long seed) {
    this.cues = cues;
    this.rate = rate;
    random = new Random(seed);
    double end = cues.get(cues.size() - 1).end();
    samples = new float[ELECTRODES.size()][(int) (end * rate)];
    addMuscle(new double[] {1, 1, 1}, 0, end, 0.5);
    for (double time = 1; time < end - 1; time += random.nextDouble(2, 6)) {
      addWave(time, 0.35, 150);
    }
    cues.forEach(this::perform);
    for (int e = 0; e < samples.length; e++) {
      Filter slow = Filter.lowPass(1, rate, 2);
      change(e, 0, end, value -> value + slow.apply(6 * Math.sqrt(rate) * random.nextGaussian()));
    }
  }

  /** The live lesson. */
  static Face lesson(int rate) {
    return new Face(Protocol.cues(List.of("jaw"), List.of()), rate, 1);
  }

  /** Each label for {@code seconds}, between rests of three seconds. */
  static Face doing(int rate, double seconds, List<String> labels) {
    List<Cue> cues = new ArrayList<>(List.of(new Cue(0, 3, Epoch.REST)));
    for (String label : labels) {
      double onset = cues.get(cues.size() - 1).end();
      cues.add(new Cue(onset, seconds, label));
      cues.add(new Cue(onset + seconds, 3, Epoch.REST));
    }
    return new Face(cues, rate, 2);
  }

  List<Cue> cues(String label) {
    return cues.stream().filter(cue -> cue.names(label)).toList();
  }

  Face wearingOnly(int electrode) {
    worn = List.of(electrode);
    return this;
  }

  /** As an amplifier that passes nothing above this frequency would give it. */
  Face cutOffAt(double hertz) {
    for (int e = 0; e < samples.length; e++) {
      change(e, 0, Double.MAX_VALUE, Filter.lowPass(8, rate, hertz)::apply);
    }
    return this;
  }

  Face scaled(double gain) {
    for (int e = 0; e < samples.length; e++) {
      change(e, 0, Double.MAX_VALUE, value -> gain * value);
    }
    return this;
  }

  Face change(int electrode, double from, double to, DoubleUnaryOperator how) {
    float[] channel = samples[electrode];
    for (int i = (int) (from * rate); i < Math.min(channel.length, to * rate); i++) {
      channel[i] = (float) how.applyAsDouble(channel[i]);
    }
    return this;
  }

  /** Tenses the jaw, whatever the cue says. */
  Face clenching(double from, double to) {
    addMuscle(JAW, from, to, 8);
    return this;
  }

  Profile calibrate() {
    var calibration = new Calibration(new Montage(channels(worn), Map.of()), cues, List.of());
    List<Integer> positions = calibration.positions().stream().map(worn::get).toList();
    Profile profile = calibration.learn(segment(positions), List.of(block(positions))::iterator);
    return Profile.CODEC.decode(Profile.CODEC.encode(profile));
  }

  List<Gesture> detect(Profile profile) {
    List<Integer> positions = profile.labels().stream().map(ELECTRODES::indexOf).toList();
    List<Gesture> gestures = new ArrayList<>();
    new Analyzer(profile, segment(positions))
        .play(List.of(block(positions)).iterator(), frame -> gestures.addAll(frame.gestures()));
    return gestures;
  }

  /** The forehead's signal as a method gets it. The rate must be that of the wide tap. */
  Lesson rows() {
    double[][] rows = new double[2][samples[FOREHEAD].length / 2];
    for (int i = 0; i < 2 * rows[0].length; i++) {
      rows[i % 2][i / 2] = samples[FOREHEAD][i];
    }
    return new Lesson(List.of(rows), cues, List.of(ELECTRODES.get(FOREHEAD)));
  }

  private void perform(Cue cue) {
    double start = cue.onset() + REACTION_SECONDS;
    switch (cue.label()) {
      case Gesture.JAW_CLENCH -> addMuscle(JAW, start, cue.end(), random.nextDouble(7, 9));
      case Gesture.BROW_RAISE -> {
        addMuscle(BROWS, start, cue.end(), random.nextDouble(7, 9));
        addWave(start, 0.9, random.nextDouble(900, 1500));
      }
      case Cue.EVERYDAY -> {
        for (double time = start; time < cue.end() - 1; time += random.nextDouble(1, 2)) {
          addMuscle(JAW, time, time + 0.6, random.nextDouble(0.5, 1.8));
          addWave(time, 0.8, random.nextDouble(-300, 300));
        }
      }
      default -> {}
    }
  }

  private void addMuscle(double[] shares, double from, double to, double density) {
    for (int e = 0; e < samples.length; e++) {
      double size = shares[e] * density * Math.sqrt(rate);
      change(e, from, to, value -> value + size * random.nextGaussian());
    }
  }

  private void addWave(double from, double seconds, double microvolts) {
    int first = (int) (from * rate);
    for (int i = 0; i < seconds * rate && first + i < samples[0].length; i++) {
      double share = Math.pow(Math.sin(Math.PI * i / rate / seconds), 2);
      for (int e = 0; e < samples.length; e++) {
        samples[e][first + i] += (float) (SKIN[e] * microvolts * share);
      }
    }
  }

  private List<Channel> channels(List<Integer> positions) {
    return positions.stream()
        .map(at -> new Channel(ELECTRODES.get(at), Channel.MICROVOLTS, rate, -187_500, 187_500))
        .toList();
  }

  private Segment segment(List<Integer> positions) {
    return new Segment(0, channels(positions), Map.of(), null);
  }

  private SampleBlock block(List<Integer> positions) {
    return new SampleBlock(0, samples).select(positions);
  }
}
