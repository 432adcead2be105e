package org.volition.recordings;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which files spell a voltage. */
public final class Units {
  private static final Pattern VOLTAGE =
      Pattern.compile("[\\[(]?(|m|milli|u|µ|μ|micro|mc|n|nano) ?v(?:olts?)?[\\])]?");

  private Units() {}

  /** How many microvolts one of {@code unit} is, if it is a voltage. */
  public static OptionalDouble microvolts(String unit) {
    // The last spelling is Shift JIS's micro sign, read as Windows-1252.
    Matcher voltage = VOLTAGE.matcher(unit.replace("ƒÊ", "u").toLowerCase(Locale.ROOT));
    if (!voltage.matches()) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        switch (voltage.group(1)) {
          case "" -> 1e6;
          case "m", "milli" -> 1e3;
          case "n", "nano" -> 1e-3;
          default -> 1;
        });
  }
}
