package org.volition.dsp.detector;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.volition.contracts.signal.Montage;

/** Gestures that one detector tells apart, and the methods there are for it. */
public interface Family {
  /** The name in profiles and frames. */
  String id();

  /** The default comes first. */
  List<Method<?>> methods();

  /** The labels of the cues from which it learns. */
  List<String> cues();

  /** The gestures by which it is scored, each with the one that ends it. */
  Map<String, String> releases();

  /**
   * The electrodes of a source that suit it, best first.
   *
   * @throws BadInputException if there is none
   */
  List<String> electrodes(Montage montage);

  default Optional<Method<?>> method(String id) {
    return methods().stream().filter(method -> method.id().equals(id)).findFirst();
  }
}
