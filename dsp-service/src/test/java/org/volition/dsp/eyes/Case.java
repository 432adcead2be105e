package org.volition.dsp.eyes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.signal.Channel;
import org.volition.contracts.signal.Cue;
import org.volition.contracts.signal.Segment;
import org.volition.dsp.detector.Lesson;
import org.volition.dsp.frontend.FrontEnd;
import org.volition.dsp.frontend.Probe;
import org.volition.dsp.frontend.Tap;
import org.volition.recordings.source.EdfSource;

/** One person's calibration and test, as the front end gives them to the detector. */
record Case(String set, String person, Lesson calibration, Lesson test) {
  /** Reads every folder of a set. Each has calibration.edf, test.edf and truth.tsv. */
  static List<Case> read(Path recordings, String set) throws IOException {
    List<Case> cases = new ArrayList<>();
    try (Stream<Path> folders = Files.list(recordings.resolve(set))) {
      for (Path folder : folders.sorted().toList()) {
        String person = set + "/" + folder.getFileName().toString().replaceFirst("(\\d+).*", "$1");
        Lesson test = lesson(folder.resolve("test.edf"));
        cases.add(
            new Case(
                set,
                person,
                lesson(folder.resolve("calibration.edf")),
                withCues(test, truth(folder.resolve("truth.tsv")))));
      }
    }
    return cases;
  }

  /** Calibrated on open eyes alone. */
  Case untested() {
    List<Cue> open = calibration.cuesNamed(Gesture.EYES_OPEN);
    return new Case(set, person, withCues(calibration, open), test);
  }

  /** Calibrated on its test, and tested on its calibration. */
  Case swapped() {
    return new Case(set, person, test, calibration);
  }

  /** With only the electrodes at these positions. */
  Case on(Integer... positions) {
    return new Case(
        set, person, calibration.select(List.of(positions)), test.select(List.of(positions)));
  }

  /** With its first electrode bad throughout the test. */
  Case railed() {
    List<double[]> rows = new ArrayList<>(test.rows());
    rows.set(0, Arrays.stream(rows.get(0)).map(value -> Double.NaN).toArray());
    return new Case(set, person, calibration, new Lesson(rows, test.cues(), test.electrodes()));
  }

  private static Lesson withCues(Lesson lesson, List<Cue> cues) {
    return new Lesson(lesson.rows(), cues, lesson.electrodes());
  }

  /** A test that has no labels is taken to have open eyes throughout. */
  private static List<Cue> truth(Path table) throws IOException {
    List<Cue> cues =
        Files.readAllLines(table).stream()
            .skip(1)
            .map(line -> line.split("\t"))
            .map(
                cells ->
                    new Cue(Double.parseDouble(cells[0]), Double.parseDouble(cells[1]), cells[2]))
            .toList();
    return cues.isEmpty() ? List.of(new Cue(0, 3600, Gesture.EYES_OPEN)) : cues;
  }

  private static Lesson lesson(Path file) {
    try (var source = new EdfSource(file)) {
      List<Channel> channels = source.channels();
      var frontEnd = new FrontEnd(new Segment(0, channels, Map.of(), null));
      var probe = new Probe(frontEnd.leads(), Tap.UNFILTERED);
      List<double[]> ticks = new ArrayList<>();
      source
          .read(IntStream.range(0, channels.size()).boxed().toList())
          .forEachRemaining(
              block -> frontEnd.accept(block, (tick, index) -> ticks.add(probe.read().clone())));
      return new Lesson(
          IntStream.range(0, channels.size())
              .mapToObj(at -> ticks.stream().mapToDouble(tick -> tick[at]).toArray())
              .toList(),
          source.cues(),
          channels.stream().map(Channel::label).toList());
    }
  }
}
