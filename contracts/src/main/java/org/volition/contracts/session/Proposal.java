package org.volition.contracts.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.volition.contracts.catalog.ApplicationEntry;
import org.volition.contracts.catalog.GestureEntry;
import org.volition.contracts.catalog.RoleEntry;

/**
 * Gives an application's roles the best of a person's gestures. The roles that it cannot do without
 * choose first. No two of the gestures set each other off.
 */
final class Proposal {
  private final ApplicationEntry application;
  private final List<RankedGesture> ranking;
  private final Map<String, RankedGesture> given = new HashMap<>();

  private Proposal(ApplicationEntry application, List<RankedGesture> ranking) {
    this.application = application;
    this.ranking = ranking;
  }

  /** The gesture for each role, or {@link Roles#NONE}. */
  static Map<String, String> of(ApplicationEntry application, List<RankedGesture> ranking) {
    var proposal = new Proposal(application, ranking);
    List<RoleEntry> required = application.roles().stream().filter(RoleEntry::required).toList();
    // A lone required role is used all the time, so it gets the best gesture even if that is
    // not its usual one.
    proposal.fill(required, required.size() > 1);
    proposal.fill(
        application.roles().stream()
            .filter(role -> !role.required() && !role.usual().equals(Roles.NONE))
            .toList(),
        true);
    Map<String, String> gestures = new TreeMap<>();
    application.roles().forEach(role -> gestures.put(role.name(), Roles.NONE));
    proposal.given.forEach((role, ranked) -> gestures.put(role, ranked.gesture()));
    return gestures;
  }

  /**
   * Gives each role the best gesture that is left.
   *
   * @param keepUsual whether a role keeps its usual gesture unless another has a better grade
   */
  private void fill(List<RoleEntry> roles, boolean keepUsual) {
    for (RoleEntry role : keepUsual ? roles : List.<RoleEntry>of()) {
      List<RankedGesture> free = candidates(role);
      free.stream()
          .filter(each -> each.gesture().equals(role.usual()))
          .filter(usual -> usual.grade() == free.get(0).grade())
          .forEach(usual -> given.put(role.name(), usual));
    }
    for (RoleEntry role : roles) {
      candidates(role).stream().findFirst().ifPresent(best -> given.putIfAbsent(role.name(), best));
    }
  }

  private List<RankedGesture> candidates(RoleEntry role) {
    return ranking.stream()
        .filter(each -> each.grade() != Profile.Rating.UNUSABLE)
        .filter(each -> !each.has(GestureEntry.Trait.NATURAL))
        .filter(each -> !role.held() || Roles.isHeld(each.gesture()))
        .filter(each -> application.device() != ApplicationEntry.Works.MOVER || mayMove(each, role))
        .filter(each -> pointsTheRightWay(each.gesture(), role))
        .filter(each -> given.values().stream().noneMatch(each::clashesWith))
        .toList();
  }

  /** A mover goes while the gesture of a required, held role lasts, and the person must see. */
  private static boolean mayMove(RankedGesture ranked, RoleEntry role) {
    return ranked.mayMove()
        && !(role.required() && role.held() && ranked.has(GestureEntry.Trait.BLINDING));
  }

  /**
   * A gesture that is named for a role, as {@code look-left} is for {@code left}, gets no other. A
   * role whose usual gesture is named for it takes no other.
   */
  private boolean pointsTheRightWay(String gesture, RoleEntry role) {
    return isNamedFor(gesture, role)
        || (!isNamedFor(role.usual(), role)
            && application.roles().stream().noneMatch(other -> isNamedFor(gesture, other)));
  }

  private static boolean isNamedFor(String gesture, RoleEntry role) {
    return gesture.endsWith("-" + role.name());
  }
}
