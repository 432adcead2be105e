package org.volition.acquisition.ble;

import java.util.Arrays;
import java.util.List;
import org.volition.acquisition.live.Decoder;
import org.volition.contracts.signal.Channel;

/**
 * Decodes a Ganglion's packets of two samples. Firmware 2 sends differences, which after a loss are
 * of no use until its next whole sample; firmware 3 sends values.
 */
public final class Ganglion implements Decoder {
  private static final double MICROVOLTS = 1.2e6 / (8_388_607 * 1.5 * 51);
  private static final int INPUTS = 4;

  private final boolean differences;
  private final int[] counts = new int[INPUTS];

  /** The place of the last packet that was used, within its cycle; negative before the first. */
  private int previous = -1;

  private boolean broken = true;

  public Ganglion(int firmware) {
    differences = firmware < 3;
  }

  @Override
  public List<Channel> channels() {
    return Decoder.channels(Decoder.numbered(INPUTS), 200, MICROVOLTS * 8_388_607);
  }

  @Override
  public void accept(int port, byte[] bytes, Sink sink) {
    int id = bytes.length == 20 ? bytes[0] & 0xFF : 255;
    if (differences && id <= 200) {
      ofFirmware2(id, bytes, sink);
    } else if (id < 200) {
      int lost = Math.floorMod(id - previous - 1, 100);
      if (previous >= 0 && lost > 0) {
        sink.lost(2 * lost);
      }
      previous = id % 100;
      fields(bytes, id < 100 ? 18 : 19, sink);
    }
  }

  private void ofFirmware2(int id, byte[] bytes, Sink sink) {
    if (id == 0) {
      if (previous >= 0 && previous < 100) {
        sink.lost(2 * (100 - previous));
      }
      Arrays.setAll(counts, input -> Decoder.int24(bytes, 1 + 3 * input));
      previous = 0;
      broken = false;
      emit(sink);
      return;
    }
    broken |= (id - 1) % 100 != previous;
    if (!broken) {
      previous++;
      fields(bytes, id <= 100 ? 18 : 19, sink);
    }
  }

  private void fields(byte[] bytes, int width, Sink sink) {
    for (int field = 0; field < 2 * INPUTS; field++) {
      int bits = Decoder.bits(bytes, 8 + width * field, width);
      int value = bits % 2 == 1 ? bits - (1 << width) : bits; // the lowest bit is the sign
      counts[field % INPUTS] = differences ? counts[field % INPUTS] - value : value << (24 - width);
      if (field % INPUTS == INPUTS - 1) {
        emit(sink);
      }
    }
  }

  private void emit(Sink sink) {
    float[] values = new float[INPUTS];
    for (int input = 0; input < INPUTS; input++) {
      values[input] = (float) (counts[input] * MICROVOLTS);
    }
    sink.sample(values);
  }
}
