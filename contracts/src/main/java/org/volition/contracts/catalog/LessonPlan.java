package org.volition.contracts.catalog;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * A family's lesson: the cues that a live calibration gives for it.
 *
 * @param opening the cues that are given once, at the start
 * @param round the cues that are repeated after those
 * @param rounds how many times they are repeated
 * @param angled whether a round is cued for each angle that is asked for. With several angles there
 *     are half as many rounds.
 */
public record LessonPlan(
    List<PlannedCue> opening, List<PlannedCue> round, int rounds, boolean angled) {
  /**
   * A cue that has no onset yet.
   *
   * @param label what the person is to do
   * @param seconds how long they do it for
   */
  public record PlannedCue(String label, double seconds) {}

  public static LessonPlan of(List<PlannedCue> opening, int rounds, List<PlannedCue> round) {
    return new LessonPlan(opening, round, rounds, false);
  }

  /** Cues of one length. */
  public static List<PlannedCue> each(double seconds, String... labels) {
    return Stream.of(labels).map(label -> new PlannedCue(label, seconds)).toList();
  }

  /**
   * A shorter lesson of the same cues. Those of the opening last a third as long, and at most 10 s.
   * Those of the round last half as long, but are not cut below 3 s.
   */
  public LessonPlan shortened() {
    return of(
        opening.stream().map(cue -> cut(cue, Math.min(10, Math.rint(cue.seconds() / 3)))).toList(),
        rounds,
        round.stream().map(cue -> cut(cue, cue.seconds() / 2)).toList());
  }

  private static PlannedCue cut(PlannedCue cue, double seconds) {
    return new PlannedCue(cue.label(), Math.min(cue.seconds(), Math.max(3, seconds)));
  }

  /** All its cues, in order. */
  public List<PlannedCue> cues(List<Integer> angles) {
    List<PlannedCue> one =
        !angled || angles.isEmpty()
            ? round
            : angles.stream()
                .flatMap(
                    angle ->
                        round.stream()
                            .map(cue -> new PlannedCue(cue.label() + "-" + angle, cue.seconds())))
                .toList();
    int count = angled && angles.size() > 1 ? rounds / 2 : rounds;
    return Stream.concat(
            opening.stream(), Collections.nCopies(count, one).stream().flatMap(List::stream))
        .toList();
  }
}
