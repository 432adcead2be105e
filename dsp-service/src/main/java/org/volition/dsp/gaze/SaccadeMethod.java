package org.volition.dsp.gaze;

import static org.volition.contracts.BadInputException.require;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.signal.Cue;
import org.volition.dsp.detector.Detector;
import org.volition.dsp.detector.Lesson;
import org.volition.dsp.detector.Method;
import org.volition.dsp.detector.Numbers;
import org.volition.dsp.frontend.Tap;
import org.volition.dsp.gaze.SaccadeModel.Direction;

/** The default method, as far as calibration goes; {@link SaccadeDetector} runs it. */
final class SaccadeMethod implements Method<SaccadeModel> {
  private static final int MIN_EXAMPLES = 2;
  private static final double MIN_SIZE_OVER_NOISE = 3;
  private static final double MAX_HOLD_SECONDS = 4;

  /** No blink lasts longer; it is what separates one from a glance up when none was cued. */
  private static final double BLINK_SECONDS = 0.35;

  /** A going out and a coming back, within a cue. */
  private record Example(Cue cue, Step out, Step back) {
    double hold() {
      return back.time() - out.time();
    }

    double size() {
      return Math.min(out.size(), back.size());
    }
  }

  @Override
  public String id() {
    return "saccade-pair";
  }

  @Override
  public int maxElectrodes() {
    return 6;
  }

  @Override
  public Tap tap() {
    return Tap.UNFILTERED;
  }

  @Override
  public Class<SaccadeModel> parameterType() {
    return SaccadeModel.class;
  }

  @Override
  public Learned<SaccadeModel> learn(Lesson lesson) {
    StepFinder finder = new StepFinder(0);
    List<Step> steps = new ArrayList<>();
    lesson.play(
        (values, time) -> Optional.ofNullable(finder.accept(values, time)).ifPresent(steps::add),
        finder::restart);
    double noise = Numbers.median(steps, Step::size);
    steps.removeIf(step -> step.size() < MIN_SIZE_OVER_NOISE * noise);
    Map<String, List<Example>> examples = new LinkedHashMap<>();
    for (String look : Gesture.LOOKS) {
      List<Example> own = examples(lesson.cuesNamed(look), steps, BLINK_SECONDS, MAX_HOLD_SECONDS);
      if (own.size() >= MIN_EXAMPLES) {
        examples.put(look, own);
      }
    }
    require(
        !examples.isEmpty(),
        "calibration needs "
            + MIN_EXAMPLES
            + " cued glances of a direction, each out and back, in good signal");
    List<Cue> blinks =
        Stream.of(Gesture.BLINK, Gesture.DOUBLE_BLINK, Gesture.TRIPLE_BLINK)
            .flatMap(label -> lesson.cuesNamed(label).stream())
            .toList();
    List<Direction> directions = new ArrayList<>();
    examples.forEach((look, own) -> directions.add(direction(look, own)));
    return Learned.of(
        new SaccadeModel(
            directions, blink(examples(blinks, steps, 0.01, BLINK_SECONDS), examples)));
  }

  @Override
  public Detector start(SaccadeModel model, int electrodes) {
    return new SaccadeDetector(model);
  }

  /**
   * The largest pair of steps in each cue. One briefer than {@code hold} counts for less, as it may
   * be a stray blink.
   */
  private static List<Example> examples(
      List<Cue> cues, List<Step> steps, double hold, double maxHold) {
    List<Example> examples = new ArrayList<>();
    for (Cue cue : cues) {
      List<Step> own =
          steps.stream()
              .filter(step -> cue.contains(step.time()))
              .sorted(Comparator.comparingDouble(Step::size).reversed())
              .limit(12)
              .toList();
      own.stream()
          .flatMap(
              out -> own.stream().filter(out::isUndoneBy).map(back -> new Example(cue, out, back)))
          .filter(pair -> pair.hold() > 0 && pair.hold() < maxHold)
          .max(
              Comparator.comparingDouble(
                  pair -> pair.size() * pair.size() * Math.min(pair.hold(), hold)))
          .ifPresent(examples::add);
    }
    return examples;
  }

  private static Direction direction(String gesture, List<Example> own) {
    DoubleSummaryStatistics sizes =
        own.stream().collect(Collectors.groupingBy(each -> each.cue().degrees())).values().stream()
            .mapToDouble(angle -> Numbers.median(angle, Example::size))
            .summaryStatistics();
    double hold = Numbers.median(own, Example::hold);
    return new Direction(
        gesture,
        Numbers.median(own, each -> each.out().x()),
        Numbers.median(own, each -> each.out().y()),
        0.55 * sizes.getMin(),
        2.2 * sizes.getMax(),
        0.35 * hold,
        Math.max(0.6, 2.2 * hold),
        Angles.fit(
            own.stream().map(Example::cue).toList(), own.stream().map(Example::size).toList()));
  }

  /** A blink goes the way of a glance up, and only its brevity tells the two apart. */
  private static @Nullable Direction blink(
      List<Example> blinks, Map<String, List<Example>> glances) {
    List<Example> up = glances.getOrDefault(Gesture.LOOK_UP, List.of());
    double upHold =
        up.isEmpty() ? Double.POSITIVE_INFINITY : Numbers.percentile(up, Example::hold, 20);
    List<Example> alike =
        blinks.size() >= MIN_EXAMPLES
            ? blinks
            : up.isEmpty() ? glances.getOrDefault(Gesture.LOOK_DOWN, List.of()) : up;
    if (alike.isEmpty()) {
      return null;
    }
    Direction way = direction(Gesture.BLINK, alike);
    int sign = alike.get(0).cue().names(Gesture.LOOK_DOWN) ? -1 : 1;
    double boundary =
        blinks.size() >= MIN_EXAMPLES
            ? Math.sqrt(Numbers.percentile(blinks, Example::hold, 70) * upHold)
            : 0.7 * upHold;
    return new Direction(
        Gesture.BLINK,
        sign * way.x(),
        sign * way.y(),
        way.minSize(),
        way.maxSize(),
        0,
        Math.min(boundary, 1.5 * BLINK_SECONDS),
        null);
  }
}
