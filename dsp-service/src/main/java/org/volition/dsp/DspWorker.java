package org.volition.dsp;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.frame.Frame;
import org.volition.contracts.session.Session;
import org.volition.contracts.signal.SampleChunk;
import org.volition.contracts.signal.Segment;
import org.volition.contracts.topic.Topics;
import org.volition.dsp.analysis.Analyzer;
import org.volition.dsp.join.Joiner;
import org.volition.streaming.Outgoing;
import org.volition.streaming.Received;
import org.volition.streaming.SessionWorker;
import org.volition.streaming.Table;

/** Turns one session's sample records into frames, starting afresh with each segment. */
final class DspWorker implements SessionWorker<SampleChunk> {
  private record Current(Segment segment, Joiner joiner, Analyzer analyzer) {}

  private final Session session;
  private final Table<Segment> segments;
  private final MeterRegistry meters;
  private final Counter frameCount;
  private @Nullable Current current;

  DspWorker(Session session, Table<Segment> segments, MeterRegistry meters) {
    this.session = session;
    this.segments = segments;
    this.meters = meters;
    frameCount = meters.counter("volition.frames");
  }

  @Override
  public List<Outgoing<?>> accept(Received<SampleChunk> record) {
    SampleChunk chunk = record.value();
    if (current == null || chunk.segment() > current.segment().number()) {
      segments
          .get(session.id(), record, stored -> stored.number() == chunk.segment())
          .ifPresent(this::begin);
    }
    int slot = Topics.SAMPLES.indexOf(record.topic());
    if (current == null
        || chunk.segment() != current.segment().number()
        || slot >= current.segment().channels().size()) {
      meters.counter("volition.chunks.stray").increment();
      return List.of();
    }
    List<Frame> frames = new ArrayList<>();
    for (Joiner.Joined joined : current.joiner().accept(slot, chunk)) {
      if (joined.lostBefore() > 0) {
        meters.counter("volition.samples.lost").increment((double) joined.lostBefore());
      }
      frames.addAll(current.analyzer().accept(joined.block(), joined.acquiredAt()));
    }
    if (chunk.last() && current.joiner().hasEnded()) {
      frames.add(current.analyzer().end(chunk.acquiredAt()));
    }
    return frames.stream().<Outgoing<?>>map(this::publish).toList();
  }

  private void begin(Segment segment) {
    current = new Current(segment, new Joiner(segment), new Analyzer(session.profile(), segment));
  }

  private Outgoing<Frame> publish(Frame frame) {
    frameCount.increment();
    frame
        .gestures()
        .forEach(
            gesture -> meters.counter("volition.gestures", "type", gesture.type()).increment());
    return new Outgoing<>(Topics.FRAMES, session.id(), frame);
  }
}
