package org.volition.contracts.calibration;

import static org.volition.contracts.BadInputException.require;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.volition.contracts.BadInputException;
import org.volition.contracts.Decimals;
import org.volition.contracts.catalog.ApplicationEntry;
import org.volition.contracts.catalog.Catalog;
import org.volition.contracts.catalog.FamilyEntry;
import org.volition.contracts.catalog.LessonPlan;
import org.volition.contracts.frame.Epoch;
import org.volition.contracts.signal.Channel;
import org.volition.contracts.signal.Cue;
import org.volition.contracts.signal.Montage;

/**
 * The cues of a live calibration. They follow each other without a pause, and a person who hears
 * them needs no screen.
 */
public final class Protocol {
  /** The lessons of the first release. The catalogue has every family with a lesson. */
  public static final List<String> LESSONS =
      List.of("eye-closure", "blink", "jaw", "gaze", Epoch.MENTAL_TASK, Epoch.MENTAL_STATE);

  private static final String EVERYDAY_PROMPT =
      "Look around, turn your head and talk, as far as you can. Make none of the gestures.";

  private Protocol() {}

  /** The lessons that an application needs, with its usual gestures. */
  public static List<String> lessonsFor(String application) {
    Map<String, List<String>> all = new TreeMap<>();
    Catalog.current().all(ApplicationEntry.class).stream()
        .filter(entry -> !entry.lessons().isEmpty())
        .forEach(entry -> all.put(entry.id(), entry.lessons()));
    List<String> lessons = all.get(application);
    if (lessons == null) {
      throw new BadInputException(
          "there is no application '"
              + application
              + "'; choose from "
              + String.join(", ", all.keySet())
              + ", or "
              + Search.ID);
    }
    return lessons;
  }

  /**
   * The cues of some lessons. One that several families share is given once.
   *
   * @param angles at which marks have been put up for glances; with none, the person chooses how
   *     far
   */
  public static List<Cue> cues(List<String> lessons, List<Integer> angles) {
    return cues(lessons, angles, List.of());
  }

  /** The same, without the cues of the gestures or families that the person cannot do. */
  public static List<Cue> cues(List<String> lessons, List<Integer> angles, List<String> without) {
    require(
        angles.size() <= 5 && angles.stream().allMatch(angle -> angle >= 5 && angle <= 60),
        "there are at most 5 angles, from 5 to 60 degrees");
    require(
        !lessons.isEmpty() && Set.copyOf(lessons).size() == lessons.size(),
        "give each lesson once");
    Set<String> unable = gesturesAmong(without);
    Schedule schedule = new Schedule();
    for (LessonPlan plan :
        lessons.stream()
            .filter(lesson -> !without.contains(lesson))
            .map(Protocol::planOf)
            .distinct()
            .toList()) {
      schedule.add(Cue.UNSCORED, 3);
      plan.cues(angles).stream()
          .filter(cue -> unable.stream().noneMatch(new Cue(0, 0, cue.label())::names))
          .forEach(cue -> schedule.add(cue.label(), cue.seconds()));
    }
    return schedule.add(Cue.UNSCORED, 2).cues();
  }

  /** The cues of "Find the best gesture" on some channels of one rate. */
  public static List<Cue> search(List<Channel> channels, List<String> without) {
    return Search.on(new Montage(channels, Map.of()), channels.get(0).rate(), without).cues();
  }

  /**
   * The gestures that some names stand for. A name is a family's or a gesture's.
   *
   * @throws BadInputException if it is neither
   */
  public static Set<String> gesturesAmong(List<String> names) {
    Catalog catalog = Catalog.current();
    Set<String> gestures = new TreeSet<>();
    for (String name : names) {
      Optional<FamilyEntry> family = catalog.find(FamilyEntry.class, name);
      require(
          family.isPresent() || catalog.gestures().containsKey(name),
          "there is no gesture or family '%s'; the gestures are %s"
              .formatted(name, String.join(", ", catalog.gestures().keySet())));
      family.ifPresentOrElse(
          all -> all.gestures().forEach(gesture -> gestures.add(gesture.name())),
          () -> gestures.add(name));
    }
    return gestures;
  }

  /** What to show and say to the person. */
  public static String prompt(Cue cue) {
    String angle =
        cue.degrees().isPresent() ? Decimals.brief(cue.degrees().getAsDouble()) + ": " : "";
    return angle
        + Catalog.current().all(FamilyEntry.class).stream()
            .flatMap(family -> family.prompts().entrySet().stream())
            .filter(prompt -> cue.names(prompt.getKey()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(cue.names(Cue.EVERYDAY) ? EVERYDAY_PROMPT : cue.label());
  }

  private static LessonPlan planOf(String lesson) {
    Catalog catalog = Catalog.current();
    return catalog
        .find(FamilyEntry.class, lesson)
        .map(FamilyEntry::lesson)
        .orElseThrow(
            () ->
                new BadInputException(
                    "there is no lesson '"
                        + lesson
                        + "'; choose from "
                        + catalog.all(FamilyEntry.class).stream()
                            .filter(family -> family.lesson() != null)
                            .map(FamilyEntry::id)
                            .collect(Collectors.joining(", "))));
  }
}
