package org.volition.recordings;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.HexFormat;

/** Decodes text of unknown origin. */
public final class Text {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private Text() {}

  /** A whole file: UTF-16 or UTF-32 where its first bytes show that, else as {@link #decode}. */
  public static String decodeFile(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    String text;
    if (start.equals("fffe0000") || start.equals("0000feff")) {
      text = new String(bytes, Charset.forName("UTF-32"));
    } else if (start.matches("fffe.*|..00..00")) {
      text = new String(bytes, UTF_16LE);
    } else if (start.matches("feff.*|00..00..")) {
      text = new String(bytes, UTF_16BE);
    } else {
      text = decode(bytes, 0, bytes.length);
    }
    return text.replace("\uFEFF", "");
  }

  /** UTF-8 if the bytes are valid as that, and otherwise Windows-1252. */
  public static String decode(byte[] bytes, int offset, int length) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, offset, length)).toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, offset, length, WINDOWS);
    }
  }

  /** The number in {@code text}, with a decimal point or comma; NaN if there is none. */
  public static double number(String text) {
    String plain = text.strip().replace(',', '.').replace('−', '-');
    boolean valid =
        plain.length() < 64 && plain.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?");
    return valid ? Double.parseDouble(plain) : Double.NaN;
  }
}
