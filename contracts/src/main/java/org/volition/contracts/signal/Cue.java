package org.volition.contracts.signal;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A span, in seconds from the start of a recording, in which the person did what it names. A
 * glance's label may end with its angle in degrees, as in {@code look-left-30}.
 *
 * @param onset when it begins, in seconds
 * @param duration how long it lasts, in seconds
 * @param label what the person does in it, such as {@code eyes-closed}
 */
public record Cue(double onset, double duration, String label) {
  /** A stretch in which the person blinks as they would anyway. */
  public static final String NATURAL_BLINKS = "natural-blinks";

  /** A stretch of glances, head turns and talk, in which no gesture is meant. */
  public static final String EVERYDAY = "everyday";

  /** A stretch from which nothing is learned, and in which nothing is scored. */
  public static final String UNSCORED = "unscored";

  private static final Pattern SEPARATORS = Pattern.compile("[\\s\\u00a0_/-]");
  private static final Pattern ANGLED =
      Pattern.compile("(?i)(look[a-z]+)(\\d{1,2}(?:\\.\\d+)?)(?:°|deg)?");

  public double end() {
    return onset + duration;
  }

  public boolean contains(double time) {
    return time >= onset && time <= end();
  }

  /** Whether this cue names {@code gesture}, in any case and with any word separator. */
  public boolean names(String gesture) {
    Matcher angled = ANGLED.matcher(letters(label));
    return (angled.matches() ? angled.group(1) : letters(label)).equalsIgnoreCase(letters(gesture));
  }

  /** A glance's angle, if its label gives one. */
  public OptionalDouble degrees() {
    Matcher angled = ANGLED.matcher(letters(label));
    return angled.matches()
        ? OptionalDouble.of(Double.parseDouble(angled.group(2)))
        : OptionalDouble.empty();
  }

  private static String letters(String text) {
    return SEPARATORS.matcher(text).replaceAll("");
  }
}
