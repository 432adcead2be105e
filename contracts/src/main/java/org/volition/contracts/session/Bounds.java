package org.volition.contracts.session;

import static org.volition.contracts.BadInputException.require;

import org.jspecify.annotations.Nullable;
import org.volition.contracts.Decimals;

/** Reads a setting that is a number. */
final class Bounds {
  private Bounds() {}

  static double of(String name, @Nullable Double given, double usual, double min, double max) {
    double value = given == null ? usual : given;
    require(
        value >= min && value <= max,
        "'" + name + "' is from " + Decimals.brief(min) + " to " + Decimals.brief(max));
    return value;
  }
}
