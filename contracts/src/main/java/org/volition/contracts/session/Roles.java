package org.volition.contracts.session;

import static org.volition.contracts.BadInputException.require;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.frame.Gesture;

/** Which gesture means what. A role is given a gesture's name, or {@code none}. */
public final class Roles {
  public static final String NONE = "none";

  private static final Map<String, String> FAMILIES =
      Map.of(
          Gesture.EYES_CLOSED,
          "eye-closure",
          Gesture.JAW_CLENCH,
          "jaw",
          Gesture.BLINK,
          "blink",
          Gesture.DOUBLE_BLINK,
          "blink",
          Gesture.TRIPLE_BLINK,
          "blink",
          Gesture.LOOK_LEFT,
          "gaze",
          Gesture.LOOK_RIGHT,
          "gaze",
          Gesture.LOOK_UP,
          "gaze",
          Gesture.LOOK_DOWN,
          "gaze");

  private Roles() {}

  /** Whether a gesture lasts, and is among a frame's {@code held} meanwhile. */
  public static boolean isHeld(@Nullable String gesture) {
    return Gesture.EYES_CLOSED.equals(gesture) || Gesture.JAW_CLENCH.equals(gesture);
  }

  /** The role that {@code gesture} has, or else {@link #NONE}. */
  public static String of(Gesture gesture, Map<String, String> roles) {
    return roles.entrySet().stream()
        .filter(role -> role.getValue().equals(gesture.type()))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(NONE);
  }

  /**
   * The usual gestures with the chosen ones in their place. A usual one that was chosen for another
   * role is dropped.
   */
  static Map<String, String> merge(
      Map<String, String> usual, @Nullable Map<String, String> chosen) {
    Map<String, String> roles = new TreeMap<>(usual);
    if (chosen != null) {
      roles.replaceAll((role, gesture) -> chosen.containsValue(gesture) ? NONE : gesture);
      chosen.forEach(
          (role, gesture) -> {
            require(
                usual.containsKey(role),
                "the roles of gestures are " + String.join(", ", roles.keySet()));
            require(
                gesture.equals(NONE) || FAMILIES.containsKey(gesture),
                "a gesture is none or one of "
                    + String.join(", ", new TreeSet<>(FAMILIES.keySet())));
            require(
                gesture.equals(NONE) || !roles.containsValue(gesture),
                gesture + " cannot have two roles");
            roles.put(role, gesture);
          });
    }
    return roles;
  }

  /** Refuses a profile that has no detector for the gesture of {@code role}. */
  static void check(String role, Map<String, String> roles, Profile profile) {
    String gesture = roles.getOrDefault(role, NONE);
    require(!gesture.equals(NONE), "'" + role + "' needs a gesture");
    boolean byMachine =
        profile.has("three-class")
            && List.of(Gesture.EYES_CLOSED, Gesture.DOUBLE_BLINK).contains(gesture);
    require(
        byMachine || profile.has(FAMILIES.getOrDefault(gesture, NONE)),
        "the profile cannot detect "
            + gesture
            + "; calibrate that, or give '"
            + role
            + "' another gesture");
  }
}
