package org.volition.decision.speller;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * How likely each way of going on is, from the language's words and from what this person has
 * typed. It learns from the text itself, so deleting unlearns.
 */
final class LanguageModel {
  /**
   * The language counts as this many of the person's own words, and as this many after any one
   * word.
   */
  private static final double LANGUAGE_WORDS = 300;

  private static final double LANGUAGE_PAIRS = 4;
  private static final double UNLISTED_SHARE = 0.03;
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^a-z']+");

  private final String prefix;

  /** Those that begin with the prefix. */
  private final Map<String, Double> words = new HashMap<>();

  private final double[] unlisted;

  LanguageModel(Vocabulary vocabulary, String typed) {
    prefix = prefixOf(typed);
    List<String> own =
        BETWEEN_WORDS
            .splitAsStream(
                typed.substring(0, typed.length() - prefix.length()).toLowerCase(Locale.ROOT))
            .filter(word -> !word.isEmpty())
            .toList();
    List<String> following =
        IntStream.range(1, own.size())
            .filter(i -> own.get(i - 1).equals(own.get(own.size() - 1)))
            .mapToObj(own::get)
            .toList();
    words.putAll(vocabulary.startingWith(prefix));
    double share = blend(own, LANGUAGE_WORDS) * blend(following, LANGUAGE_PAIRS) * UNLISTED_SHARE;
    for (int i = 0; i < prefix.length(); i++) {
      share *=
          vocabulary.spelling(prefix.substring(0, i))[Vocabulary.LETTERS.indexOf(prefix.charAt(i))];
    }
    double reached = Math.max(share, Double.MIN_NORMAL);
    unlisted = Arrays.stream(vocabulary.spelling(prefix)).map(chance -> chance * reached).toArray();
  }

  /** The part of a word with which a text ends. */
  static String prefixOf(String typed) {
    int start = typed.length();
    while (start > 0 && Vocabulary.LETTERS.indexOf(typed.charAt(start - 1)) >= 0) {
      start--;
    }
    return typed.substring(start);
  }

  /** The character that a word needs next: a letter, or a space if it is complete. */
  char nextOf(String word) {
    return word.length() > prefix.length() ? word.charAt(prefix.length()) : ' ';
  }

  /** The weight of each word that the prefix may become. */
  Map<String, Double> words() {
    return words;
  }

  /** The weight of each next character, through whatever word. */
  Map<Character, Double> characters() {
    Map<Character, Double> weights = new TreeMap<>();
    for (int i = 0; i < unlisted.length; i++) {
      weights.put((Vocabulary.LETTERS + " ").charAt(i), unlisted[i]);
    }
    words.forEach((word, weight) -> weights.merge(nextOf(word), weight, Double::sum));
    return weights;
  }

  /** Mixes some of the person's words in, and returns the share that is left to what was there. */
  private double blend(List<String> own, double priorWords) {
    double kept = priorWords / (priorWords + own.size());
    words.replaceAll((word, weight) -> weight * kept);
    own.stream()
        .filter(word -> word.startsWith(prefix))
        .forEach(word -> words.merge(word, 1 / (priorWords + own.size()), Double::sum));
    return kept;
  }
}
