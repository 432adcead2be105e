package org.volition.dsp.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.volition.contracts.signal.Cue;

/** Makes sense of a recording's cues, for calibration and scoring alike. */
final class Cues {
  private static final int LABELS_LISTED = 8;

  private Cues() {}

  /**
   * The cues that name a gesture or a state, in order. One that only marks an instant lasts until
   * the next of them, or to {@code end}.
   */
  static List<Cue> spans(List<Cue> cues, double end) {
    List<String> labels = labels();
    List<Cue> known =
        cues.stream()
            .filter(
                cue ->
                    cue.names(Cue.UNSCORED)
                        || cue.names(Cue.EVERYDAY)
                        || labels.stream().anyMatch(cue::names))
            .sorted(Comparator.comparingDouble(Cue::onset))
            .toList();
    List<Cue> spans = new ArrayList<>();
    for (Cue cue : known) {
      double next = spans.size() + 1 < known.size() ? known.get(spans.size() + 1).onset() : end;
      spans.add(cue.duration() > 0 ? cue : new Cue(cue.onset(), next - cue.onset(), cue.label()));
    }
    return spans;
  }

  /** Why a recording with these cues is of no use. */
  static String noneUsable(List<Cue> cues) {
    String found =
        cues.stream()
            .map(cue -> "'" + cue.label() + "'")
            .distinct()
            .limit(LABELS_LISTED)
            .collect(Collectors.joining(", "));
    return (cues.isEmpty() ? "there are no cues" : "nothing is taught by the cues " + found)
        + "; the known ones are "
        + String.join(", ", labels());
  }

  /** Whether any of the cues names {@code label}. */
  static boolean include(List<Cue> cues, String label) {
    return cues.stream().anyMatch(cue -> cue.names(label));
  }

  private static List<String> labels() {
    return Families.all().stream().flatMap(family -> family.cues().stream()).distinct().toList();
  }
}
