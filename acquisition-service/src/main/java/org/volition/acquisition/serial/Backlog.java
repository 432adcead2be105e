package org.volition.acquisition.serial;

import java.util.Arrays;
import org.volition.acquisition.live.Decoder;

/** The bytes that a decoder has not yet used: less than a frame, between calls. */
final class Backlog {
  private byte[] bytes = new byte[0];
  private int from;

  void add(byte[] more) {
    int kept = size();
    bytes = Arrays.copyOfRange(bytes, from, bytes.length + more.length);
    System.arraycopy(more, 0, bytes, kept, more.length);
    from = 0;
  }

  int size() {
    return bytes.length - from;
  }

  /** An unsigned byte. */
  int at(int position) {
    return bytes[from + position] & 0xFF;
  }

  int int24(int position) {
    return Decoder.int24(bytes, from + position);
  }

  void drop(int count) {
    from += count;
  }
}
