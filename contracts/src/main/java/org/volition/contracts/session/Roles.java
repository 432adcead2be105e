package org.volition.contracts.session;

import static java.util.Objects.requireNonNullElse;
import static org.volition.contracts.BadInputException.require;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.Names;
import org.volition.contracts.catalog.ApplicationEntry;
import org.volition.contracts.catalog.Catalog;
import org.volition.contracts.catalog.FamilyEntry;
import org.volition.contracts.catalog.GestureEntry;
import org.volition.contracts.catalog.RoleEntry;
import org.volition.contracts.codec.Json;
import org.volition.contracts.frame.Gesture;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * An application's gesture roles, such as {@code select}: which gesture does what. Each is given a
 * gesture's name, or {@code none}.
 */
public final class Roles {
  public static final String NONE = "none";

  private static final String GESTURES = "gestures";

  private Roles() {}

  /**
   * Whether a gesture can be held, like a clench. Frames list it in {@code held} while it lasts.
   */
  public static boolean isHeld(@Nullable String gesture) {
    return gesture != null && releaseOf(gesture).isPresent();
  }

  /** The gesture that ends a held one. */
  public static Optional<String> releaseOf(String gesture) {
    return Optional.ofNullable(Catalog.current().gestures().get(gesture))
        .map(GestureEntry::release);
  }

