package org.volition.simulator.person;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.volition.contracts.frame.Frame;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.session.Profile;
import org.volition.contracts.signal.Montage;
import org.volition.contracts.signal.SampleBlock;
import org.volition.contracts.source.Selection;
import org.volition.contracts.source.Source;
import org.volition.dsp.analysis.Analyzer;
import org.volition.dsp.analysis.Calibration;
import org.volition.dsp.analysis.Score;
import org.volition.dsp.analysis.Scoring;

/** A synthetic recording, which a test can spoil, calibrate on and detect in. */
record Recording(Source source, float[][] samples) {
  static Recording of(String script) {
    Source source = new SyntheticSource(Script.parse(script));
    int count = source.channels().size();
    float[][] samples =
        new float[count][(int) (source.duration().orElseThrow() * source.channels().get(0).rate())];
    source
        .read(IntStream.range(0, count).boxed().toList())
        .forEachRemaining(
            block -> {
              for (int c = 0; c < count; c++) {
                System.arraycopy(
                    block.channels()[c], 0, samples[c], (int) block.firstIndex(), block.length());
              }
            });
    return new Recording(source, samples);
  }

  /** Changes every channel between two times. */
  Recording change(double from, double to, DoubleUnaryOperator change) {
    double rate = source.channels().get(0).rate();
    for (float[] channel : samples) {
      for (int i = (int) (from * rate); i < Math.min(channel.length, to * rate); i++) {
        channel[i] = (float) change.applyAsDouble(channel[i]);
      }
    }
    return this;
  }

  Profile calibrate(String... methods) {
    var montage = new Montage(source.channels(), Map.of());
    var calibration = new Calibration(montage, source.cues(), List.of(methods));
    var selection = Selection.of(source, calibration.positions());
    Profile profile = calibration.learn(selection.segment(0), List.of(block(selection))::iterator);
    return Profile.CODEC.decode(Profile.CODEC.encode(profile));
  }

  List<Frame> frames(Profile profile, int chunkSamples) {
    var selection = Selection.of(source, profile, Map.of());
    var analyzer = new Analyzer(profile, selection.segment(0));
    List<Frame> frames = new ArrayList<>();
    block(selection)
        .split(chunkSamples)
        .forEach(chunk -> frames.addAll(analyzer.accept(chunk, Instant.EPOCH)));
    frames.add(analyzer.end(Instant.EPOCH));
    return frames;
  }

  List<Gesture> detect(Profile profile) {
    return frames(profile, 1000).stream().flatMap(frame -> frame.gestures().stream()).toList();
  }

  /** What a dsp instance finds that gets the signal only from a time on. */
  List<Gesture> detectFrom(double seconds, Profile profile) {
    var selection = Selection.of(source, profile, Map.of());
    var analyzer = new Analyzer(profile, selection.segment(0));
    return block(selection).split(10).stream()
        .filter(chunk -> chunk.firstIndex() >= seconds * selection.segment(0).rate())
        .flatMap(chunk -> analyzer.accept(chunk, Instant.EPOCH).stream())
        .flatMap(frame -> frame.gestures().stream())
        .toList();
  }

  Score score(Profile profile) {
    return scores(profile).get(0);
  }

  List<Score> scores(Profile profile) {
    var scoring = new Scoring(source.cues(), source.duration().orElseThrow());
    frames(profile, 1000).forEach(scoring::accept);
    return scoring.of(profile.detectors());
  }

  private SampleBlock block(Selection selection) {
    return new SampleBlock(
        0, selection.positions().stream().map(at -> samples[at]).toArray(float[][]::new));
  }
}
