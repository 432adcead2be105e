package org.volition.dsp.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.session.Profile;
import org.volition.contracts.signal.Cue;
import org.volition.dsp.detector.Family;
import org.volition.dsp.detector.Findings;

/**
 * Estimates how detectors will do on signal that they have not learned from. The cues of each label
 * are dealt into folds. For each fold, all detectors are learned from the other cues and run
 * together, and only the time of that fold's cues is scored.
 */
final class CrossValidation {
  static final int FOLDS = 4;

  /** A longer cue of a lasting state, such as rest, is cut into one piece for each fold. */
  private static final double LONG_SECONDS = 20;

  /** A cue, and the time that goes with it: until the next begins. */
  private record Dealt(Cue cue, int fold, double from, double until) {}

  private final CalibrationReplay replay;
  private final List<Dealt> dealt = new ArrayList<>();

  CrossValidation(CalibrationReplay replay, List<Cue> cues) {
    this.replay = replay;

    List<Cue> pieces =
        cues.stream()
            .filter(cue -> cue.onset() < replay.seconds())
            .flatMap(this::pieces)
            .sorted(Comparator.comparingDouble(Cue::onset))
            .toList();
    Map<String, Integer> seen = new HashMap<>();
    for (int i = 0; i < pieces.size(); i++) {
      Cue cue = pieces.get(i);
      double next = i + 1 < pieces.size() ? pieces.get(i + 1).onset() : replay.seconds();
      dealt.add(
          new Dealt(cue, seen.merge(cue.label(), 1, Integer::sum) % FOLDS, cue.onset(), next));
    }
  }

  /**
   * The tally of each gesture and state, at each of some steps of sensitivity.
   *
   * @param teacher gives the detectors that can be learned from some cues
   */
  Map<Integer, Map<String, Tally>> run(
      Function<List<Cue>, List<Profile.Detector>> teacher, List<Integer> steps) {
    List<List<Dealt>> scored = new ArrayList<>();
    List<CalibrationReplay.Run> runs = new ArrayList<>();
    for (int fold = 0; fold < FOLDS; fold++) {
      List<Dealt> own = cuesOf(fold);
      if (secondsOf(own) > 0) {
        List<Profile.Detector> detectors = teacher.apply(cuesWithout(fold));
        for (int step : steps) {
          scored.add(own);
          runs.add(new CalibrationReplay.Run(detectors, step));
        }
      }
    }
    Map<Integer, Map<String, Tally>> tallies = new TreeMap<>();
    List<Findings> findings = replay.play(runs);
    for (int i = 0; i < runs.size(); i++) {
      score(
          runs.get(i).detectors(),
          findings.get(i),
          scored.get(i),
          tallies.computeIfAbsent(runs.get(i).step(), step -> new HashMap<>()));
    }
    return tallies;
  }

  private void score(
      List<Profile.Detector> detectors,
      Findings findings,
      List<Dealt> own,
      Map<String, Tally> tallies) {
    List<Family> families = detectors.stream().map(each -> Families.named(each.family())).toList();
    Scoring scoring = new Scoring(own.stream().map(Dealt::cue).toList(), replay.seconds());
    scoring.accept(
        new Findings(
            findings.gestures().stream()
                .filter(gesture -> belongs(gesture, own, families))
                .toList(),
            findings.epochs()));
    for (Family family : families) {
      for (String type : family.scored()) {
        tallies.merge(type, scoring.tally(family, type, secondsOf(own)), Tally::plus);
      }
    }
  }

  private static boolean belongs(Gesture gesture, List<Dealt> own, List<Family> families) {
    double time =
        families.stream()
            .filter(family -> family.scored().contains(gesture.type()))
            .findFirst()
            .map(family -> family.momentOf(gesture))
            .orElse(gesture.time());
    return own.stream().anyMatch(each -> time >= each.from() && time < each.until());
  }

  private List<Dealt> cuesOf(int fold) {
    return dealt.stream().filter(each -> each.fold() == fold).toList();
  }

  /** All the cues, with those of one fold hidden. */
  private List<Cue> cuesWithout(int fold) {
    return dealt.stream().map(each -> each.fold() == fold ? hidden(each) : each.cue()).toList();
  }

  private static double secondsOf(List<Dealt> some) {
    return some.stream().mapToDouble(each -> each.until() - each.from()).sum();
  }

  private static Cue hidden(Dealt each) {
    return new Cue(each.cue().onset(), each.cue().duration(), Cue.UNSCORED);
  }

  private Stream<Cue> pieces(Cue cue) {
    double seconds = Math.min(cue.end(), replay.seconds()) - cue.onset();
    Stream<String> lasting =
        Stream.concat(
            Stream.of(Cue.EVERYDAY),
            Families.all().stream().flatMap(family -> family.backgrounds().stream()));
    int count = seconds > LONG_SECONDS && lasting.anyMatch(cue::names) ? FOLDS : 1;
    return IntStream.range(0, count)
        .mapToObj(i -> new Cue(cue.onset() + i * seconds / count, seconds / count, cue.label()));
  }
}
