package org.volition.contracts.session;

import static org.volition.contracts.BadInputException.require;

import java.util.Collection;
import java.util.Comparator;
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

  /**
   * The gestures that work the applications for which a profile is ready, those of required roles
   * first. One that is optional and was weak already is left out, as it would fail many a check by
   * chance. If none has a required role, they are all its usable gestures.
   */
  static List<String> worthChecking(Profile profile) {
    Set<String> optional = new HashSet<>();
    Set<String> needed = new HashSet<>();
    for (Readiness each : Readiness.of(profile).stream().filter(Readiness::ready).toList()) {
      for (RoleEntry role :
          Catalog.current().named(ApplicationEntry.class, each.application()).roles()) {
        String gesture = each.gestures().getOrDefault(role.name(), Roles.NONE);
        (role.required() ? needed : optional).add(gesture);
      }
    }

    return RankedGesture.of(profile).stream()
        .filter(each -> each.grade() != Profile.Rating.UNUSABLE)
        .filter(each -> !each.has(GestureEntry.Trait.NATURAL))
        .filter(
            each ->
                needed.isEmpty()
                    || needed.contains(each.gesture())
                    || (optional.contains(each.gesture()) && each.grade() == Profile.Rating.GOOD))
        .map(RankedGesture::gesture)
        .sorted(Comparator.comparing(gesture -> !needed.contains(gesture)))
        .toList();
  }
}
