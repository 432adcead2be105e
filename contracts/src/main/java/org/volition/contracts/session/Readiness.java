package org.volition.contracts.session;

import static java.util.stream.Collectors.joining;
import static org.volition.contracts.BadInputException.require;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.catalog.ApplicationEntry;
import org.volition.contracts.catalog.Catalog;

/**
 * Whether a profile can work an application by certain gestures, and what it lacks.
 *
 * @param application the application's id
 * @param ready whether nothing is lacking that the application cannot do without
 * @param gestures the gesture of each role, or {@code none}
 * @param lacks what will not work, or not reliably
 * @param summary the verdict in a sentence
 */
public record Readiness(
    String application,
    boolean ready,
    Map<String, String> gestures,
    List<Lack> lacks,
    String summary) {
  /**
   * Something that an application needs, and that the profile does not give it.
   *
   * @param role the role that it concerns, if it does one
   * @param lesson the lesson to add or redo, if one would help
   * @param required whether the application is not ready without it
   * @param advice what is lacking, and what to do
   */
  public record Lack(
      @Nullable String role, @Nullable String lesson, boolean required, String advice) {}

  /** For each application, with the gestures that a session gets if it chooses none. */
  public static List<Readiness> of(Profile profile) {
    List<RankedGesture> ranking = RankedGesture.of(profile);
    return applications()
        .map(each -> new Needs(each, profile, ranking).judge(Roles.inForce(each, profile)))
        .toList();
  }

  /** For each application, with the gestures that suit the person best. */
  public static List<Readiness> proposedFor(Profile profile) {
    List<RankedGesture> ranking = RankedGesture.of(profile);
    return applications()
        .map(each -> new Needs(each, profile, ranking).judge(Proposal.of(each, ranking)))
        .toList();
  }

  /**
   * The profile with the proposals that are ready as its roles.
   *
   * @param application the one whose proposal is accepted; absent for all
   * @throws BadInputException if no such proposal is ready
   */
  public static Profile accept(Profile profile, @Nullable String application) {
    List<Readiness> all = proposedFor(profile);
    List<Readiness> meant =
        all.stream()
            .filter(each -> application == null || application.equals(each.application))
            .toList();
    require(
        !meant.isEmpty(),
        "there is no application '%s'; choose from %s"
            .formatted(
                application, all.stream().map(Readiness::application).collect(joining(", "))));
    require(
        meant.stream().anyMatch(Readiness::ready),
        "no proposal can be accepted. "
            + meant.stream().map(Readiness::summary).collect(joining(" ")));
    return profile.withRoles(
        meant.stream()
            .filter(Readiness::ready)
            .collect(Collectors.toMap(Readiness::application, Readiness::gestures)));
  }

  private static Stream<ApplicationEntry> applications() {
    return Catalog.current().all(ApplicationEntry.class).stream()
        .filter(ApplicationEntry::needsProfile);
  }
}
