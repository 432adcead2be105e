package org.volition.contracts.session;

import static org.volition.contracts.BadInputException.require;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.volition.contracts.calibration.Protocol;
import org.volition.contracts.catalog.ApplicationEntry;
import org.volition.contracts.catalog.Catalog;
import org.volition.contracts.catalog.FamilyEntry;
import org.volition.contracts.catalog.GestureEntry;
import org.volition.contracts.catalog.RoleEntry;

/**
 * What a calibration must teach for an application.
 *
 * @param chosen the gestures that were chosen for some of its roles
 */
record Curriculum(String application, Map<String, String> chosen) {
  /**
   * The gesture of every role.
   *
   * @throws BadInputException if a session would refuse them, so that none is taught in vain
   */
  Map<String, String> roles() {
    Catalog catalog = Catalog.current();
    ApplicationEntry entry = catalog.named(ApplicationEntry.class, application);
    require(entry.needsProfile(), "a " + application + " needs no calibration");
    Map<String, String> roles = Roles.merge(RoleEntry.usualOf(entry.roles()), chosen);
    entry.roles().forEach(role -> Roles.checkSuits(role, roles, catalog));
    Roles.checkApart(roles, catalog);
    return roles;
  }

  /**
   * Its usual lessons, less those whose gestures have lost their roles, and those of the chosen.
   */
  List<String> lessons() {
    if (chosen.isEmpty()) {
      return Protocol.lessonsFor(application);
    }
    Catalog catalog = Catalog.current();
    Collection<String> inUse = roles().values();
    Stream<FamilyEntry> usual =
        catalog.named(ApplicationEntry.class, application).lessons().stream()
            .map(lesson -> catalog.named(FamilyEntry.class, lesson))
            .filter(family -> family.gestures().isEmpty() || inUse.stream().anyMatch(family::has));
    Stream<FamilyEntry> others =
        new TreeMap<>(chosen).values().stream().flatMap(each -> catalog.teacherOf(each).stream());
    return Stream.concat(usual, others).map(FamilyEntry::id).distinct().toList();
  }

  /** The profile's other families that must be learned again together with some lessons. */
  static List<String> companions(List<String> lessons, Profile profile) {
    return lessons.stream()
        .flatMap(lesson -> Catalog.current().find(FamilyEntry.class, lesson).stream())
        .flatMap(family -> Stream.ofNullable(family.taughtWith()).flatMap(List::stream))
        .distinct()
        .filter(other -> profile.has(other) && !lessons.contains(other))
        .toList();
  }

  /** A profile's usable gestures, the best first. If it has roles, only those that have one. */
  static List<String> worthChecking(Profile profile) {
    Set<String> inUse = new HashSet<>();
    if (profile.roles() != null) {
      profile.roles().values().forEach(roles -> inUse.addAll(roles.values()));
    }
    return RankedGesture.of(profile).stream()
        .filter(each -> each.grade() != Profile.Rating.UNUSABLE)
        .filter(each -> !each.has(GestureEntry.Trait.NATURAL))
        .map(RankedGesture::gesture)
        .filter(gesture -> inUse.isEmpty() || inUse.contains(gesture))
        .toList();
  }
}
