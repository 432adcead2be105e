package org.volition.contracts.codec;

import static org.volition.contracts.BadInputException.require;

import java.nio.ByteBuffer;
import java.time.Instant;
import org.volition.contracts.signal.SampleChunk;

/**
 * A sample chunk in binary, big-endian: version (1 byte), whether it is the end marker (1), segment
 * (4), first index (8), acquisition time in microseconds since 1970 (8), then float32 values.
 */
public final class SampleCodec implements Codec<SampleChunk> {
  private static final byte VERSION = 1;
  private static final int HEADER_BYTES = 22;

  @Override
  public byte[] encode(SampleChunk chunk) {
    ByteBuffer out = ByteBuffer.allocate(HEADER_BYTES + Float.BYTES * chunk.values().length);
    out.put(VERSION).put((byte) (chunk.last() ? 1 : 0));
    out.putInt(chunk.segment()).putLong(chunk.firstIndex());
    Fields.putTime(out, chunk.acquiredAt());
    out.asFloatBuffer().put(chunk.values());
    return out.array();
  }

  @Override
  public SampleChunk decode(byte[] bytes) {
    int valueBytes = bytes.length - HEADER_BYTES;
    require(valueBytes >= 0 && valueBytes % Float.BYTES == 0, "a sample chunk is cut short");
    ByteBuffer in = ByteBuffer.wrap(bytes);
    require(in.get() == VERSION, "a sample chunk has an unknown format version");
    boolean last = in.get() != 0;
    int segment = in.getInt();
    long firstIndex = in.getLong();
    Instant acquiredAt = Fields.time(in);
    float[] values = new float[valueBytes / Float.BYTES];
    in.asFloatBuffer().get(values);
    return new SampleChunk(segment, firstIndex, acquiredAt, values, last);
  }
}
