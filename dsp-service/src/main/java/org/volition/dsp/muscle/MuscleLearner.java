package org.volition.dsp.muscle;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volition.dsp.detector.Lesson;
import org.volition.dsp.muscle.MuscleModel.Sign;
import org.volition.dsp.muscle.MuscleModel.View;

/**
 * Learns a {@link MuscleModel}. It does not ask which gesture is wanted, so the detectors of both
 * get the same model from one lesson.
 */
final class MuscleLearner {
  // A gesture must reach this share of its typical level, and come within this distance of it.
  private static final double ON_SHARE = 0.45;
  private static final double ON_BELOW = Math.log(5);

  // It ends below this share of its sustained level, or this far below it.
  private static final double OFF_SHARE = 0.4;
  private static final double OFF_BELOW = Math.log(4);

  /** A clear electrode suffices if it finds this share of the cues, and adds no false gesture. */
  private static final double SUFFICIENT_SHARE = 0.9;

  private final Lesson lesson;
  private final Timetable times;
  private final List<Powers> powers;
  private final double[][] floors;
  private final List<Tension> tensions;

  MuscleLearner(Lesson lesson) {
    this.lesson = lesson;
    times = new Timetable(lesson);
    powers = Powers.ofEach(lesson);
    floors =
        powers.stream()
            .map(each -> Tension.floorsOf(Tension.restOf(each, times)))
            .toArray(double[][]::new);
    tensions =
        Stream.of(Effort.values())
            .flatMap(effort -> Tension.of(effort, powers, times).stream())
            .toList();
  }

  /** Absent if none of the gesture's cues had good signal. */
  Optional<Tension> tensionOf(Effort effort) {
    return tensions.stream().filter(tension -> tension.effort() == effort).findFirst();
  }

  /** Learns the gestures that show. There must be one. */
  MuscleModel learn() {
    int all = (1 << powers.size()) - 1;
    View whole = view(all, tensions.stream().filter(Tension::shows).toList());
    List<View> views = new ArrayList<>(List.of(whole));
    if (powers.size() > 1) {
      List<Rehearsal> best = rehearse(whole, whole);
      for (int e = 0; e < powers.size(); e++) {
        alone(e, whole)
            .map(
                view ->
                    isClear(view) && suffices(rehearse(whole, view), best, whole)
                        ? view
                        : witness(view))
            .ifPresent(views::add);
      }
    }
    return new MuscleModel(1, floors, views);
  }

  /** The view of one electrode, if every gesture shows on it. */
  private Optional<View> alone(int electrode, View whole) {
    List<Tension> own =
        whole.signs().stream()
            .flatMap(
                sign -> Tension.of(sign.effort(), List.of(powers.get(electrode)), times).stream())
            .filter(Tension::shows)
            .toList();
    return own.size() == whole.signs().size()
        ? Optional.of(view(1 << electrode, own))
        : Optional.empty();
  }

  private static boolean isClear(View view) {
    return view.signs().stream().allMatch(sign -> sign.typical() > Tension.CLEAR);
  }

  /**
   * A view that only confirms that the muscle is tense. It is the less reliable, so it asks less.
   */
  private static View witness(View view) {
    return new View(
        view.electrodes(),
        false,
        view.signs().stream()
            .map(
                it ->
                    new Sign(
                        it.effort(),
                        it.bands(),
                        it.typical(),
                        it.on() / 2,
                        it.holdBands(),
                        it.off() / 2,
                        it.weights()))
            .toList());
  }

  private boolean suffices(List<Rehearsal> alone, List<Rehearsal> best, View whole) {
    return IntStream.range(0, alone.size())
        .allMatch(
            s ->
                alone.get(s).mistaken().size() <= best.get(s).mistaken().size()
                    && alone.get(s).found()
                        >= SUFFICIENT_SHARE * times.cues(whole.signs().get(s).effort()).size());
  }

  /** How each gesture fares with only a view's electrodes. */
  private List<Rehearsal> rehearse(View whole, View view) {
    MuscleModel model = new MuscleModel(1, floors, Stream.of(whole, view).distinct().toList());
    return model.efforts().stream()
        .map(
            effort ->
                Rehearsal.of(new MuscleDetector(model, effort), effort, lesson, view.electrodes()))
        .toList();
  }

  private View view(int electrodes, List<Tension> shown) {
    List<Integer> read =
        IntStream.range(0, powers.size()).filter(e -> (electrodes >> e & 1) != 0).boxed().toList();
    List<Powers> own = read.stream().map(powers::get).toList();
    double[][] weights =
        Logistic.fit(Examples.of(shown, own, read.stream().map(e -> floors[e]).toList(), times));
    return new View(
        electrodes,
        true,
        IntStream.range(0, shown.size())
            .mapToObj(s -> sign(shown.get(s), own, weights[s]))
            .toList());
  }

  private Sign sign(Tension tension, List<Powers> electrodes, double[] weights) {
    double typical = tension.typical();
    Tension hold = tension.nimble(electrodes, times);
    double sustained = hold.sustained(times);
    return new Sign(
        tension.effort(),
        tension.bands(),
        typical,
        Math.max(ON_SHARE * typical, typical - ON_BELOW),
        hold.bands(),
        Math.max(OFF_SHARE * sustained, sustained - OFF_BELOW),
        weights);
  }
}
