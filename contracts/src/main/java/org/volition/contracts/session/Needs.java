package org.volition.contracts.session;

import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.volition.contracts.catalog.ApplicationEntry;
import org.volition.contracts.catalog.Catalog;
import org.volition.contracts.catalog.FamilyEntry;
import org.volition.contracts.catalog.RoleEntry;
import org.volition.contracts.session.Profile.Rating;
import org.volition.contracts.session.Readiness.Lack;

/** Holds what an application needs against what a profile has. */
record Needs(ApplicationEntry application, Profile profile, List<RankedGesture> ranking) {
  /** A lack, with the words that name it after "it lacks". */
  private record Named(String name, Lack lack) {}

  Readiness judge(Map<String, String> gestures) {
    List<Named> lacks =
        Stream.concat(
                application.roles().stream().flatMap(role -> lackOf(role, gestures).stream()),
                Stream.concat(application.reads().stream(), application.lessons().stream())
                    .distinct()
                    .flatMap(family -> lackOf(family).stream()))
            .sorted(Comparator.comparing(each -> !each.lack().required()))
            .toList();
    boolean ready = lacks.stream().noneMatch(each -> each.lack().required());
    String names =
        lacks.stream()
            .filter(each -> ready || each.lack().required())
            .map(Named::name)
            .collect(Collectors.joining(", "));
    String verdict =
        lacks.isEmpty()
            ? " is ready to use."
            : (ready ? " can be used, but lacks " : " is not ready: it lacks ") + names + ".";
    return new Readiness(
        application.id(),
        ready,
        gestures,
        lacks.stream().map(Named::lack).toList(),
        application.title() + verdict);
  }

  private Optional<Named> lackOf(RoleEntry role, Map<String, String> gestures) {
    String gesture = gestures.getOrDefault(role.name(), Roles.NONE);
    if (gesture.equals(Roles.NONE)) {
      return role.required() || !role.usual().equals(Roles.NONE)
          ? Optional.of(unfilled(role))
          : Optional.empty();
    }
    Optional<RankedGesture> ranked = find(gesture);
    if (ranked.isEmpty()) {
      return Optional.of(
          lack(
              role,
              gesture,
              gesture,
              role.required(),
              "The profile was not taught %s. Add its lesson, or give '%s' another gesture."
                  .formatted(gesture, role.name())));
    }
    boolean stops = ranked.get().grade() == Rating.UNUSABLE || (moves() && !ranked.get().mayMove());
    return faultOf(ranked.get(), gestures.values())
        .map(
            fault ->
                lack(
                    role,
                    "a dependable " + gesture,
                    gesture,
                    role.required() && stops,
                    "For '%s', %s %s. Redo its lesson, or choose another gesture."
                        .formatted(role.name(), gesture, fault)));
  }

  private Named unfilled(RoleEntry role) {
    String sort = role.held() ? "held gesture" : "gesture";
    String usual = role.usual();
    Optional<RankedGesture> taught = find(usual);
    Optional<String> fault = taught.flatMap(ranked -> faultOf(ranked, List.of()));
    String remedy =
        taught.isEmpty() && !usual.equals(Roles.NONE)
            ? "Teach " + usual + ", or another."
            : fault
                .map(why -> "Its usual %s %s; redo it, or teach another.".formatted(usual, why))
                .orElse("Teach one more.");
    return lack(
        role,
        "a " + sort,
        taught.isPresent() && fault.isEmpty() ? Roles.NONE : usual,
        role.required(),
        "'%s' has no %s. %s".formatted(role.name(), sort, remedy));
  }

  /** What makes a gesture undependable here, in words that follow its name. */
  private Optional<String> faultOf(RankedGesture ranked, Collection<String> inUse) {
    List<String> confused =
        ranked.setOffBy().stream().filter(other -> moves() || inUse.contains(other)).toList();
    if (ranked.grade() == Rating.UNUSABLE) {
      return Optional.of("is rated unusable");
    }
    if (!confused.isEmpty()) {
      return Optional.of("is also set off by " + String.join(" and ", confused));
    }
    boolean fit = moves() ? ranked.mayMove() : ranked.grade() == Rating.GOOD;
    if (!fit && requireNonNullElse(ranked.inEveryday(), 0) > 0) {
      return Optional.of("is also set off by everyday movement");
    }
    return fit
        ? Optional.empty()
        : Optional.of(ranked.grade() == Rating.WEAK ? "is rated weak" : "has not been tested");
  }

  /** The lack of a family that it reads apart from its roles, such as that of a mental task. */
  private Optional<Named> lackOf(String family) {
    boolean required = application.reads().contains(family);
    boolean servesRoles =
        Catalog.current().find(FamilyEntry.class, family).stream()
            .anyMatch(entry -> !entry.gestures().isEmpty());
    Optional<Rating> rating =
        Roles.detectorOf(family, profile).map(detector -> detector.verdict().rating());
    if ((servesRoles && !required) || rating.filter(own -> own != Rating.UNUSABLE).isPresent()) {
      return Optional.empty();
    }
    String advice =
        rating.isEmpty()
            ? "The profile was not taught " + family + ". Add that lesson."
            : "The profile's " + family + " detector is rated unusable. Redo that lesson.";
    return Optional.of(new Named("the lesson " + family, new Lack(null, family, required, advice)));
  }

  private static Named lack(
      RoleEntry role, String what, String gesture, boolean required, String advice) {
    String lesson = Catalog.current().teacherOf(gesture).map(FamilyEntry::id).orElse(null);
    return new Named(
        what + " for '" + role.name() + "'", new Lack(role.name(), lesson, required, advice));
  }

  private Optional<RankedGesture> find(String gesture) {
    return ranking.stream().filter(each -> each.gesture().equals(gesture)).findFirst();
  }

  private boolean moves() {
    return application.device() == ApplicationEntry.Works.MOVER;
  }
}
