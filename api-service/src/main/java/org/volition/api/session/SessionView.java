package org.volition.api.session;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.session.ApplicationSettings;
import org.volition.contracts.session.Ending;
import org.volition.contracts.session.Session;

/**
 * A session as the API shows it, without its profile's parameters.
 *
 * @param state {@code running}, {@code finished}, {@code stopped} or {@code failed}
 * @param reason why it ended
 * @param trouble why a running session has no signal
 */
public record SessionView(
    String id,
    String name,
    Instant createdAt,
    String state,
    @Nullable String reason,
    @Nullable String trouble,
    String source,
    double speed,
    String node,
    List<String> electrodes,
    ApplicationSettings application,
    @Nullable String device) {

  static SessionView of(Session session, @Nullable Ending ending, @Nullable String trouble) {
    return new SessionView(
        session.id(),
        session.name(),
        session.createdAt(),
        ending == null ? "running" : ending.cause().name().toLowerCase(Locale.ROOT),
        ending == null ? null : ending.reason(),
        ending == null ? trouble : null,
        session.input().source(),
        session.input().speed(),
        session.input().node(),
        session.profile() == null ? List.of() : session.profile().electrodes(),
        session.application(),
        session.device());
  }
}
