package org.volition.dsp.muscle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volition.dsp.detector.Lesson;
import org.volition.dsp.detector.Numbers;

/** Picks the electrodes on which the gestures stand furthest above all else that the person did. */
final class ElectrodeChoice {
  /** An electrode of this name was placed or mapped for the purpose, and is the one to use. */
  private static final String DEDICATED = "EMG";

  /** An electrode must have been good for this share of the time that the best one was. */
  private static final double GOOD_SHARE = 0.85;

  /** The loudest other moments are those above this percentile. */
  private static final double LOUD_PERCENT = 99;

  /** An electrode, and by how much a gesture stands out on it. */
  private record Merit(int electrode, Effort effort, double good, double contrast) {}

  private ElectrodeChoice() {}

  /** The best electrode for the clench, and then the best other one for the brow. */
  static List<Integer> of(Lesson lesson) {
    Timetable times = new Timetable(lesson);
    List<Merit> shown =
        IntStream.range(0, lesson.rows().size() / 2)
            .boxed()
            .flatMap(electrode -> merits(lesson, electrode, times))
            .toList();
    double enough = GOOD_SHARE * shown.stream().mapToDouble(Merit::good).max().orElse(0);
    List<Integer> chosen = new ArrayList<>();
    int dedicated = lesson.electrodes().indexOf(DEDICATED);
    List<Effort> served =
        shown.stream()
            .filter(merit -> merit.electrode() == dedicated && merit.good() >= enough)
            .map(Merit::effort)
            .toList();
    if (!served.isEmpty()) {
      chosen.add(dedicated);
    }
    for (Effort wanted : Effort.values()) {
      shown.stream()
          .filter(
              merit -> served.isEmpty() || (merit.effort() == wanted && !served.contains(wanted)))
          .filter(merit -> merit.good() >= enough && !chosen.contains(merit.electrode()))
          .max(
              Comparator.comparing((Merit merit) -> merit.effort() == wanted)
                  .thenComparingDouble(Merit::contrast))
          .ifPresent(merit -> chosen.add(merit.electrode()));
    }
    // If nothing showed, learning from the soundest electrode gives the reason.
    return chosen.isEmpty() ? List.of(soundest(lesson)) : chosen;
  }

  private static Stream<Merit> merits(Lesson lesson, int electrode, Timetable times) {
    Powers powers = new Powers(lesson, electrode);
    return Stream.of(Effort.values())
        .flatMap(effort -> Tension.of(effort, List.of(powers), times).stream())
        .filter(Tension::shows)
        .map(
            tension -> {
              double[] others =
                  Timetable.finite(times.neither().stream(), at -> tension.level()[at]);
              // Standing above rest and standing above the loudest other moments count alike.
              double contrast = tension.typical() - Numbers.percentile(others, LOUD_PERCENT) / 2;
              return new Merit(electrode, tension.effort(), powers.goodShare(), contrast);
            });
  }

  private static int soundest(Lesson lesson) {
    return IntStream.range(0, lesson.rows().size() / 2)
        .boxed()
        .max(
            Comparator.comparingLong(
                e -> Arrays.stream(lesson.rows().get(2 * e)).filter(Double::isFinite).count()))
        .orElseThrow();
  }
}
