package org.volition.contracts;

import static org.volition.contracts.BadInputException.require;

import java.util.regex.Pattern;

/** The rules for identifiers and for the text that users give things as names. */
public final class Names {
  private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]{0,63}");
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

  private Names() {}

  /** Checks an identifier, which has to be safe as a record key, in a URL and in a log. */
  public static void checkId(String what, String id) {
    require(ID.matcher(id).matches(), what + " must be 1 to 64 letters, digits, '-' or '_'");
  }

  /** Checks free text: one line, not blank, and no longer than {@code limit}. */
  public static void checkText(String what, String text, int limit) {
    require(
        !text.isBlank() && text.length() <= limit && !CONTROL.matcher(text).find(),
        what + " must be one line of 1 to " + limit + " characters");
  }

  /** Text from outside, made safe to print as one line on a terminal. */
  public static String printable(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }
}
