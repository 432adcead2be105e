package org.volition.simulator.person;

import static org.volition.contracts.BadInputException.require;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A span, in seconds, in which an electrode fails. */
record Fault(Kind kind, String electrode, double from, double to) {
  private static final Pattern FORM =
      Pattern.compile("(\\w+)(?:@(\\d{1,6}(?:\\.\\d+)?)(?:-(\\d{1,6}(?:\\.\\d+)?))?)?");

  /** How it fails. */
  enum Kind {
    /** It stays at the converter's limit. */
    RAILED,
    /** It picks up hum and noise in place of the person. */
    LOOSE;

    String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Reads {@code AF7}, {@code AF7@30} or {@code AF7@30-45}. */
  static Fault parse(Kind kind, String text, List<Site> sites) {
    Matcher parts = FORM.matcher(text);
    require(
        parts.matches(),
        kind.id() + " is an electrode and any seconds, such as Fp1, Fp1@30 or Fp1@30-45");
    List<String> labels = sites.stream().map(Site::label).toList();
    require(
        labels.stream().anyMatch(parts.group(1)::equalsIgnoreCase),
        "the montage has no " + parts.group(1) + "; choose from " + String.join(", ", labels));
    double from = parts.group(2) == null ? 0 : Double.parseDouble(parts.group(2));
    double to =
        parts.group(3) == null ? Double.POSITIVE_INFINITY : Double.parseDouble(parts.group(3));
    require(to > from, "'" + text + "' must end after it begins");
    return new Fault(kind, parts.group(1), from, to);
  }

  boolean covers(double time) {
    return time >= from && time < to;
  }
}
