package org.volition.api.profile;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.volition.api.access.Caller;
import org.volition.api.audit.Audit;
import org.volition.api.erasure.Eraser;
import org.volition.api.erasure.Roster;
import org.volition.api.session.Admission;
import org.volition.api.session.SessionView;
import org.volition.api.session.SessionViews;
import org.volition.api.web.Code;
import org.volition.api.web.Download;
import org.volition.api.web.Page;
import org.volition.api.web.Paging;
import org.volition.api.web.Refusals;
import org.volition.api.web.Refuses;
import org.volition.contracts.BadInputException;
import org.volition.contracts.lab.Participant;
import org.volition.contracts.session.CalibrationSettings;
import org.volition.contracts.session.Input;
import org.volition.contracts.session.Profile;
import org.volition.contracts.session.Readiness;
import org.volition.contracts.session.Session;
import org.volition.contracts.session.StoredProfile;
import org.volition.contracts.topic.Topics;
import org.volition.streaming.Platform;
import org.volition.streaming.store.Table;
import tools.jackson.databind.JsonNode;

/** {@code /api/v1/profiles}. */
@RestController
@RequestMapping("/api/v1/profiles")
public final class ProfileRoutes {
  /**
   * A profile that {@code volition calibrate} wrote, to be kept.
   *
   * @param name the name to show for it
   * @param profile the content of the profile's file
   * @param participant the id of the participant whose profile it is
   * @param lab its lab; by default the participant's, or else the caller's
   */
  public record NewProfile(
      String name,
      @Schema(ref = "Profile") JsonNode profile,
      @Nullable String participant,
      @Nullable String lab) {}

  /**
   * A request to learn a profile again from its calibration's signal.
   *
   * @param methods the methods to use in place of the defaults
   * @param name the new profile's name; by default the old one's
   * @param node the acquisition node that replays the signal; {@code local} by default
   */
  public record Relearning(List<String> methods, @Nullable String name, @Nullable String node) {}

  private final Table<StoredProfile> profiles;
  private final Table<Participant> participants;
  private final Admission admission;
  private final SessionViews views;
  private final Eraser eraser;
  private final Roster roster;
  private final Audit audit;

  ProfileRoutes(
      Platform platform,
      Admission admission,
      SessionViews views,
      Eraser eraser,
      Roster roster,
      Audit audit) {
    profiles = platform.profiles().table();
    participants = platform.tables().of(Topics.PARTICIPANTS);
    this.admission = admission;
    this.views = views;
    this.eraser = eraser;
    this.roster = roster;
    this.audit = audit;
  }

  @PostMapping
  @ResponseStatus(HttpStatus.CREATED)
  @Operation(summary = "Keep a profile that was calibrated elsewhere.")
  @Refuses({Code.LIMIT_REACHED, Code.PARTICIPANT_ERASED})
  ProfileView addProfile(@AuthenticationPrincipal Caller caller, @RequestBody NewProfile request) {
    Refusals.checkRoom(profiles.rows().size(), Admission.MAX_PROFILES, "profiles");
    String id = UUID.randomUUID().toString();
    Participant person =
        request.participant() == null
            ? null
            : caller.choose(participants, request.participant(), "participant");
    var stored =
        new StoredProfile(
            id,
            request.name(),
            Instant.now(),
            caller.lab(request.lab(), person),
            person == null ? id : person.id(),
            Profile.of(request.profile()),
            null);
    roster.whileEnrolled(
        request.participant(),
        () ->
            audit.change(caller, stored.lab(), "profile.add", id, () -> profiles.put(id, stored)));
    return ProfileView.of(stored);
  }

  @GetMapping
  @Operation(summary = "List the profiles, newest first.")
  Page<ProfileView> listProfiles(
      @AuthenticationPrincipal Caller caller,
      @Parameter(description = "Lists only those of the participant with this id.")
          @RequestParam(required = false)
          @Nullable String participant,
      Paging paging) {
    return paging
        .of(
            caller
                .list(profiles)
                .filter(stored -> participant == null || participant.equals(stored.participant())),
            Comparator.comparing(StoredProfile::createdAt).reversed())
        .map(ProfileView::of);
  }

  @GetMapping("/{id}")
  @Operation(summary = "Show a profile's verdicts.")
  ProfileView getProfile(@AuthenticationPrincipal Caller caller, @PathVariable String id) {
    return ProfileView.of(caller.find(profiles, id, "profile"));
  }

