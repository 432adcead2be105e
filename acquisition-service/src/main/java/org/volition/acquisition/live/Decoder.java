package org.volition.acquisition.live;

import java.util.List;
import java.util.stream.IntStream;
import org.volition.contracts.signal.Channel;

/**
 * Turns a device's bytes into samples. It is pure, takes any bytes split anywhere, and goes on from
 * the next good frame.
 */
public interface Decoder {
  /** Takes what a decoder finds. */
  interface Sink {
    /** One value for each channel, in microvolts. */
    void sample(float... values);

    void lost(int samples);
  }

  List<Channel> channels();

  /**
   * Takes some bytes.
   *
   * @param port which of a Bluetooth device's characteristics sent them; otherwise 0
   */
  void accept(int port, byte[] bytes, Sink sink);

  /** Channels of one rate, whose converter spans {@code -limit} to {@code limit} microvolts. */
  static List<Channel> channels(List<String> labels, double rate, double limit) {
    return labels.stream()
        .map(label -> new Channel(label, Channel.MICROVOLTS, rate, -limit, limit))
        .toList();
  }

  /** Labels for inputs that the user wires to any site. */
  static List<String> numbered(int count) {
    return IntStream.range(0, count).mapToObj(input -> "EXG Channel " + input).toList();
  }

  /** An unsigned number of up to 32 bits, high bits first, from a position in bits. */
  static int bits(byte[] bytes, int from, int count) {
    int value = 0;
    for (int bit = from; bit < from + count; bit++) {
      value = (value << 1) | ((bytes[bit / 8] >> (7 - bit % 8)) & 1);
    }
    return value;
  }

  /** A signed number of three bytes, high byte first. */
  static int int24(byte[] bytes, int at) {
    return (bytes[at] << 16) | ((bytes[at + 1] & 0xFF) << 8) | (bytes[at + 2] & 0xFF);
  }
}
