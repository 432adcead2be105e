package org.volition.contracts.signal;

/** A span, in seconds from the start of a recording, in which the person did what it names. */
public record Cue(double onset, double duration, String label) {
  public double end() {
    return onset + duration;
  }

  /** Whether this cue names {@code gesture}, in any case and with any word separator. */
  public boolean names(String gesture) {
    return letters(label).equalsIgnoreCase(letters(gesture));
  }

  private static String letters(String text) {
    return text.replaceAll("[\\s\\u00a0_/-]", "");
  }
}
