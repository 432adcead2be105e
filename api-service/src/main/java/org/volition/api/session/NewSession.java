package org.volition.api.session;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.BadInputException;
import org.volition.contracts.session.ApplicationSettings;
import org.volition.contracts.session.Input;
import org.volition.contracts.session.Profile;
import org.volition.contracts.session.Session;
import org.volition.contracts.session.SwitchSettings;
import org.volition.streaming.Profiles;
import tools.jackson.databind.JsonNode;

/**
 * A request to start a session. The fields are those of {@link Session}, and all but the source and
 * the profile have a default.
 *
 * @param profile a stored one's id, or one as {@code volition calibrate} wrote it
 */
public record NewSession(
    String source,
    @Nullable JsonNode profile,
    @Nullable String name,
    @Nullable ApplicationSettings application,
    @Nullable String device,
    @Nullable Double speed,
    @Nullable Map<String, String> map,
    @Nullable String node,
    @Nullable String participant,
    @Nullable Boolean replayMayMove,
    @Nullable Double rate) {

  Session toSession(String id, Instant now, Profiles stored) {
    return new Session(
        id,
        requireNonNullElse(name, "Session " + id.substring(0, 8)),
        now,
        requireNonNullElse(
            participant, profile != null && profile.isString() ? profile.asString() : id),
        new Input(
            requireNonNullElse(node, Session.DEFAULT_NODE),
            source,
            requireNonNullElse(speed, 1.0),
            requireNonNullElse(map, Map.of()),
            Boolean.TRUE.equals(replayMayMove),
            rate),
        readProfile(stored),
        requireNonNullElse(application, SwitchSettings.DEFAULT),
        device);
  }

  private @Nullable Profile readProfile(Profiles stored) {
    if (profile == null || profile.isNull()) {
      return null;
    }
    return profile.isString()
        ? stored
            .table()
            .latest(profile.asString())
            .orElseThrow(() -> new BadInputException("there is no such profile"))
            .profile()
        : Profile.of(profile);
  }
}
