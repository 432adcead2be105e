package org.volition.decision.speller;

import java.util.List;
import java.util.stream.IntStream;

/** Arranges choices into the parts of a round. A part of several choices leads to another round. */
interface Layout {
  List<List<Choice>> first(String typed);

  /**
   * The round after choosing a part that has several choices, or a menu.
   *
   * @param passed the choices of earlier rounds that were not taken
   */
  List<List<Choice>> within(List<Choice> part, String typed, List<Choice> passed);

  /** Some choices, in order, in at most {@code count} parts of like size. */
  static List<List<Choice>> evenly(List<Choice> choices, int count) {
    int size = (choices.size() + count - 1) / count;
    return IntStream.iterate(0, from -> from < choices.size(), from -> from + size)
        .mapToObj(from -> choices.subList(from, Math.min(choices.size(), from + size)))
        .toList();
  }
}
