package org.volition.recordings.edf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongToDoubleFunction;
import org.volition.contracts.signal.Cue;

/** Writes EDF and BDF files for tests, sound or with chosen faults. Records last one second. */
public final class EdfBuilder {
  private static final int ANNOTATION_BYTES = 600;

  private record Signal(String label, String unit, int rate, double range, double[] values) {}

  private final List<Signal> signals = new ArrayList<>();
  private final List<Cue> cues = new ArrayList<>();
  private final int width;
  private LongToDoubleFunction stamps = record -> record;
  private String continuity = "C";

  private EdfBuilder(int width) {
    this.width = width;
  }

  public static EdfBuilder edf() {
    return new EdfBuilder(2);
  }

  public static EdfBuilder bdf() {
    return new EdfBuilder(3);
  }

  /** Adds a signal whose converter spans {@code -range} to {@code range}. */
  public EdfBuilder signal(String label, String unit, int rate, double range, double... values) {
    signals.add(new Signal(label, unit, rate, range, values));
    return this;
  }

  public EdfBuilder cues(List<Cue> more) {
    cues.addAll(more);
    return this;
  }

  /** Makes the file discontinuous, with each record at the time that {@code stamps} gives. */
  public EdfBuilder stamped(LongToDoubleFunction stamps) {
    this.stamps = stamps;
    continuity = "D";
    return this;
  }

  public Path write(Path file) throws IOException {
    return Files.write(file, bytes());
  }

  public byte[] bytes() {
    int records = signals.get(0).values.length / signals.get(0).rate;
    var out = new ByteArrayOutputStream();
    out.writeBytes(header(records).getBytes(ISO_8859_1));
    for (int record = 0; record < records; record++) {
      for (Signal signal : signals) {
        for (int i = 0; i < signal.rate; i++) {
          long digital = Math.round(signal.values[record * signal.rate + i] / signal.range * top());
          for (int b = 0; b < width; b++) {
            out.write((int) (digital >> (8 * b)));
          }
        }
      }
      out.writeBytes(Arrays.copyOf(annotations(record).getBytes(UTF_8), ANNOTATION_BYTES));
    }
    return out.toByteArray();
  }

  private String annotations(int record) {
    var lists = new StringBuilder("+" + stamps.applyAsDouble(record) + "\24\24\0");
    for (Cue cue : cues) {
      if ((int) cue.onset() == record) {
        lists.append("+" + cue.onset() + "\25" + cue.duration() + "\24" + cue.label() + "\24\0");
      }
    }
    return lists.toString();
  }

  private String header(int records) {
    String format = width == 2 ? "EDF" : "BDF";
    var all = new ArrayList<>(signals);
    all.add(new Signal(format + " Annotations", "", ANNOTATION_BYTES / width, 1, null));
    return pad(width == 2 ? "0" : "ÿBIOSEMI", 168)
        + "01.01.2600.00.00"
        + pad(256 * (all.size() + 1), 8)
        + pad(format + "+" + continuity, 44)
        + pad(records, 8)
        + pad(1, 8)
        + pad(all.size(), 4)
        + table(all, 16, Signal::label)
        + table(all, 80, signal -> "")
        + table(all, 8, Signal::unit)
        + table(all, 8, signal -> -signal.range)
        + table(all, 8, Signal::range)
        + table(all, 8, signal -> -top())
        + table(all, 8, signal -> top())
        + table(all, 80, signal -> "")
        + table(all, 8, Signal::rate)
        + table(all, 32, signal -> "");
  }

  private int top() {
    return (1 << (8 * width - 1)) - 1;
  }

  private static String table(List<Signal> signals, int width, Function<Signal, Object> field) {
    return signals.stream().map(signal -> pad(field.apply(signal), width)).collect(joining());
  }

  private static String pad(Object value, int width) {
    return String.format("%-" + width + "s", value);
  }
}
