package org.volition.contracts.signal;

import static org.volition.contracts.BadInputException.require;

import java.time.Instant;

/**
 * About 20 ms of one channel, as it travels on a sample topic.
 *
 * @param segment the {@link Segment} within which the index counts
 * @param acquiredAt when the newest of these samples was taken
 * @param last whether the source ends here
 */
public record SampleChunk(
    int segment, long firstIndex, Instant acquiredAt, float[] values, boolean last) {
  public static final int MAX_VALUES = 4096;

  /** Far beyond any recording, and low enough that arithmetic on an index cannot overflow. */
  private static final long MAX_INDEX = 1L << 50;

  public SampleChunk {
    require(firstIndex >= 0 && firstIndex < MAX_INDEX, "a sample index is out of range");
    require(values.length <= MAX_VALUES, "a chunk holds at most " + MAX_VALUES + " samples");
  }

  /** The index after the last sample. */
  public long endIndex() {
    return firstIndex + values.length;
  }
}