  /**
   * Whether a gesture may be one that is held. It is true for any that the first release did not
   * know. A plug-in's gesture is checked when a session is admitted.
   */
  static boolean mayBeHeld(@Nullable String gesture) {
    GestureEntry released = gesture == null ? null : Catalog.released().gestures().get(gesture);
    return released == null ? gesture != null && !gesture.equals(NONE) : released.release() != null;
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
   * The default gestures, with the chosen ones in their place. A default is dropped if making it
   * would also be reported as a chosen gesture.
   */
  static Map<String, String> merge(
      Map<String, String> usual, @Nullable Map<String, String> chosen) {
    Map<String, String> roles = new TreeMap<>(usual);
    if (chosen != null) {
      roles.replaceAll(
          (role, gesture) ->
              chosen.values().stream()
                      .anyMatch(other -> setsOff(gesture, other, Catalog.released()))
                  ? NONE
                  : gesture);
      chosen.forEach(
          (role, gesture) -> {
            require(
                usual.containsKey(role),
                "the roles of gestures are " + String.join(", ", roles.keySet()));
            Names.checkId("a gesture's name", gesture);
            require(
                gesture.equals(NONE) || !roles.containsValue(gesture),
                gesture + " cannot have two roles");
            roles.put(role, gesture);
          });
    }
    return roles;
  }

  /** The gesture of each of an application's roles in a session that chooses none. */
  static Map<String, String> inForce(ApplicationEntry application, Profile profile) {
    Map<String, String> gestures = new TreeMap<>(RoleEntry.usualOf(application.roles()));
    Map<String, String> own =
        profile.roles() == null ? null : profile.roles().get(application.id());
    if (own != null) {
      gestures.replaceAll((role, usual) -> own.getOrDefault(role, NONE));
    }
    return gestures;
  }

  /**
   * Reads an application's settings as a user gave them. A role that they leave out gets the
   * gesture that the profile has for it, or else its usual one.
   *
   * @param reader makes settings of JSON
   */
  public static ApplicationSettings read(
      JsonNode given, @Nullable Profile profile, Function<JsonNode, ApplicationSettings> reader) {
    Optional<ApplicationEntry> application =
        Catalog.current().find(ApplicationEntry.class, given.path("type").asString(""));
    JsonNode named = given.path(GESTURES);
    if (profile == null
        || application.isEmpty()
        || !requireNonNullElse(profile.roles(), Map.of()).containsKey(application.get().id())
        || !(named.isObject() || named.isMissingNode() || named.isNull())) {
      return reader.apply(given);
    }
    Map<String, String> chosen = new LinkedHashMap<>();
    named.forEachEntry((role, gesture) -> chosen.put(role, gesture.asString("")));
    Map<String, String> gestures = merge(inForce(application.get(), profile), chosen);
    ObjectNode whole = (ObjectNode) given.deepCopy();
    ApplicationSettings settings =
        reader.apply(whole.set(GESTURES, Json.MAPPER.valueToTree(gestures)));
    if (settings.moves() && application.get().device() != ApplicationEntry.Works.MOVER) {
      gestures.keySet().removeAll(chosen.keySet());
      checkMayMove(gestures, profile);
    }
    return settings;
  }

  /** Roles that were accepted for an application's usual device must not reach a mover unseen. */
  private static void checkMayMove(Map<String, String> accepted, Profile profile) {
    List<String> fit =
        RankedGesture.of(profile).stream()
            .filter(RankedGesture::mayMove)
            .map(RankedGesture::gesture)
            .toList();
    accepted.forEach(
        (role, gesture) ->
            require(
                gesture.equals(NONE) || fit.contains(gesture),
                "the profile's %s for '%s' is not dependable enough for a mover; name that role's gesture in the settings"
                    .formatted(gesture, role)));
  }

  /** The profile's detector of a gesture, or of a family. */
  public static Optional<Profile.Detector> detectorOf(String name, Profile profile) {
    return detectorOf(name, profile, Catalog.current());
  }

  private static Optional<Profile.Detector> detectorOf(
      String name, Profile profile, Catalog catalog) {
    return profile.detectors().stream()
        .filter(
            detector ->
                detector.family().equals(name)
                    || catalog.find(FamilyEntry.class, detector.family()).stream()
                        .flatMap(family -> family.gestures().stream())
                        .anyMatch(gesture -> gesture.name().equals(name)))
        .findFirst();
  }

  /**
   * Whether making {@code gesture} is also reported as {@code other}. Each blink of a run is a
   * blink.
   */
  static boolean setsOff(String gesture, String other, Catalog catalog) {
    GestureEntry entry = catalog.gestures().get(gesture);
    return !gesture.equals(NONE)
        && (gesture.equals(other) || (entry != null && other.equals(entry.alsoCountsAs())));
  }

  /** Refuses a gesture that is unknown, or that is not held if its role needs that. */
  static void checkSuits(RoleEntry role, Map<String, String> roles, Catalog catalog) {
    String gesture = roles.getOrDefault(role.name(), NONE);
    if (gesture.equals(NONE)) {
      require(!role.required(), "'" + role.name() + "' needs a gesture");
      return;
    }
    Set<String> known = catalog.gestures().keySet();
    require(known.contains(gesture), "a gesture is none or one of " + String.join(", ", known));
    require(!role.held() || isHeld(gesture), "'" + role.name() + "' needs a gesture that is held");
  }

  /** Refuses a gesture that would also count as another role's. */
  static void checkApart(Map<String, String> roles, Catalog catalog) {
    roles.forEach(
        (role, gesture) ->
            roles.forEach(
                (other, part) ->
                    require(
                        role.equals(other) || !setsOff(gesture, part, catalog),
                        "%s for '%s' would also count as %s for '%s'; give one of them another gesture, or none"
                            .formatted(gesture, role, part, other))));
  }

  static List<String> gesturesOf(Map<String, String> roles, String... names) {
    return Stream.of(names)
        .map(role -> roles.getOrDefault(role, NONE))
        .filter(gesture -> !gesture.equals(NONE))
        .toList();
  }

  /**
   * Refuses a profile that has no detector for the gesture of {@code role}, as far as the first
   * release could tell.
   */
  static void check(String role, Map<String, String> roles, Profile profile) {
    Catalog released = Catalog.released();
    String gesture = roles.getOrDefault(role, NONE);
    if (gesture.equals(NONE)
        || (released.gestures().containsKey(gesture)
            && profile.detectors().stream()
                .allMatch(
                    detector -> released.find(FamilyEntry.class, detector.family()).isPresent()))) {
      check(role, roles, profile, released);
    }
  }

  static void check(String role, Map<String, String> roles, Profile profile, Catalog catalog) {
    String gesture = roles.getOrDefault(role, NONE);
    require(!gesture.equals(NONE), "'" + role + "' needs a gesture");
    require(
        detectorOf(gesture, profile, catalog).isPresent(),
        "the profile cannot detect "
            + gesture
            + "; calibrate that, or give '"
            + role
            + "' another gesture");
  }
}
