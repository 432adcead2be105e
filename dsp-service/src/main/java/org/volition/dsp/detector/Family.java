package org.volition.dsp.detector;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.BadInputException;
import org.volition.contracts.catalog.Category;
import org.volition.contracts.catalog.FamilyEntry;
import org.volition.contracts.catalog.GestureEntry;
import org.volition.contracts.catalog.Kind;
import org.volition.contracts.catalog.LessonPlan;
import org.volition.contracts.catalog.TrialPlan;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.signal.Cue;
import org.volition.contracts.signal.Montage;
import org.volition.contracts.signal.Segment;

/** Gestures or mental states that one detector tells apart, and the methods there are for it. */
public interface Family extends Kind {
  /** The name in profiles and frames. */
  String id();

  /** The default comes first. */
  List<Method<?>> methods();

  /** The labels of the cues from which it learns. */
  List<String> cues();

  /** The gestures or states by which it is scored. */
  List<String> scored();

  /**
   * The electrodes that suit it, in groups, from the best to the last resort. A detector uses
   * electrodes of one group only.
   */
  List<List<String>> sites();

  /** What to do about a poor calibration. */
  String remedy();

  /** The same, for a detector that reads these electrodes. */
  default String remedy(List<String> electrodes) {
    return remedy();
  }

  /** Whether a recording with these cues was meant to calibrate it. */
  default boolean isTaughtBy(List<Cue> given) {
    return given.stream().anyMatch(cue -> cues().stream().anyMatch(cue::names));
  }

  /** The electrodes of a source that it reads, best first; none if the source does not suit it. */
  default List<String> electrodes(Montage montage) {
    return sites().stream()
        .map(montage::available)
        .filter(row -> !row.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /**
   * The held gestures of other families that could be mistaken for its own. Its detector pauses
   * while one of them lasts.
   */
  default Set<String> maskedBy() {
    return Set.of();
  }

  /**
   * The families that it replaces. A family that replaces others is used only when one of its
   * methods is asked for by name.
   */
  default Set<String> replaces() {
    return Set.of();
  }

  /** Its name for people. */
  default String title() {
    return Character.toUpperCase(id().charAt(0)) + id().substring(1).replace('-', ' ');
  }

  /** Its gestures that an application can use. */
  default List<GestureEntry> gestures() {
    return List.of();
  }

  /** What the person is told at each of its cues, by the label. */
  default Map<String, String> prompts() {
    return Map.of();
  }

  /** The cues by which a live calibration teaches it; absent if none does. */
  default @Nullable LessonPlan lesson() {
    return null;
  }

  /**
   * Its part of "Find the best gesture"; absent if it has none. The search gives it at least three
   * rounds, so its default method must learn from that many. A check of a profile uses the same
   * round.
   */
  default @Nullable LessonPlan trial() {
    LessonPlan lesson = lesson();
    return lesson == null || gestures().isEmpty() ? null : lesson.shortened();
  }

  /** The sets of electrodes of which a headset needs one, for its gestures to be worth trying. */
  default List<List<String>> seenFrom() {
    Stream<String> sites =
        methods().get(0) instanceof ChoosingMethod<?> choosing
            ? choosing.sites().stream()
            : sites().stream().flatMap(List::stream);
    return sites.map(List::of).toList();
  }

  /**
   * The families whose gestures its detector must see in calibration, to tell them from its own.
   * Adding or redoing its lesson also redoes theirs, if the profile has them.
   */
  default Set<String> taughtWith() {
    return Set.of();
  }

  /** Its cues of a lasting state, such as rest. Cross-validation may cut a long one into pieces. */
  default List<String> backgrounds() {
    return List.of();
  }

  /** Whether its detector scores epochs of mental states, and reports no gestures. */
  default boolean scoresEpochs() {
    return false;
  }

  /** Whether an uncued gesture during this cue is natural, and so is not counted as false. */
  default boolean excuses(String gesture, Cue cue) {
    return false;
  }

  /** How often a gesture may be false in a calibration that is rated good. */
  default double tolerableFalsePerMinute(String gesture) {
    return 1;
  }

  /** The time that cross-validation uses to match a gesture to a cue. */
  default double momentOf(Gesture gesture) {
    return gesture.time();
  }

  @Override
  default FamilyEntry describe() {
    Map<String, String> prompts = new TreeMap<>(prompts());
    if (lesson() != null) {
      prompts.putIfAbsent(Cue.UNSCORED, "Sit comfortably, and wait.");
    }
    LessonPlan trial = trial();
    return new FamilyEntry(
        id(),
        title(),
        gestures(),
        methods().stream().map(Method::id).toList(),
        cues(),
        prompts,
        lesson(),
        trial == null ? null : new TrialPlan(trial, seenFrom(), minRate()),
        taughtWith().isEmpty() ? null : taughtWith().stream().sorted().toList());
  }

  /** The lowest rate that its default method accepts, found by halving the range. */
  private int minRate() {
    Method<?> method = methods().get(0);
    int refused = Segment.MIN_RATE - 1;
    int accepted = Segment.MAX_RATE;
    while (accepted - refused > 1) {
      int rate = (refused + accepted) / 2;
      try {
        method.checkRate(rate);
        accepted = rate;
      } catch (BadInputException tooLow) {
        refused = rate;
      }
    }
    return accepted;
  }

  default Optional<Method<?>> method(String id) {
    return methods().stream().filter(method -> method.id().equals(id)).findFirst();
  }

  /** Tells the catalogue to look for families of gestures. */
  final class All implements Category {
    @Override
    public Class<? extends Kind> type() {
      return Family.class;
    }
  }
}
