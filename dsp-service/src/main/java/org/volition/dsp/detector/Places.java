package org.volition.dsp.detector;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Where on the head an electrode is, in words that fit a sentence of advice. */
public final class Places {
  /** By the electrode's name. The first that matches counts. */
  private static final List<Map.Entry<Pattern, String>> PLACES =
      List.of(
          place("TP(9|10)", "behind the ears"),
          place("(Fp|AF)(\\d+|z)|Fz|F[1-4]", "on the forehead"),
          place("[HV]?EOG|E[1-6]", "around the eyes"),
          place("F[78]|F?T\\d+|TP\\d", "at the temples"),
          place("(O|PO|P)(\\d+|z)", "at the back of the head"),
          place("(C|FC|CP)(\\d+|z)", "on top of the head"));

  private Places() {}

  /** Such as "behind the ears (TP9, TP10) and on the forehead (AF7)". */
  public static String of(List<String> electrodes) {
    Map<String, List<String>> byPlace =
        electrodes.stream()
            .collect(
                Collectors.groupingBy(Places::placeOf, LinkedHashMap::new, Collectors.toList()));
    return byPlace.isEmpty()
        ? "at each electrode"
        : byPlace.entrySet().stream()
            .map(
                place -> {
                  String names = String.join(", ", place.getValue());
                  return place.getKey().isEmpty()
                      ? "at " + names
                      : place.getKey() + " (" + names + ")";
                })
            .collect(Collectors.joining(" and "));
  }

  private static String placeOf(String electrode) {
    return PLACES.stream()
        .filter(place -> place.getKey().matcher(electrode).matches())
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse("");
  }

  private static Map.Entry<Pattern, String> place(String names, String words) {
    return Map.entry(Pattern.compile(names, Pattern.CASE_INSENSITIVE), words);
  }
}
