package org.volition.dsp.detector;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.volition.contracts.signal.Cue;
import org.volition.contracts.signal.Montage;

/** Gestures or mental states that one detector tells apart, and the methods there are for it. */
public interface Family {
  /** The name in profiles and frames. */
  String id();

  /** The default comes first. */
  List<Method<?>> methods();

  /** The labels of the cues from which it learns. */
  List<String> cues();

  /** The gestures or states by which it is scored. */
  List<String> scored();

  /**
   * The electrodes that suit it, from the best row of sites to the last resort. Rows are not mixed.
   */
  List<List<String>> sites();

  /** What to do about a poor calibration. */
  String remedy();

  /** Whether a recording with these cues was meant to teach it. */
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

  /** The held gestures of other families that would pass for its own, and so silence it. */
  default Set<String> maskedBy() {
    return Set.of();
  }

  /** The families whose work it takes over. One that has any is used only when it is asked for. */
  default Set<String> replaces() {
    return Set.of();
  }

  default Optional<Method<?>> method(String id) {
    return methods().stream().filter(method -> method.id().equals(id)).findFirst();
  }
}
