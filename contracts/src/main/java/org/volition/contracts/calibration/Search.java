package org.volition.contracts.calibration;

import static java.util.Objects.requireNonNull;
import static org.volition.contracts.BadInputException.require;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.volition.contracts.Decimals;
import org.volition.contracts.catalog.Catalog;
import org.volition.contracts.catalog.FamilyEntry;
import org.volition.contracts.catalog.GestureEntry;
import org.volition.contracts.catalog.LessonPlan;
import org.volition.contracts.catalog.LessonPlan.PlannedCue;
import org.volition.contracts.catalog.TrialPlan;
import org.volition.contracts.signal.Cue;
import org.volition.contracts.signal.Montage;

/**
 * The plan of "Find the best gesture": a short trial of each family that the headset can see, and
 * then a stretch of everyday movement.
 */
public final class Search {
  /** What a calibration is {@code for} when it is this one. */
  public static final String ID = "best-gesture";

  public static final int MAX_SECONDS = 240;

  private static final int LEAD_IN_SECONDS = 3;
  private static final int EVERYDAY_SECONDS = 24;
  private static final int TAIL_SECONDS = 1;

  /** A gesture that is cued less often is not judged. */
  private static final int MIN_ROUNDS = 3;

  private static final int MAX_ROUNDS = 8;

  /** Why each gesture is not tried. */
  private final Map<String, String> reasons = new LinkedHashMap<>();

  private final Map<FamilyEntry, Integer> rounds = new LinkedHashMap<>();

  private Search(List<String> without, Function<TrialPlan, Optional<String>> obstacle) {
    List<FamilyEntry> families = families();
    Set<String> unable = Protocol.gesturesAmong(without);
    for (FamilyEntry family : families) {
      Optional<String> unseen = obstacle.apply(trialOf(family));
      for (String gesture : deliberate(family)) {
        if (unable.contains(gesture)) {
          reasons.put(gesture, "it was left out on request");
        } else {
          unseen.ifPresent(reason -> reasons.put(gesture, reason));
        }
      }
    }
    unable.forEach(gesture -> reasons.putIfAbsent(gesture, "it was left out on request"));
    families.stream()
        .filter(family -> !reasons.keySet().containsAll(deliberate(family)))
        .forEach(this::admit);
    require(
        !rounds.isEmpty(),
        "no gesture is left to try: "
            + skipped().stream()
                .map(each -> each.gesture() + ", as " + each.reason())
                .collect(Collectors.joining("; ")));
    shareSpareTime();
  }

  /**
   * The search on a headset that sees every gesture.
   *
   * @param without the gestures or families that the person cannot do
   */
  public static Search anywhere(List<String> without) {
    return new Search(without, trial -> Optional.empty());
  }

  /**
   * The search on a source's channels. A lone channel whose name no family knows may be anywhere on
   * the head, so all that one electrode can show is tried on it.
   */
  public static Search on(Montage montage, double rate, List<String> without) {
    boolean unnamed =
        montage.labels().size() == 1
            && families().stream()
                .flatMap(family -> trialOf(family).seenFrom().stream())
                .allMatch(sites -> montage.available(sites).isEmpty());
    Predicate<List<String>> present =
        sites -> sites.size() == (unnamed ? 1 : montage.available(sites).size());
    return new Search(
        without,
        trial -> {
          if (trial.seenFrom().stream().noneMatch(present)) {
            return Optional.of(
                "the headset has no electrodes that show it, such as "
                    + trial.seenFrom().stream()
                        .limit(3)
                        .map(sites -> String.join(" with ", sites))
                        .collect(Collectors.joining(" or ")));
          }
          return rate >= trial.minRate()
              ? Optional.empty()
              : Optional.of(
                  "it needs a signal sampled at %d Hz or more, and this one has %s Hz"
                      .formatted(trial.minRate(), Decimals.brief(rate)));
        });
  }

  public List<Cue> cues() {
    Schedule schedule = new Schedule().add(Cue.UNSCORED, LEAD_IN_SECONDS);
    rounds.forEach((family, count) -> schedule.add(cuesOf(family, count)));
    return schedule.add(Cue.EVERYDAY, EVERYDAY_SECONDS).add(Cue.UNSCORED, TAIL_SECONDS).cues();
  }

  /** The ids of the families that it tries. */
  public List<String> lessons() {
    return rounds.keySet().stream().map(FamilyEntry::id).toList();
  }

  /** The gestures that it does not try. */
  public List<Skipped> skipped() {
    return reasons.entrySet().stream()
        .map(reason -> new Skipped(reason.getKey(), reason.getValue()))
        .toList();
  }

  private void admit(FamilyEntry family) {
    if (!fits(family, MIN_ROUNDS)) {
      String reason = "there was no time for it; leave another gesture out";
      deliberate(family).forEach(gesture -> reasons.putIfAbsent(gesture, reason));
    }
  }

  /** Gives each family in turn one more round, for as long as that fits. */
  private void shareSpareTime() {
    for (int count = MIN_ROUNDS + 1; count <= MAX_ROUNDS; count++) {
      for (FamilyEntry family : List.copyOf(rounds.keySet())) {
        if (count <= trialOf(family).cues().rounds()) {
          fits(family, count);
        }
      }
    }
  }

  /** Gives a family so many rounds if the search then stays within its time, and says if it did. */
  private boolean fits(FamilyEntry family, int count) {
    Map<FamilyEntry, Integer> wanted = new HashMap<>(rounds);
    wanted.put(family, count);
    double trials =
        wanted.entrySet().stream()
            .mapToDouble(each -> Schedule.secondsOf(cuesOf(each.getKey(), each.getValue())))
            .sum();
    boolean fits = LEAD_IN_SECONDS + trials + EVERYDAY_SECONDS + TAIL_SECONDS <= MAX_SECONDS;
    if (fits) {
      rounds.put(family, count);
    }
    return fits;
  }

  private List<PlannedCue> cuesOf(FamilyEntry family, int count) {
    LessonPlan plan = trialOf(family).cues();
    return LessonPlan.of(plan.opening(), count, plan.round()).cues(List.of()).stream()
        .filter(cue -> !cue.label().equals(Cue.EVERYDAY) && !reasons.containsKey(cue.label()))
        .toList();
  }

  private static List<FamilyEntry> families() {
    return Catalog.current().all(FamilyEntry.class).stream()
        .filter(family -> family.trial() != null)
        .toList();
  }

  private static TrialPlan trialOf(FamilyEntry family) {
    return requireNonNull(family.trial());
  }

  private static List<String> deliberate(FamilyEntry family) {
    return family.gestures().stream()
        .filter(gesture -> !gesture.has(GestureEntry.Trait.NATURAL))
        .map(GestureEntry::name)
        .toList();
  }
}
