package org.volition.recordings.edf;

import java.util.List;
import org.volition.contracts.signal.Channel;

/**
 * The layout of a file, as its header gives it.
 *
 * @param sampleBytes 2 for EDF and 3 for BDF
 * @param declaredRecords negative if the writer never filled it in
 * @param annotations where each annotation signal lies in a record
 */
record EdfHeader(
    int headerBytes,
    int sampleBytes,
    int recordBytes,
    long declaredRecords,
    double recordSeconds,
    boolean discontinuous,
    List<Signal> signals,
    List<Span> annotations,
    List<String> warnings) {

  /** A part of each data record, in bytes. */
  record Span(int offset, int length) {}

  /** An ordinary signal, whose physical value is {@code digital * gain + shift}. */
  record Signal(Channel channel, Span span, double gain, double shift) {}
}
