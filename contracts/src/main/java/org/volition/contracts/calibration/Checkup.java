package org.volition.contracts.calibration;

import static org.volition.contracts.BadInputException.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.volition.contracts.catalog.Catalog;
import org.volition.contracts.catalog.FamilyEntry;
import org.volition.contracts.catalog.LessonPlan;
import org.volition.contracts.catalog.LessonPlan.PlannedCue;
import org.volition.contracts.catalog.TrialPlan;
import org.volition.contracts.signal.Cue;

/** The cues of a check: some quiet, and then each gesture as often as there is time for. */
public final class Checkup {
  public static final int MAX_SECONDS = 30;

  private static final int LEAD_IN_SECONDS = 1;
  private static final int MIN_QUIET_SECONDS = 4;
  private static final int MAX_QUIET_SECONDS = 10;
  private static final int MAX_PAUSE_SECONDS = 3;
  private static final int MAX_ROUNDS = 6;

  private Checkup() {}

  /**
   * Plans a check.
   *
   * @param gestures those to check, the most important first. The families of the last are left out
   *     if one round of each takes too long.
   */
  public static List<Cue> cues(List<String> gestures) {
    Catalog catalog = Catalog.current();
    List<LessonPlan> plans =
        gestures.stream()
            .flatMap(gesture -> catalog.teacherOf(gesture).stream())
            .distinct()
            .flatMap(family -> planOf(family, gestures, catalog).stream())
            .toList();
    double spare = MAX_SECONDS - LEAD_IN_SECONDS - MIN_QUIET_SECONDS;
    List<PlannedCue> trials = new ArrayList<>();
    for (int round = 0; round < MAX_ROUNDS; round++) {
      for (LessonPlan plan : plans) {
        if (Schedule.secondsOf(plan.round()) <= spare) {
          spare -= Schedule.secondsOf(plan.round());
          trials.addAll(plan.round());
        }
      }
    }
    require(!trials.isEmpty(), "the profile has no usable gesture to check; calibrate again");
    String quiet =
        plans.stream()
            .flatMap(plan -> plan.opening().stream())
            .map(PlannedCue::label)
            .findFirst()
            .orElse(Cue.UNSCORED);
    return new Schedule()
        .add(Cue.UNSCORED, LEAD_IN_SECONDS)
        .add(quiet, Math.min(MAX_QUIET_SECONDS, MIN_QUIET_SECONDS + spare))
        .add(trials)
        .cues();
  }

  /** A family's trial, with only the wanted gestures in its round and only quiet in its opening. */
  private static Optional<LessonPlan> planOf(
      FamilyEntry family, List<String> wanted, Catalog catalog) {
    TrialPlan trial = family.trial();
    if (trial == null) {
      return Optional.empty();
    }
    Predicate<PlannedCue> isQuiet =
        cue -> !cue.label().equals(Cue.EVERYDAY) && !catalog.gestures().containsKey(cue.label());
    List<PlannedCue> round = new ArrayList<>();
    boolean mayPause = false;
    for (PlannedCue cue : trial.cues().round()) {
      if (family.has(cue.label()) && wanted.contains(cue.label())) {
        round.add(cue);
        mayPause = true;
      } else if (mayPause && isQuiet.test(cue)) {
        round.add(new PlannedCue(cue.label(), Math.min(cue.seconds(), MAX_PAUSE_SECONDS)));
        mayPause = false;
      }
    }
    return Optional.of(
        LessonPlan.of(trial.cues().opening().stream().filter(isQuiet).toList(), 1, round));
  }
}
