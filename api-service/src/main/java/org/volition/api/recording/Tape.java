package org.volition.api.recording;

import static org.volition.contracts.BadInputException.require;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.volition.api.storage.Storage;
import org.volition.contracts.device.Report;
import org.volition.contracts.frame.Frame;
import org.volition.contracts.session.CalibrationSettings;
import org.volition.contracts.session.Session;
import org.volition.contracts.signal.Cue;
import org.volition.contracts.signal.Joiner;
import org.volition.contracts.signal.SampleBlock;
import org.volition.contracts.signal.SampleChunk;
import org.volition.contracts.signal.Segment;

/**
 * One session's recording, for one run of the service. A new segment, a long gap or a restart
 * begins another {@link Part}.
 */
final class Tape implements AutoCloseable {
  private static final int MAX_PARTS = 999;
  private static final int MAX_WAITING = 10_000;

  /**
   * After a restart the new part begins this long before the old one ended, so that nothing is
   * missed.
   */
  private static final Duration OVERLAP = Duration.ofSeconds(5);

  /** An event, which is written once the signal has come as far. */
  private record Waiting(int segment, Cue event) {}

  private record Current(Segment segment, Joiner joiner) {}

  private final Path folder;
  private final Instant since;
  private final Queue<Waiting> waiting =
      new PriorityQueue<>(
          Comparator.comparingInt(Waiting::segment)
              .thenComparingDouble(each -> each.event().onset()));
  private int parts;
  private int framesSegment;
  private @Nullable Current current;
  private @Nullable Part part;

  Tape(Session session, Path folder) {
    this.folder = folder;
    List<Path> earlier =
        Storage.list(folder).filter(file -> file.toString().endsWith(".bdf")).toList();
    parts = earlier.size();
    since =
        (parts == 0
                ? session.createdAt()
                : Instant.ofEpochMilli(earlier.get(parts - 1).toFile().lastModified()))
            .minus(OVERLAP);
    if (session.application() instanceof CalibrationSettings calibration) {
      calibration.cues().forEach(cue -> queue(0, cue));
    }
  }

  /** From when it needs the session's records. */
  Instant since() {
    return since;
  }

  /** Takes a chunk. {@code segments} is asked for the chunk's segment when that is a new one. */
  void add(int slot, SampleChunk chunk, Supplier<Optional<Segment>> segments) {
    if (current == null || chunk.segment() > current.segment().number()) {
      segments.get().ifPresent(this::begin);
    }
    Current now = current;
    if (now != null
        && chunk.segment() == now.segment().number()
        && slot < now.segment().channels().size()) {
      now.joiner().accept(slot, chunk).forEach(joined -> write(now.segment(), joined));
    }
  }

  /** Gestures are named {@code detected/…}, so that none is ever taken for a cue. */
  void add(Frame frame) {
    framesSegment = frame.segment();
    frame
        .gestures()
        .forEach(
            gesture ->
                queue(frame.segment(), new Cue(gesture.time(), 0, "detected/" + gesture.type())));
  }

  void add(Report report) {
    if (report.event() != null
        && EnumSet.of(Report.Outcome.DONE, Report.Outcome.LAPSED).contains(report.outcome())) {
      queue(framesSegment, new Cue(report.onset(), 0, "device/" + report.event()));
    }
  }

  void sync() {
    if (part != null) {
      part.sync();
    }
  }

  @Override
  public void close() {
    try (Part last = part) {
      part = null;
      if (last != null && current != null) {
        release(current.segment(), last);
      }
    }
  }

  private void begin(Segment segment) {
    close();
    current = new Current(segment, new Joiner(segment));
  }

  private void write(Segment segment, Joiner.Joined joined) {
    SampleBlock block = joined.block();
    if (part == null || !part.isFollowedBy(block)) {
      close();
      require(parts < MAX_PARTS, "it has reached the limit of " + MAX_PARTS + " parts");
      part = new Part(folder, ++parts, segment, block.firstIndex(), joined.acquiredAt());
    }
    part.add(block);
    release(segment, part);
  }

  private void queue(int segment, Cue event) {
    require(waiting.size() < MAX_WAITING, "its events come without their signal");
    waiting.add(new Waiting(segment, event));
  }

  /** Writes the events that {@code open} has come to, and drops those of earlier segments. */
  private void release(Segment segment, Part open) {
    while (!waiting.isEmpty()
        && (waiting.element().segment() < segment.number()
            || (waiting.element().segment() == segment.number()
                && waiting.element().event().onset() <= open.end()))) {
      Waiting next = waiting.remove();
      if (next.segment() == segment.number()) {
        open.note(next.event());
      }
    }
  }
}
