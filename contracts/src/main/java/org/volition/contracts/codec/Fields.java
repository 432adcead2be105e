package org.volition.contracts.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.volition.contracts.BadInputException.require;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The fields of binary records. Whatever has a length begins with that, in two bytes. */
final class Fields {
  private Fields() {}

  /** In microseconds since 1970. */
  static void putTime(ByteBuffer out, Instant time) {
    out.putLong(time.getEpochSecond() * 1_000_000 + time.get(ChronoField.MICRO_OF_SECOND));
  }

  static Instant time(ByteBuffer in) {
    return Instant.EPOCH.plus(in.getLong(), ChronoUnit.MICROS);
  }

  /** NaN stands for no number. */
  static void putOptional(ByteBuffer out, @Nullable Double value) {
    out.putDouble(value == null ? Double.NaN : value);
  }

  static @Nullable Double optional(ByteBuffer in) {
    double value = in.getDouble();
    return Double.isNaN(value) ? null : value;
  }

  static void putText(ByteBuffer out, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    putLength(out, bytes.length);
    out.put(bytes);
  }

  static String text(ByteBuffer in) {
    byte[] bytes = new byte[in.getChar()];
    in.get(bytes);
    return new String(bytes, UTF_8);
  }

  static void putFloats(ByteBuffer out, float[] values) {
    putLength(out, values.length);
    for (float value : values) {
      out.putFloat(value);
    }
  }

  static float[] floats(ByteBuffer in) {
    float[] values = new float[in.getChar()];
    for (int i = 0; i < values.length; i++) {
      values[i] = in.getFloat();
    }
    return values;
  }

  static <T> void putList(ByteBuffer out, List<T> items, BiConsumer<ByteBuffer, T> put) {
    putLength(out, items.size());
    for (T item : items) {
      put.accept(out, item);
    }
  }

  static <T> List<T> list(ByteBuffer in, Function<ByteBuffer, T> get) {
    List<T> items = new ArrayList<>();
    for (int left = in.getChar(); left > 0; left--) {
      items.add(get.apply(in));
    }
    return items;
  }

  static <T> void putMap(ByteBuffer out, Map<String, T> items, BiConsumer<ByteBuffer, T> put) {
    putLength(out, items.size());
    for (Map.Entry<String, T> item : items.entrySet()) {
      putText(out, item.getKey());
      put.accept(out, item.getValue());
    }
  }

  static <T> Map<String, T> map(ByteBuffer in, Function<ByteBuffer, T> get) {
    Map<String, T> items = new LinkedHashMap<>();
    for (int left = in.getChar(); left > 0; left--) {
      items.put(text(in), get.apply(in));
    }
    return items;
  }

  private static void putLength(ByteBuffer out, int length) {
    require(length <= Character.MAX_VALUE, "a field is too long for a binary record");
    out.putChar((char) length);
  }
}
