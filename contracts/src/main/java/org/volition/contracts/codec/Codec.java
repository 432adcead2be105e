package org.volition.contracts.codec;

/** The byte format of one type of record. */
public interface Codec<T> {
  byte[] encode(T value);

  /**
   * Reads a record.
   *
   * @throws BadInputException if the bytes are not one, or are of a later format version
   */
  T decode(byte[] bytes);
}
