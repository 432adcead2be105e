package org.volition.contracts.session;

import static org.volition.contracts.BadInputException.require;

import java.util.List;
import java.util.Map;
import org.volition.contracts.Names;
import org.volition.contracts.signal.Segment;

/**
 * Where a session's signal comes from.
 *
 * @param node the acquisition instance that has the source
 * @param source a file, or {@code kind:address}
 * @param speed of a replay: 1 is real time, and 0 as fast as the pipeline keeps up
 * @param map for some electrodes, the label or number of the source's channel
 * @param replayMayMove whether a recording or a simulation may drive a physical mover
 */
public record Input(
    String node, String source, double speed, Map<String, String> map, boolean replayMayMove) {
  private static final List<String> LIVE_KINDS =
      List.of(
          "thinkgear",
          "cyton",
          "cognionics",
          "muse",
          "ganglion",
          "thinkgear-ble",
          "comedi",
          "push");

  public Input {
    Names.checkId("a node's name", node);
    Names.checkText("a source", source, 1000);
    require(speed == 0 || (speed >= 0.1 && speed <= 1000), "the speed is 0, or from 0.1 to 1000");
    require(speed == 1 || !isLive(source), "a headset has no speed but 1");
    require(
        map.size() <= Segment.MAX_CHANNELS,
        "at most " + Segment.MAX_CHANNELS + " electrodes can be mapped");
  }

  /** A source of this node, as it is. */
  public static Input of(String source, double speed) {
    return new Input(Session.DEFAULT_NODE, source, speed, Map.of(), false);
  }

  /** Whether a source is a person's signal as it happens. */
  public static boolean isLive(String source) {
    return LIVE_KINDS.stream().anyMatch(kind -> source.startsWith(kind + ":"));
  }
}
