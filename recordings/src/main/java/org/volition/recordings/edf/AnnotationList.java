package org.volition.recordings.edf;

import java.util.Arrays;
import java.util.List;
import org.volition.contracts.Names;
import org.volition.recordings.Text;

/**
 * One of EDF+'s time-stamped annotation lists. The first in each record has no text and gives the
 * record's own time.
 */
record AnnotationList(double onset, double duration, List<String> texts) {
  private static final String LIST_END = "\0";
  private static final String TEXT_END = "\u0014";
  private static final String DURATION_MARK = "\u0015";

  /** The lists in one record's annotation signal. One with no valid time has a NaN onset. */
  static List<AnnotationList> parse(byte[] bytes) {
    return Arrays.stream(Text.decode(bytes, 0, bytes.length).split(LIST_END + "+", -1))
        .filter(list -> !list.isBlank())
        .map(AnnotationList::parseOne)
        .toList();
  }

  private static AnnotationList parseOne(String list) {
    List<String> parts = List.of(list.split(TEXT_END, -1));
    String[] times = parts.get(0).split(DURATION_MARK, -1);
    double duration = times.length > 1 ? Text.number(times[1]) : 0;
    List<String> texts =
        parts.stream()
            .skip(1)
            .map(text -> Names.printable(text).strip())
            .filter(text -> !text.isEmpty())
            .toList();
    return new AnnotationList(Text.number(times[0]), duration > 0 ? duration : 0, texts);
  }
}
