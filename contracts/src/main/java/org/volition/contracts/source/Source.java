package org.volition.contracts.source;

import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.signal.Channel;
import org.volition.contracts.signal.Cue;
import org.volition.contracts.signal.SampleBlock;

/** An open recording, headset or simulation. */
public interface Source extends AutoCloseable {
  /**
   * How a headset's link is doing.
   *
   * @param trouble why no signal comes
   */
  record Status(int reconnections, @Nullable String trouble) {}

  List<Channel> channels();

  /** Its length in seconds; absent if it goes on until it is closed. */
  OptionalDouble duration();

  /** What the person was asked to do, in order of onset. */
  List<Cue> cues();

  /**
   * Tells it the cues of a live calibration, before it is read. Only a simulated person has a use
   * for them.
   */
  default void follow(List<Cue> cues) {}

  /** What was wrong with the parts read so far, and was worked around. */
  default List<String> warnings() {
    return List.of();
  }

  /** The samples of the channels at {@code positions}, which share one rate, from the start. */
  Iterator<SampleBlock> read(List<Integer> positions);

  default Status status() {
    return new Status(0, null);
  }

  /**
   * When a headset took the sample just before {@code endIndex}, which must be in the latest block.
   * Empty for a replay.
   */
  default Optional<Instant> acquiredAt(long endIndex) {
    return Optional.empty();
  }

  @Override
  default void close() {}
}
