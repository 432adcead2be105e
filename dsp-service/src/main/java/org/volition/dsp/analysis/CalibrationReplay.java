package org.volition.dsp.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.frame.Trace;
import org.volition.contracts.session.Profile;
import org.volition.contracts.signal.Cue;
import org.volition.contracts.signal.SampleBlock;
import org.volition.contracts.signal.Segment;
import org.volition.dsp.detector.Findings;
import org.volition.dsp.detector.Lesson;
import org.volition.dsp.feature.Km2oModel;
import org.volition.dsp.frontend.FrontEnd;
import org.volition.dsp.frontend.Lead;
import org.volition.dsp.frontend.Probe;
import org.volition.dsp.frontend.Tap;

/** A calibration's recording, which can be played to the front end or to trial detectors. */
final class CalibrationReplay {
  private final Segment segment;
  private final List<String> electrodes;
  private final Supplier<Iterator<SampleBlock>> recording;
  private final double seconds;
  private final List<double[]> eeg = new ArrayList<>();

  /** Replays only the first {@code seconds} of the recording. */
  CalibrationReplay(
      Segment segment,
      List<String> electrodes,
      Supplier<Iterator<SampleBlock>> recording,
      double seconds) {
    this.segment = segment;
    this.electrodes = electrodes;
    this.recording = recording;
    this.seconds = seconds;
  }

  double seconds() {
    return seconds;
  }

  String labelOf(String electrode) {
    return segment.channels().get(electrodes.indexOf(electrode)).label();
  }

  /** The signal as each plan's detector would get it, in the rows of a {@link Lesson}. */
  Map<Plan, List<double[]>> rowsOf(List<Plan> plans) {
    FrontEnd frontEnd = new FrontEnd(segment);
    Map<Probe, List<double[]>> readers = new LinkedHashMap<>();
    Map<Plan, List<double[]>> rows = new HashMap<>();
    for (Plan plan : plans) {
      List<Lead> leads =
          plan.electrodes().stream().map(electrodes::indexOf).map(frontEnd.leads()::get).toList();
      List<List<Lead>> goodTogether =
          plan.chooses() ? leads.stream().map(List::of).toList() : List.of(leads);
      rows.put(
          plan,
          goodTogether.stream()
              .flatMap(group -> attach(new Probe(group, plan.method().tap()), readers).stream())
              .toList());
    }
    frontEnd
        .leads()
        .forEach(lead -> eeg.addAll(attach(new Probe(List.of(lead), Tap.EEG), readers)));
    blocks()
        .forEachRemaining(
            block ->
                frontEnd.accept(
                    block,
                    (tick, index) -> readers.forEach((reader, own) -> note(reader, own, tick))));
    return rows;
  }

  /**
   * Fits the KM2O model to an electrode's signal with the eyes open, or to all of its signal if
   * open eyes were not cued. Call {@link #rowsOf} first.
   */
  Km2oModel baseline(String electrode, List<Cue> cues) {
    List<double[]> row = List.of(eeg.get(electrodes.indexOf(electrode)));
    List<double[][]> resting = new Lesson(row, cues).stretches(Gesture.EYES_OPEN, 1);
    if (Lesson.seconds(resting) < 1) {
      resting =
          new Lesson(row, List.of(new Cue(0, seconds, Gesture.EYES_OPEN)))
              .stretches(Gesture.EYES_OPEN, 0);
    }
    return Km2oModel.fit(resting.stream().map(stretch -> stretch[0]).toList(), Km2oModel.ORDER);
  }

  /** Some detectors, to be run together at one step of sensitivity. */
  record Run(List<Profile.Detector> detectors, int step) {}

  /** What each run finds. They share one pass through the front end. */
  List<Findings> play(List<Run> runs) {
    FrontEnd frontEnd = new FrontEnd(segment);
    List<Ensemble> ensembles = new ArrayList<>();
    for (Run run : runs) {
      var ensemble = new Ensemble(run.detectors(), electrodes, frontEnd.leads(), segment.rate());
      ensemble.forEach(detector -> detector.setSensitivity(run.step()));
      ensembles.add(ensemble);
    }
    List<Findings> findings = Stream.generate(Findings::none).limit(runs.size()).toList();
    FrontEnd.Listener listener =
        (tick, index) -> {
          for (int i = 0; i < ensembles.size(); i++) {
            ensembles.get(i).tick(index / segment.rate(), findings.get(i));
          }
        };
    blocks().forEachRemaining(block -> frontEnd.accept(block, listener));
    return findings;
  }

  private List<double[]> attach(Probe reader, Map<Probe, List<double[]>> readers) {
    List<double[]> rows =
        Stream.generate(() -> new double[(int) (seconds * Trace.RATE)])
            .limit(reader.read().length)
            .toList();
    rows.forEach(row -> Arrays.fill(row, Double.NaN));
    readers.put(reader, rows);
    return rows;
  }

  private static void note(Probe reader, List<double[]> rows, long tick) {
    if (tick < rows.get(0).length && reader.isUsable()) {
      double[] values = reader.read();
      for (int row = 0; row < values.length; row++) {
        rows.get(row)[(int) tick] = values[row];
      }
    }
  }

  private Iterator<SampleBlock> blocks() {
    return StreamSupport.stream(
            Spliterators.spliteratorUnknownSize(recording.get(), Spliterator.ORDERED), false)
        .takeWhile(block -> block.firstIndex() < seconds * segment.rate())
        .iterator();
  }
}
