package org.volition.contracts.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Consecutive samples of several channels. A jump in the index from one block to the next is a gap.
 *
 * @param channels one array for each channel, all of one length
 */
public record SampleBlock(long firstIndex, float[][] channels) {
  public int length() {
    return channels[0].length;
  }

  /** The index after the last sample. */
  public long endIndex() {
    return firstIndex + length();
  }

  /** This block with only the channels at {@code positions}. */
  public SampleBlock select(List<Integer> positions) {
    return new SampleBlock(
        firstIndex, positions.stream().map(position -> channels[position]).toArray(float[][]::new));
  }

  /** This block in pieces of at most {@code length} samples. */
  public List<SampleBlock> split(int length) {
    List<SampleBlock> pieces = new ArrayList<>();
    for (int from = 0; from < length(); from += length) {
      float[][] piece = new float[channels.length][];
      for (int c = 0; c < piece.length; c++) {
        piece[c] = Arrays.copyOfRange(channels[c], from, Math.min(from + length, length()));
      }
      pieces.add(new SampleBlock(firstIndex + from, piece));
    }
    return pieces;
  }
}
