package org.volition.api.recording;

import static org.volition.contracts.BadInputException.require;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.volition.api.recording.Chronicle.Event;
import org.volition.api.storage.Storage;
import org.volition.contracts.device.Command;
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
final class SessionRecording implements AutoCloseable {
  private static final int MAX_PARTS = 999;
  private static final int MAX_WAITING = 10_000;

  /**
   * After a restart the new part begins this long before the old one ended, so that nothing is
   * missed.
   */
  private static final Duration OVERLAP = Duration.ofSeconds(5);

  /** A part stays open for its late events until the next has been analysed for this long. */
  private static final double LATE_SECONDS = 5;

  /** A gap in the signal takes the frames on either side of it with it. */
  private static final double EDGE_SECONDS = 0.2;

  /**
   * The seconds of one channel that all recordings together hold while they wait for another
   * channel, which are some 50 MB. In a backlog, a topic that few sessions use is read minutes
   * ahead.
   */
  private static final double ROOM_TO_JOIN_SECONDS = 6000;

  /** An event, which is written once the signal has come to {@code due}. */
  private record Waiting(Event event, double due, boolean isCue) {}

  private record Current(Segment segment, Joiner joiner) {}

  private final Session session;
  private final Path folder;
  private final IntSupplier recordings;
  private final Instant since;
  private final int earlierParts;
  private final boolean hasEvents;
  private final Chronicle chronicle = new Chronicle();
  private final Losses losses = new Losses();
  private final List<Part> parts = new ArrayList<>();
  private final Queue<Waiting> waiting =
      new PriorityQueue<>(
          Comparator.<Waiting>comparingInt(each -> each.event().segment())
              .thenComparingDouble(Waiting::due));
  private @Nullable Current current;

  /** {@code recordings} counts those that share the memory with it, and itself. */
  SessionRecording(Session session, Path folder, IntSupplier recordings) {
    this.recordings = recordings;
    this.folder = folder;
    List<Path> earlier =
        Storage.list(folder).filter(file -> file.toString().endsWith(".bdf")).toList();
    earlierParts = earlier.size();
    since =
        (earlier.isEmpty()
                ? session.createdAt()
                : Instant.ofEpochMilli(earlier.get(earlierParts - 1).toFile().lastModified()))
            .minus(OVERLAP);
    hasEvents = session.profile() != null;
    this.session = session;
  }

  /** From when it needs the session's records. */
  Instant since() {
    return since;
  }

  /** What it lacks, once it is closed. */
  List<String> warnings() {
    return losses.warnings();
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
      double lead =
          ROOM_TO_JOIN_SECONDS
              / now.segment().channels().size()
              / Math.max(1, recordings.getAsInt());
      now.joiner().accept(slot, chunk, lead).forEach(joined -> write(now.segment(), joined));
    }
  }

  void add(Frame frame) {
    queue(chronicle.add(frame));
  }

  void add(Command command) {
    queue(chronicle.add(command));
  }

  void add(Report report) {
    queue(chronicle.add(report));
  }

  void sync() {
    release();
    if (parts.size() > 1) {
      Part last = parts.get(parts.size() - 1);
      if (chronicle.analysedIn(last.segment()) > last.start() + LATE_SECONDS) {
        parts.get(parts.size() - 2).close();
      }
    }
    parts.forEach(Part::sync);
  }

  @Override
  public void close() {
    try (Part last = fromEnd(1);
        Part before = fromEnd(2)) {
      Map<Integer, Double> signal = new HashMap<>();
      parts.forEach(part -> signal.put(part.segment(), part.end()));
      signal.forEach((segment, end) -> losses.signalLacks(chronicle.analysedIn(segment) - end));
      queue(chronicle.finish(signal));
      while (!waiting.isEmpty()) {
        place(waiting.remove());
      }
    } finally {
      parts.clear();
    }
  }

  private void begin(Segment segment) {
    if (current == null
        && session.on(segment).application() instanceof CalibrationSettings calibration) {
      calibration
          .cues()
          .forEach(cue -> waiting.add(new Waiting(new Event(0, cue), cue.onset(), true)));
    }
    var whole = new Segment(segment.number(), segment.slots(), Map.of(), null);
    current = new Current(whole, new Joiner(whole));
  }

  private void write(Segment segment, Joiner.Joined joined) {
    SampleBlock block = joined.block();
    Part part = fromEnd(1);
    if (part == null || !part.isFollowedBy(segment.number(), block)) {
      Optional.ofNullable(fromEnd(2)).ifPresent(Part::close);
      int number = earlierParts + parts.size() + 1;
      require(number <= MAX_PARTS, "it has reached the limit of " + MAX_PARTS + " parts");
      boolean begins = part == null ? earlierParts == 0 : part.segment() != segment.number();
      double late = begins ? block.firstIndex() / segment.rate() : 0;
      losses.signalLacks(late);
      // Where it can, a segment's first part counts from its first sample, as the session does.
      part =
          begins && late <= Part.MAX_GAP_SECONDS
              ? new Part(
                  folder, number, segment, 0, joined.acquiredAt().minusMillis((long) (late * 1000)))
              : new Part(folder, number, segment, block.firstIndex(), joined.acquiredAt());
      parts.add(part);
    }
    losses.signalLacks(joined.lostBefore() / segment.rate());
    part.add(block);
    losses.count(segment, block);
    release();
  }

  private @Nullable Part fromEnd(int count) {
    return parts.size() < count ? null : parts.get(parts.size() - count);
  }

  private void queue(List<Event> events) {
    if (hasEvents) {
      require(waiting.size() < MAX_WAITING, "its events come without their signal");
      events.forEach(event -> waiting.add(new Waiting(event, event.cue().end(), false)));
    }
  }

  /** Writes the events that the signal has come to. */
  private void release() {
    Part last = fromEnd(1);
    while (last != null
        && !waiting.isEmpty()
        && (waiting.element().event().segment() < last.segment()
            || (waiting.element().event().segment() == last.segment()
                && waiting.element().due() <= last.end()))) {
      place(waiting.remove());
    }
  }

  /** Gives an event to the last part of its segment that began before it. */
  private void place(Waiting next) {
    Cue cue = next.event().cue();
    List<Part> own =
        parts.stream().filter(part -> part.segment() == next.event().segment()).toList();
    if (!next.isCue() && cue.label().equals(Chronicle.MISSING)) {
      own.forEach(part -> mark(part, cue));
      return;
    }
    Optional<Part> home =
        own.stream().filter(part -> part.start() <= cue.onset()).reduce((first, later) -> later);
    if (next.isCue()) {
      home.filter(part -> cue.onset() <= part.end()).ifPresent(part -> part.note(cue));
    } else if (home.isPresent()) {
      home.get().note(cue);
    } else if (earlierParts == 0) { // after a restart, an earlier part has it
      losses.eventHasNoSignal();
    }
  }

  private void mark(Part part, Cue stretch) {
    double seconds = part.signalBetween(stretch.onset(), stretch.end());
    if (seconds > EDGE_SECONDS) {
      double from = Math.max(stretch.onset(), part.start());
      part.note(new Cue(from, Math.min(stretch.end(), part.end()) - from, stretch.label()));
      losses.eventsLack(seconds);
    }
  }
}
