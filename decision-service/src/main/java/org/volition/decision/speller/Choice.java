package org.volition.decision.speller;

import java.util.List;

/**
 * One thing that can be chosen.
 *
 * @param text what it types; for a word, all of that, however much is typed already
 */
public record Choice(Kind kind, String text) {
  /** What choosing does. */
  public enum Kind {
    /** Types a character or a phrase. */
    TEXT,
    /** Completes the word, and adds a space. */
    WORD,
    DELETE,
    DELETE_WORD,
    NEW_LINE,
    HELP,
    SLOWER,
    FASTER,
    REST,
    /** Opens the menu that its text names. */
    MENU,
    /** Goes back to the first round. */
    BACK
  }

  static Choice of(Kind kind) {
    return new Choice(kind, "");
  }

  static List<Choice> characters(String characters) {
    return characters.chars().mapToObj(c -> new Choice(Kind.TEXT, Character.toString(c))).toList();
  }

  /**
   * The text after this choice. Punctuation takes the place of the space that a completion left.
   */
  public String applyTo(String typed) {
    return switch (kind) {
      case TEXT ->
          text.matches("[.,?!]")
              ? typed.replaceFirst(" $", "") + text + " "
              : typed + text + (text.length() > 1 ? " " : "");
      case WORD ->
          typed.substring(0, typed.length() - LanguageModel.prefixOf(typed).length()) + text + " ";
      case DELETE_WORD ->
          typed.substring(
              0,
              Math.max(
                      typed.stripTrailing().lastIndexOf(' '),
                      typed.stripTrailing().lastIndexOf('\n'))
                  + 1);
      case NEW_LINE -> typed + "\n";
      default -> typed;
    };
  }
}
