package org.volition.api.live;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.BadInputException;

/** What a viewer can subscribe to. */
enum Subject {
  SAMPLES("samples"),
  FRAMES("frame"),
  FEATURES("features"),
  GESTURES("gesture"),
  STATE("state"),
  COMMANDS("command"),
  REPORTS("report");

  private static final Set<Subject> USUAL = Set.of(FRAMES, STATE, REPORTS);
  private final String type;

  Subject(String type) {
    this.type = type;
  }

  /** Those in a list such as {@code gestures,state}, or the usual ones if there is none. */
  static Set<Subject> parse(@Nullable String names) {
    return names == null
        ? USUAL
        : Stream.of(names.split(",", -1)).map(Subject::named).collect(Collectors.toSet());
  }

  Message message(Object data) {
    return new Message(type, data);
  }

  private static Subject named(String name) {
    return Stream.of(values())
        .filter(subject -> subject.id().equals(name))
        .findAny()
        .orElseThrow(
            () ->
                new BadInputException(
                    "'to' lists some of "
                        + Stream.of(values()).map(Subject::id).collect(Collectors.joining(", "))));
  }

  private String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
