package org.volition.contracts.frame;

/**
 * One electrode's part of a frame.
 *
 * @param samples the filtered signal since the previous frame, at {@link #RATE}; none while it is
 *     bad
 */
public record Trace(String electrode, Quality quality, float[] samples) {
  /** The rate, in hertz, to which every signal is brought. */
  public static final int RATE = 128;
}
