package org.volition.dsp.closure;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.signal.Montage;
import org.volition.dsp.detector.Family;
import org.volition.dsp.detector.Method;

/** The family of {@code eyes-closed} and {@code eyes-open}. */
public final class EyeClosure implements Family {
  /** Where alpha is found, from the best row of sites to the last resort. Rows are not mixed. */
  private static final List<List<String>> SITES =
      List.of(
          List.of("O2", "O1", "Oz"),
          List.of("PO8", "PO7", "POz", "PO4", "PO3"),
          List.of("P4", "P3", "Pz", "P8", "P7"),
          List.of("TP10", "TP9"));

  @Override
  public String id() {
    return "eye-closure";
  }

  @Override
  public List<Method<?>> methods() {
    return Stream.<Method<?>>concat(
            Stream.of(new AlphaCusum()), Stream.of(PublishedMethod.values()))
        .toList();
  }

  @Override
  public List<String> cues() {
    return List.of(Gesture.EYES_OPEN, Gesture.EYES_CLOSED);
  }

  @Override
  public Map<String, String> releases() {
    return Map.of(Gesture.EYES_CLOSED, Gesture.EYES_OPEN);
  }

  @Override
  public List<String> electrodes(Montage montage) {
    for (List<String> row : SITES) {
      List<String> found = montage.available(row);
      if (!found.isEmpty()) {
        return found;
      }
    }
    if (montage.labels().size() == 1) {
      return List.of("O2");
    }
    throw montage.missing("O2");
  }
}
