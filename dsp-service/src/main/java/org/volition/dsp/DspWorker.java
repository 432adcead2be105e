package org.volition.dsp;

import static org.volition.contracts.BadInputException.require;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.frame.Frame;
import org.volition.contracts.session.CalibrationSettings;
import org.volition.contracts.session.Profile;
import org.volition.contracts.session.Session;
import org.volition.contracts.signal.Joiner;
import org.volition.contracts.signal.SampleChunk;
import org.volition.contracts.signal.Segment;
import org.volition.contracts.topic.Topics;
import org.volition.dsp.analysis.Analyzer;
import org.volition.dsp.analysis.Take;
import org.volition.streaming.kafka.Outgoing;
import org.volition.streaming.kafka.Received;
import org.volition.streaming.stage.SessionWorker;
import org.volition.streaming.store.Sessions;
import org.volition.streaming.store.Table;

/**
 * Turns one session's sample records into frames, starting afresh with each segment. In a
 * calibration it also keeps the signal, and hands that to the {@link ProfileLearner} at the end.
 */
final class DspWorker implements SessionWorker<SampleChunk> {
  private record Current(Segment segment, Joiner joiner, Analyzer analyzer, @Nullable Take take) {}

  private final Session session;
  private final Sessions sessions;
  private final Table<Segment> segments;
  private final ProfileLearner learner;
  private final DspMeters meters;
  private @Nullable Current current;
  private boolean handedOver;

  DspWorker(
      Session session,
      Sessions sessions,
      Table<Segment> segments,
      ProfileLearner learner,
      DspMeters meters) {
    this.session = session;
    this.sessions = sessions;
    this.segments = segments;
    this.learner = learner;
    this.meters = meters;
  }

  @Override
  public List<Outgoing<?>> accept(Received<? extends SampleChunk> record) {
    SampleChunk chunk = record.value();
    if (current == null || chunk.segment() > current.segment().number()) {
      segments
          .get(session.id(), record, stored -> stored.number() == chunk.segment())
          .ifPresent(segment -> begin(segment, chunk));
    }
    int slot = Topics.slotOf(record.topic());
    if (current == null || chunk.segment() != current.segment().number()) {
      meters.stray();
      return List.of();
    }
    if (slot >= current.segment().channels().size()) {
      if (slot >= current.segment().slots().size()) {
        meters.stray();
      }
      return List.of();
    }
    List<Outgoing<?>> outgoing = new ArrayList<>();
    if (!handedOver) {
      for (Frame frame : analyse(current, slot, chunk)) {
        outgoing.add(publish(frame));
      }
    }
    return outgoing;
  }

  private List<Frame> analyse(Current now, int slot, SampleChunk chunk) {
    List<Frame> frames = new ArrayList<>();
    boolean over = false;
    Session stored = sessions.get(session.id()).orElse(session);
    now.analyzer().serving(stored.application()).atSensitivity(stored.step());
    for (Joiner.Joined joined : now.joiner().accept(slot, chunk)) {
      if (joined.lostBefore() > 0) {
        meters.lost(joined.lostBefore() * now.segment().channels().size());
      }
      frames.addAll(now.analyzer().accept(joined.block(), joined.acquiredAt()));
      over |= now.take() != null && now.take().add(joined.block());
    }
    if (over || (chunk.last() && now.joiner().hasEnded())) {
      Frame last = now.analyzer().end(chunk.acquiredAt());
      if (now.take() == null) {
        frames.add(last);
      } else {
        handedOver = true;
        learner.learn(session, now.segment(), now.take(), last);
      }
    }
    return frames;
  }

  private void begin(Segment segment, SampleChunk first) {
    if (session.application() instanceof CalibrationSettings settings) {
      require(
          segment.number() == 0 && first.firstIndex() < segment.rate(),
          "the calibration was interrupted by a restart or a lost headset; start it again");
      current =
          new Current(
              segment,
              new Joiner(segment),
              Analyzer.withoutProfile(segment),
              learner.plan(settings, segment));
    } else {
      Profile profile = session.profile();
      current =
          new Current(
              segment,
              new Joiner(segment),
              (profile == null ? Analyzer.withoutProfile(segment) : new Analyzer(profile, segment))
                  .serving(session.application())
                  .numbered(System.currentTimeMillis()),
              null);
    }
  }

  private Outgoing<Frame> publish(Frame frame) {
    meters.published(session, frame);
    return new Outgoing<>(Topics.FRAMES, session.id(), frame);
  }
}
