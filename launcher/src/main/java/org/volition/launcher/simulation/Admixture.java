package org.volition.launcher.simulation;

import static org.volition.contracts.BadInputException.require;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.signal.Cue;
import org.volition.contracts.source.Source;
import org.volition.launcher.input.CuesOption;
import org.volition.launcher.input.SourceArgument;
import org.volition.simulator.person.RecordedFace;
import org.volition.simulator.person.RecordedLids;
import picocli.CommandLine.Option;

/** The options that mix real recordings into a synthetic person's signal. */
final class Admixture {
  private static final int MAX_BLINK_FILES = 64;

  @Option(
      names = "--blinks",
      paramLabel = "FILE",
      description =
          "A recording of real natural blinking, to mix in. Given more than once, the first is for"
              + " the calibration, and the others are played in turn.")
  private List<String> blinks = new ArrayList<>();

  @Option(
      names = "--everyday",
      paramLabel = "FILE",
      description =
          "A forehead recording with cues of everyday movement, to mix in while resting. Give two"
              + " of one person: the first is for the calibration, which also takes its clenches"
              + " and raised brows. --cues is for the second.")
  private List<String> everyday = new ArrayList<>();

  /** What is mixed in during the calibration, and then during use. */
  record Signals(
      @Nullable DoubleUnaryOperator taughtLids,
      @Nullable RecordedFace taughtFace,
      @Nullable DoubleUnaryOperator lids,
      @Nullable RecordedFace face) {}

  boolean hasEveryday() {
    return !everyday.isEmpty();
  }

  Signals read(CuesOption cues, PrintWriter err) {
    require(
        blinks.size() <= MAX_BLINK_FILES, "--blinks takes at most " + MAX_BLINK_FILES + " files");
    require(
        everyday.isEmpty() || (everyday.size() == 2 && !everyday.get(0).equals(everyday.get(1))),
        "give --everyday twice, with two different recordings: movements that calibration has seen"
            + " would flatter the detectors");
    List<RecordedLids> people =
        blinks.stream()
            .map(file -> SourceArgument.use(file, null, err, RecordedLids::new))
            .toList();
    return new Signals(
        people.isEmpty() ? null : people.get(0),
        hasEveryday() ? face(everyday.get(0), Source::cues, err) : null,
        people.isEmpty()
            ? null
            : RecordedLids.inTurn(people.subList(Math.min(1, people.size() - 1), people.size())),
        hasEveryday() ? face(everyday.get(1), cues.read(), err) : null);
  }

  private static RecordedFace face(
      String file, Function<Source, List<Cue>> cuesOf, PrintWriter err) {
    return SourceArgument.use(
        file, null, err, source -> new RecordedFace(source, cuesOf.apply(source)));
  }
}