  @GetMapping("/{id}/file")
  @Operation(summary = "Get a profile as the command line reads it.")
  @ApiResponse(
      responseCode = "200",
      description = "The profile's file.",
      content = @Content(schema = @Schema(ref = "#/components/schemas/Profile")))
  ResponseEntity<JsonNode> downloadProfile(
      @AuthenticationPrincipal Caller caller, @PathVariable String id) {
    StoredProfile stored = caller.find(profiles, id, "profile");
    audit.note(caller, stored.lab(), "profile.download", id);
    return Download.of("profile-" + id + ".json", Profile.CODEC.toTree(stored.profile()));
  }

  @PostMapping("/{id}/relearn")
  @ResponseStatus(HttpStatus.CREATED)
  @Operation(
      summary =
          "Start a session that learns a new profile from this one's signal, by other methods.")
  @Refuses({Code.LIMIT_REACHED, Code.OVERLOADED, Code.PARTICIPANT_ERASED})
  ResponseEntity<SessionView> relearnProfile(
      @AuthenticationPrincipal Caller caller,
      @PathVariable String id,
      @RequestBody Relearning request) {
    StoredProfile stored = caller.find(profiles, id, "profile");
    StoredProfile.Teaching teaching = stored.teaching();
    if (teaching == null) {
      throw new BadInputException(
          stored.profile().originOrNone().check() == null
              ? "this profile was calibrated elsewhere, so its signal is not here"
              : "this profile was adapted by a check, whose signal is too short to learn from;"
                  + " relearn the one that was checked");
    }
    var session =
        new Session(
            UUID.randomUUID().toString(),
            requireNonNullElse(request.name(), stored.name()),
            Instant.now(),
            stored.participant(),
            new Input(
                requireNonNullElse(request.node(), Session.DEFAULT_NODE),
                StoredProfile.SOURCE_PREFIX + id,
                0,
                teaching.segment().mapped(),
                false,
                null),
            null,
            relearning(stored, teaching, request.methods()).admitted(),
            null,
            stored.lab(),
            null,
            false);
    admission.start(caller, session);
    return views.created(session);
  }

  /**
   * The stored signal is only that of the latest lessons, so the new profile starts from the old.
   * It thereby keeps the detectors that came from earlier signals, and the roles.
   */
  private static CalibrationSettings relearning(
      StoredProfile stored, StoredProfile.Teaching teaching, List<String> methods) {
    return new CalibrationSettings(
        teaching.cues(), methods, null, null, teaching.families(), null, stored.id(), null);
  }

  @PostMapping("/{id}/accept")
  @Operation(summary = "Accept the proposed roles that are ready, so that later sessions use them.")
  @Refuses(Code.PARTICIPANT_ERASED)
  ProfileView acceptProposals(
      @AuthenticationPrincipal Caller caller,
      @PathVariable String id,
      @Parameter(description = "Accepts only the proposal for the application with this id.")
          @RequestParam(required = false)
          @Nullable String application) {
    change(caller, id, "profile.accept", profile -> Readiness.accept(profile, application));
    return getProfile(caller, id);
  }

  @DeleteMapping("/{id}/roles")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation(summary = "Give every application its usual gestures again, in later sessions.")
  @Refuses(Code.PARTICIPANT_ERASED)
  void resetRoles(@AuthenticationPrincipal Caller caller, @PathVariable String id) {
    change(caller, id, "profile.reset", Profile::withoutRoles);
  }

  /** Storing a profile that is being erased would bring it back, so both take the same lock. */
  private void change(Caller caller, String id, String action, UnaryOperator<Profile> change) {
    roster.whileEnrolled(
        caller.find(profiles, id, "profile").participant(),
        () -> {
          profiles.catchUp();
          StoredProfile before = caller.find(profiles, id, "profile");
          StoredProfile after = before.with(change.apply(before.profile()));
          if (!after.equals(before)) {
            audit.change(caller, after.lab(), action, id, () -> profiles.put(id, after));
          }
        });
  }

  @DeleteMapping("/{id}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation(summary = "Erase a profile with its signal.")
  @Refuses(Code.PARTICIPANT_ERASED)
  void eraseProfile(@AuthenticationPrincipal Caller caller, @PathVariable String id) {
    StoredProfile stored = caller.find(profiles, id, "profile");
    roster.whileEnrolled(
        stored.participant(),
        () -> audit.change(caller, stored.lab(), "profile.erase", id, () -> eraser.erase(stored)));
  }
}
