package org.volition.acquisition.source;

import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import org.volition.contracts.signal.Channel;
import org.volition.contracts.signal.Cue;
import org.volition.contracts.signal.SampleBlock;

/** An open recording, headset or simulation. */
public interface Source extends AutoCloseable {
  List<Channel> channels();

  /** Its length in seconds; absent if it goes on until it is closed. */
  OptionalDouble duration();

  /** What the person was asked to do, in order of onset. */
  List<Cue> cues();

  /** What was wrong with the parts read so far, and was worked around. */
  default List<String> warnings() {
    return List.of();
  }

  /** The samples of the channels at {@code positions}, which share one rate, from the start. */
  Iterator<SampleBlock> read(List<Integer> positions);

  @Override
  default void close() {}
}
