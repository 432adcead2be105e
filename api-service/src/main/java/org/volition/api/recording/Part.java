package org.volition.api.recording;

import static org.volition.contracts.BadInputException.require;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Locale;
import org.volition.contracts.BadInputException;
import org.volition.contracts.signal.Cue;
import org.volition.contracts.signal.SampleBlock;
import org.volition.contracts.signal.Segment;
import org.volition.recordings.InputFiles;
import org.volition.recordings.edf.BdfWriter;
import org.volition.recordings.events.EventsWriter;

/**
 * An unbroken stretch of a recording: {@code part-N.bdf}, and the same events in {@code
 * part-N_events.tsv}.
 */
final class Part implements AutoCloseable {
  /** A longer gap begins another part, instead of being filled. */
  private static final double MAX_GAP_SECONDS = 10;

  private final double rate;
  private final long origin;
  private final BdfWriter signal;
  private final PrintWriter table;
  private final EventsWriter events;
  private long endIndex;

  /** Makes the files, whose times count from the sample at {@code origin}. */
  Part(Path folder, int number, Segment segment, long origin, Instant start) {
    rate = segment.rate();
    this.origin = origin;
    endIndex = origin;
    String name = String.format(Locale.ROOT, "part-%03d", number);
    try {
      table =
          new PrintWriter(
              Files.newBufferedWriter(
                  Files.createDirectories(folder).resolve(name + "_events.tsv")));
    } catch (IOException e) {
      throw new BadInputException("the file cannot be written: " + InputFiles.reason(e), e);
    }
    events = new EventsWriter(table);
    try {
      signal =
          new BdfWriter(
              folder.resolve(name + ".bdf"),
              segment.channels(),
              LocalDateTime.ofInstant(start, ZoneOffset.UTC));
    } catch (RuntimeException e) {
      table.close();
      throw e;
    }
  }

  boolean isFollowedBy(SampleBlock block) {
    return block.firstIndex() - endIndex <= MAX_GAP_SECONDS * rate;
  }

  /** How far it goes, in seconds of the segment. */
  double end() {
    return endIndex / rate;
  }

  void add(SampleBlock block) {
    signal.add(new SampleBlock(block.firstIndex() - origin, block.channels()));
    endIndex = block.endIndex();
  }

  /** Adds an event whose onset is in seconds of the segment, unless it lies before this part. */
  void note(Cue event) {
    Cue own = new Cue(event.onset() - origin / rate, event.duration(), event.label());
    if (own.onset() >= 0) {
      signal.annotate(own);
      events.write(own);
    }
  }

  void sync() {
    signal.sync();
    require(!table.checkError(), "the events table cannot be written");
  }

  @Override
  public void close() {
    table.close();
    signal.close();
  }
}
