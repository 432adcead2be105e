package org.volition.api.profile;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;
import org.volition.api.session.NewSession;
import org.volition.api.session.SessionRoutes;
import org.volition.api.session.SessionView;
import org.volition.contracts.BadInputException;
import org.volition.contracts.session.CalibrationSettings;
import org.volition.contracts.session.Profile;
import org.volition.contracts.session.StoredProfile;
import org.volition.streaming.Profiles;
import tools.jackson.databind.JsonNode;

/** {@code /api/v1/profiles}. */
@RestController
@RequestMapping(path = "/api/v1/profiles")
public final class ProfileRoutes {
  private static final int MAX_PROFILES = 5000;

  /** A profile that {@code volition calibrate} wrote, to be kept. */
  public record NewProfile(String name, JsonNode profile) {}

  /** The methods with which to learn a profile again. */
  public record Relearning(List<String> methods, @Nullable String name) {}

  /** A detector without its parameters. */
  public record DetectorView(
      String family, String method, List<String> electrodes, Profile.Verdict verdict) {}

  /** A profile as the API shows it. */
  public record ProfileView(
      String id,
      String name,
      Instant createdAt,
      boolean hasSignal,
      List<DetectorView> detectors,
      @Nullable List<String> omissions) {
    static ProfileView of(StoredProfile stored) {
      return new ProfileView(
          stored.id(),
          stored.name(),
          stored.createdAt(),
          stored.teaching() != null,
          stored.profile().detectors().stream()
              .map(
                  each ->
                      new DetectorView(
                          each.family(), each.method(), each.electrodes(), each.verdict()))
              .toList(),
          stored.profile().omissions());
    }
  }

  /** Every profile, newest first. */
  public record ProfileList(List<ProfileView> items) {}

  private final Profiles profiles;
  private final SessionRoutes sessions;

  public ProfileRoutes(Profiles profiles, SessionRoutes sessions) {
    this.profiles = profiles;
    this.sessions = sessions;
  }

  @PostMapping
  @ResponseStatus(HttpStatus.CREATED)
  @Operation(summary = "Keep a profile that was calibrated elsewhere.")
  ProfileView addProfile(@RequestBody NewProfile request) {
    if (profiles.table().rows().size() >= MAX_PROFILES) {
      throw new ResponseStatusException(
          HttpStatus.TOO_MANY_REQUESTS,
          "the limit of " + MAX_PROFILES + " profiles is reached; erase one");
    }
    var stored =
        new StoredProfile(
            UUID.randomUUID().toString(),
            request.name(),
            Instant.now(),
            Profile.of(request.profile()),
            null);
    profiles.table().put(stored.id(), stored);
    return ProfileView.of(stored);
  }

  @GetMapping
  @Operation(summary = "List the profiles, newest first.")
  ProfileList listProfiles() {
    return new ProfileList(
        profiles.table().rows().values().stream()
            .sorted(Comparator.comparing(StoredProfile::createdAt).reversed())
            .map(ProfileView::of)
            .toList());
  }

  @GetMapping("/{id}")
  @Operation(summary = "Show a profile's verdicts.")
  ProfileView getProfile(@PathVariable String id) {
    return ProfileView.of(find(id));
  }

  @GetMapping("/{id}/file")
  @Operation(summary = "Get a profile as the command line reads it.")
  JsonNode downloadProfile(@PathVariable String id) {
    return Profile.CODEC.toTree(find(id).profile());
  }

  @PostMapping("/{id}/relearn")
  @ResponseStatus(HttpStatus.CREATED)
  @Operation(
      summary =
          "Start a session that learns a new profile from this one's signal, by other methods.")
  ResponseEntity<SessionView> relearnProfile(
      @PathVariable String id, @RequestBody Relearning request) {
    StoredProfile stored = find(id);
    StoredProfile.Teaching teaching = stored.teaching();
    if (teaching == null) {
      throw new BadInputException(
          "this profile was calibrated elsewhere, so its signal is not here");
    }
    return sessions.startSession(
        new NewSession(
            StoredProfile.SOURCE_PREFIX + id,
            null,
            requireNonNullElse(request.name(), stored.name()),
            new CalibrationSettings(teaching.cues(), request.methods()),
            null,
            0.0,
            teaching.segment().mapped(),
            null,
            null,
            null,
            null));
  }

  @DeleteMapping("/{id}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation(summary = "Erase a profile with its signal.")
  void eraseProfile(@PathVariable String id) {
    profiles.erase(find(id));
  }

  private StoredProfile find(String id) {
    return profiles
        .table()
        .latest(id)
        .orElseThrow(
            () -> new ResponseStatusException(HttpStatus.NOT_FOUND, "there is no such profile"));
  }
}
