package org.volition.contracts.session;

import static org.volition.contracts.BadInputException.require;

import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.Names;
import org.volition.contracts.signal.Segment;

/**
 * One person working one application. It never changes, and runs until it has an {@link Ending}.
 *
 * @param node the acquisition instance that has the source
 * @param source a file, or {@code kind:address}
 * @param speed of a replay: 1 is real time, and 0 as fast as the pipeline keeps up
 * @param map for some electrodes, the label or number of the source's channel
 * @param profile absent in a calibration
 * @param device the id of a registered device; without one, the session has its own virtual lamp
 */
public record Session(
    String id,
    String name,
    Instant createdAt,
    String node,
    String source,
    double speed,
    Map<String, String> map,
    @Nullable Profile profile,
    ApplicationSettings application,
    @Nullable String device) {
  public static final String DEFAULT_NODE = "local";

  public Session {
    Names.checkId("a session's id", id);
    Names.checkText("a session's name", name, 100);
    Names.checkId("a node's name", node);
    Names.checkText("a source", source, 1000);
    require(speed == 0 || (speed >= 0.1 && speed <= 1000), "the speed is 0, or from 0.1 to 1000");
    require(
        map.size() <= Segment.MAX_CHANNELS,
        "at most " + Segment.MAX_CHANNELS + " electrodes can be mapped");
    require(
        (profile == null) == (application instanceof CalibrationSettings),
        profile == null ? "'profile' is missing" : "a calibration takes no profile");
    if (device != null) {
      Names.checkId("a device's id", device);
    }
  }
}
