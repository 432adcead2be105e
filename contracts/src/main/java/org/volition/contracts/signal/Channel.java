package org.volition.contracts.signal;

/**
 * One signal of a source.
 *
 * @param unit {@link #MICROVOLTS} for every voltage, and otherwise whatever the source says
 * @param rate samples a second
 * @param minimum the lowest value that the converter can give
 * @param maximum the highest
 */
public record Channel(String label, String unit, double rate, double minimum, double maximum) {
  public static final String MICROVOLTS = "µV";
}
