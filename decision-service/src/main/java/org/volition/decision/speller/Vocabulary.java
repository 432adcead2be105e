package org.volition.decision.speller;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A language's words, each with its probability. */
public final class Vocabulary {
  static final String LETTERS = "abcdefghijklmnopqrstuvwxyz'";

  private final NavigableMap<String, Double> words = new TreeMap<>();

  /**
   * How often each letter, or the end, follows each pair of letters and each single one, among the
   * words.
   */
  private final Map<String, double[]> followers = new HashMap<>();

  /** From how often each word occurs. */
  public Vocabulary(Map<String, Double> counts) {
    double total = counts.values().stream().mapToDouble(Double::doubleValue).sum();
    counts.forEach((word, count) -> words.put(word, count / total));
    for (String word : words.keySet()) {
      for (int i = 0; i <= word.length(); i++) {
        int next = i < word.length() ? LETTERS.indexOf(word.charAt(i)) : LETTERS.length();
        for (int length = 1; length <= 2; length++) {
          followers
              .computeIfAbsent(
                  context(word.substring(0, i), length),
                  absent -> new double[LETTERS.length() + 1])[next]++;
        }
      }
    }
  }

  Map<String, Double> startingWith(String prefix) {
    return words.subMap(prefix, prefix + Character.MAX_VALUE);
  }

  /**
   * For a word that is not listed, the probability of each of the {@link #LETTERS} after {@code
   * prefix}, and then of its end.
   */
  double[] spelling(String prefix) {
    double[] chances = new double[LETTERS.length() + 1];
    Arrays.fill(chances, 1.0 / chances.length);
    for (int length = 1; length <= 2; length++) {
      double[] counts = followers.getOrDefault(context(prefix, length), new double[chances.length]);
      double total = Arrays.stream(counts).sum();
      Arrays.setAll(chances, next -> (counts[next] + 10 * chances[next]) / (total + 10));
    }
    return chances;
  }

  private static String context(String prefix, int length) {
    return ("  " + prefix).substring(prefix.length() + 2 - length);
  }
}
