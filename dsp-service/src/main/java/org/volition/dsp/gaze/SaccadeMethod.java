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

/** Calibrates the default method for glances. {@link SaccadeDetector} does the detecting. */
final class SaccadeMethod implements Method<SaccadeModel> {
  private static final int MIN_EXAMPLES = 2;
  private static final double MIN_SIZE_OVER_NOISE = 3;
  private static final double MAX_DWELL_SECONDS = 4;

  /** No blink lasts longer. A cued glance that is briefer counts for less as an example. */
  private static final double BLINK_SECONDS = 0.35;

  /** The two edges of one cued glance: the eyes going out, and coming back. */
  private record Example(Cue cue, Edge out, Edge back) {
    double dwell() {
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
    EdgeFinder finder = new EdgeFinder(0);
    List<Edge> edges = new ArrayList<>();
    lesson.play(
        (values, time) -> Optional.ofNullable(finder.accept(values, time)).ifPresent(edges::add),
        finder::restart);
    double noise = Numbers.median(edges, Edge::size);
    edges.removeIf(edge -> edge.size() < MIN_SIZE_OVER_NOISE * noise);
    Map<String, List<Example>> examples = new LinkedHashMap<>();
    for (String look : Gesture.LOOKS) {
      List<Example> own = examples(lesson.cuesNamed(look), edges, BLINK_SECONDS, MAX_DWELL_SECONDS);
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
            directions, blink(examples(blinks, edges, 0.01, BLINK_SECONDS), examples)));
  }

  @Override
  public boolean hasSensitivity() {
    return true;
  }

  @Override
  public Detector start(SaccadeModel model, int electrodes) {
    return new SaccadeDetector(model);
  }

  /**
   * The largest pair of edges in each cue. One briefer than {@code dwell} counts for less, as it
   * may be a stray blink.
   */
  private static List<Example> examples(
      List<Cue> cues, List<Edge> edges, double dwell, double maxDwell) {
    List<Example> examples = new ArrayList<>();
    for (Cue cue : cues) {
      List<Edge> own =
          edges.stream()
              .filter(edge -> cue.contains(edge.time()))
              .sorted(Comparator.comparingDouble(Edge::size).reversed())
              .limit(12)
              .toList();
      own.stream()
          .flatMap(
              out -> own.stream().filter(out::isUndoneBy).map(back -> new Example(cue, out, back)))
          .filter(pair -> pair.dwell() > 0 && pair.dwell() < maxDwell)
          .max(
              Comparator.comparingDouble(
                  pair -> pair.size() * pair.size() * Math.min(pair.dwell(), dwell)))
          .ifPresent(examples::add);
    }
    return examples;
  }

  private static Direction direction(String gesture, List<Example> own) {
    DoubleSummaryStatistics sizes =
        own.stream().collect(Collectors.groupingBy(each -> each.cue().degrees())).values().stream()
            .mapToDouble(angle -> Numbers.median(angle, Example::size))
            .summaryStatistics();
    double dwell = Numbers.median(own, Example::dwell);
    return new Direction(
        gesture,
        Numbers.median(own, each -> each.out().x()),
        Numbers.median(own, each -> each.out().y()),
        0.55 * sizes.getMin(),
        2.2 * sizes.getMax(),
        0.35 * dwell,
        Math.max(0.6, 2.2 * dwell),
        Angles.fit(
            own.stream().map(Example::cue).toList(), own.stream().map(Example::size).toList()));
  }

  /**
   * Learns what a blink looks like. Its signal goes the same way as that of a glance up, and only
   * its brevity tells the two apart.
   */
  private static @Nullable Direction blink(
      List<Example> blinks, Map<String, List<Example>> glances) {
    List<Example> up = glances.getOrDefault(Gesture.LOOK_UP, List.of());
    double upDwell =
        up.isEmpty() ? Double.POSITIVE_INFINITY : Numbers.percentile(up, Example::dwell, 20);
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
            ? Math.sqrt(Numbers.percentile(blinks, Example::dwell, 70) * upDwell)
            : 0.7 * upDwell;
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
