package org.volition.contracts.session;

import static org.volition.contracts.BadInputException.require;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.Names;

/**
 * One person working one application. It never changes, and runs until it has an {@link Ending}.
 *
 * @param participant whose text and password it uses
 * @param profile absent in a calibration
 * @param device the id of a registered device; without one, the session has its own virtual one
 */
public record Session(
    String id,
    String name,
    Instant createdAt,
    String participant,
    Input input,
    @Nullable Profile profile,
    ApplicationSettings application,
    @Nullable String device) {
  public static final String DEFAULT_NODE = "local";

  public Session {
    Names.checkId("a session's id", id);
    Names.checkText("a session's name", name, 100);
    Names.checkId("a participant's id", participant);
    require(
        (profile == null) == (application instanceof CalibrationSettings),
        profile == null ? "'profile' is missing" : "a calibration takes no profile");
    if (profile != null) {
      application.check(profile);
    }
    if (device != null) {
      Names.checkId("a device's id", device);
    }
  }

  /** The key of its {@link Memory}. */
  public String memoryKey() {
    return participant + "/" + application.type();
  }
}
