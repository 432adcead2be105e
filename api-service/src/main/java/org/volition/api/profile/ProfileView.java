package org.volition.api.profile;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.calibration.Skipped;
import org.volition.contracts.session.Origin;
import org.volition.contracts.session.Profile;
import org.volition.contracts.session.RankedGesture;
import org.volition.contracts.session.Readiness;
import org.volition.contracts.session.StoredProfile;

/**
 * A profile as the API shows it.
 *
 * @param id its id, which is that of its calibration's session if it had one
 * @param name the name that it was given
 * @param lab the lab that it belongs to
 * @param participant the id of the participant whose profile it is; an id of no participant if it
 *     is nobody's
 * @param createdAt when it was stored
 * @param hasSignal whether its calibration's signal is kept, so that it can be learned again
 * @param detectors one detector for each family of gestures
 * @param omissions why detectors that had cues could not be learned
 * @param ranking its gestures, the best first
 * @param skipped the gestures that its calibration did not try, or could not learn
 * @param proposals for each application, the roles that the ranking suggests
 * @param applications for each application, the roles that a session gets if it chooses none
 * @param roles by application, the roles that were accepted or calibrated for
 * @param purpose the id of the application that it was calibrated for, or {@code best-gesture}
 * @param basedOn the id of the profile that a lesson was added to, or that was checked
 * @param check what the check found that made it, if one did
 */
public record ProfileView(
    String id,
    String name,
    String lab,
    String participant,
    Instant createdAt,
    boolean hasSignal,
    List<DetectorView> detectors,
    @Nullable List<String> omissions,
    List<RankedGesture> ranking,
    List<Skipped> skipped,
    List<Readiness> proposals,
    List<Readiness> applications,
    @Nullable Map<String, Map<String, String>> roles,
    @Nullable String purpose,
    @Nullable String basedOn,
    @Nullable List<Origin.CheckResult> check) {
  /**
   * A detector without its parameters.
   *
   * @param family what it detects, such as {@code eye-closure}
   * @param method the method by which it detects that
   * @param electrodes the electrodes that it reads
   * @param verdict how well it did on its calibration
   */
  public record DetectorView(
      String family, String method, List<String> electrodes, Profile.Verdict verdict) {}

  static ProfileView of(StoredProfile stored) {
    Profile profile = stored.profile();
    Origin origin = profile.originOrNone();
    return new ProfileView(
        stored.id(),
        stored.name(),
        stored.lab(),
        stored.participant(),
        stored.createdAt(),
        stored.teaching() != null,
        profile.detectors().stream()
            .map(
                each ->
                    new DetectorView(
                        each.family(), each.method(), each.electrodes(), each.verdict()))
            .toList(),
        profile.omissions(),
        RankedGesture.of(profile),
        origin.skipped(),
        Readiness.proposedFor(profile),
        Readiness.of(profile),
        profile.roles(),
        origin.purpose(),
        origin.basedOn(),
        origin.check());
  }
}
