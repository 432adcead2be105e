package org.volition.contracts.calibration;

import static org.volition.contracts.BadInputException.require;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.volition.contracts.BadInputException;
import org.volition.contracts.Decimals;
import org.volition.contracts.frame.Epoch;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.signal.Cue;

/**
 * The cues of a live calibration. They follow each other without a pause, and a person who hears
 * them needs no screen.
 */
public final class Protocol {
  /** What can be taught. */
  public static final List<String> LESSONS =
      List.of("eye-closure", "blink", "jaw", "gaze", Epoch.MENTAL_TASK, Epoch.MENTAL_STATE);

  private static final Map<String, List<String>> BY_APPLICATION =
      Map.of(
          "switch", List.of("eye-closure"),
          "speller", List.of("eye-closure", "blink"),
          "robot", List.of(Epoch.MENTAL_TASK),
          "gaze", List.of("eye-closure", "blink", "gaze"),
          "wheelchair", List.of("blink", "jaw", Epoch.MENTAL_STATE));

  private static final Map<String, String> PROMPTS =
      Map.ofEntries(
          Map.entry(Cue.UNSCORED, "Sit comfortably, and wait."),
          Map.entry(Gesture.EYES_OPEN, "Eyes open."),
          Map.entry(Gesture.EYES_CLOSED, "Close your eyes."),
          Map.entry(Cue.NATURAL_BLINKS, "Look ahead, and blink as you usually do."),
          Map.entry(Gesture.BLINK, "Blink once, lightly."),
          Map.entry(Gesture.DOUBLE_BLINK, "Two firm blinks."),
          Map.entry(Gesture.TRIPLE_BLINK, "Three firm blinks."),
          Map.entry(Gesture.JAW_CLENCH, "Clench your jaw."),
          Map.entry(Gesture.LOOK_LEFT, "Left, and back."),
          Map.entry(Gesture.LOOK_RIGHT, "Right, and back."),
          Map.entry(Gesture.LOOK_UP, "Up, and back."),
          Map.entry(Gesture.LOOK_DOWN, "Down, and back."),
          Map.entry(Epoch.REST, "Relax."),
          Map.entry(Epoch.TASK, "Do your mental task, such as counting down in sevens."),
          Map.entry(Epoch.NEUTRAL, "Eyes open, and think of nothing special."),
          Map.entry(Epoch.MEDITATION, "Close your eyes, and breathe slowly."),
          Map.entry(Epoch.ATTENTION, "Eyes open, and count down in sevens."));

  private record Step(String label, double seconds) {}

  private Protocol() {}

  /** The lessons that an application needs, with its usual gestures. */
  public static List<String> lessonsFor(String application) {
    List<String> lessons = BY_APPLICATION.get(application);
    if (lessons == null) {
      throw new BadInputException(
          "there is no application '"
              + application
              + "'; choose from "
              + String.join(", ", new TreeSet<>(BY_APPLICATION.keySet())));
    }
    return lessons;
  }

  /**
   * The cues of some lessons.
   *
   * @param angles at which marks have been put up for glances; with none, the person chooses how
   *     far
   */
  public static List<Cue> cues(List<String> lessons, List<Integer> angles) {
    require(
        angles.size() <= 5 && angles.stream().allMatch(angle -> angle >= 5 && angle <= 60),
        "there are at most 5 angles, from 5 to 60 degrees");
    require(
        !lessons.isEmpty() && Set.copyOf(lessons).size() == lessons.size(),
        "give each lesson once");
    List<Cue> cues = new ArrayList<>();
    double time = 0;
    for (String lesson : lessons) {
      for (Step step : rounds(1, List.of(new Step(Cue.UNSCORED, 3)), steps(lesson, angles))) {
        cues.add(new Cue(time, step.seconds(), step.label()));
        time += step.seconds();
      }
    }
    cues.add(new Cue(time, 2, Cue.UNSCORED));
    return cues;
  }

  /** What to show and say to the person. */
  public static String prompt(Cue cue) {
    String angle =
        cue.degrees().isPresent() ? Decimals.brief(cue.degrees().getAsDouble()) + ": " : "";
    return angle
        + PROMPTS.entrySet().stream()
            .filter(prompt -> cue.names(prompt.getKey()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(cue.label());
  }

  private static List<Step> steps(String lesson, List<Integer> angles) {
    return switch (lesson) {
      case "eye-closure" ->
          rounds(4, each(30, Gesture.EYES_OPEN), each(10, Gesture.EYES_CLOSED, Gesture.EYES_OPEN));
      case "blink" ->
          rounds(
              6,
              each(60, Cue.NATURAL_BLINKS),
              each(4, Gesture.BLINK, Gesture.DOUBLE_BLINK, Gesture.TRIPLE_BLINK));
      case "jaw" -> rounds(6, each(10, Epoch.REST), each(4, Gesture.JAW_CLENCH, Epoch.REST));
      case "gaze" ->
          rounds(
              angles.size() > 1 ? 3 : 6,
              each(3, Gesture.BLINK, Gesture.BLINK, Gesture.BLINK),
              each(3, glances(angles)));
      case Epoch.MENTAL_TASK -> rounds(6, List.of(), each(10, Epoch.REST, Epoch.TASK));
      case Epoch.MENTAL_STATE ->
          rounds(4, List.of(), each(10, Epoch.NEUTRAL, Epoch.MEDITATION, Epoch.ATTENTION));
      default ->
          throw new BadInputException(
              "there is no lesson '" + lesson + "'; choose from " + String.join(", ", LESSONS));
    };
  }

  private static String[] glances(List<Integer> angles) {
    Stream<String> endings =
        angles.isEmpty() ? Stream.of("") : angles.stream().map(angle -> "-" + angle);
    return endings
        .flatMap(ending -> Gesture.LOOKS.stream().map(look -> look + ending))
        .toArray(String[]::new);
  }

  private static List<Step> each(double seconds, String... labels) {
    return Stream.of(labels).map(label -> new Step(label, seconds)).toList();
  }

  private static List<Step> rounds(int count, List<Step> opening, List<Step> round) {
    return Stream.concat(
            opening.stream(), Collections.nCopies(count, round).stream().flatMap(List::stream))
        .toList();
  }
}
