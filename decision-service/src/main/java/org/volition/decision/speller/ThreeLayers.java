package org.volition.decision.speller;

import java.util.List;

/** The published layout: three rounds of three parts give 26 letters and the space. */
final class ThreeLayers implements Layout {
  @Override
  public List<List<Choice>> first(String typed) {
    return Layout.evenly(Choice.characters("abcdefghijklmnopqrstuvwxyz "), 3);
  }

  @Override
  public List<List<Choice>> within(List<Choice> part, String typed, List<Choice> passed) {
    return Layout.evenly(part, 3);
  }
}
