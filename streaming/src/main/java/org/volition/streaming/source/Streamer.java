package org.volition.streaming.source;

import static org.volition.contracts.BadInputException.require;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Function;
import org.volition.contracts.BadInputException;
import org.volition.contracts.session.CalibrationSettings;
import org.volition.contracts.session.Input;
import org.volition.contracts.session.Profile;
import org.volition.contracts.session.Session;
import org.volition.contracts.signal.SampleBlock;
import org.volition.contracts.source.Selection;
import org.volition.contracts.source.Source;
import org.volition.contracts.topic.Topics;
import org.volition.streaming.Platform;
import org.volition.streaming.kafka.KafkaUnavailableException;
import org.volition.streaming.source.Metronome.Beat;

/** Reads one session's source, on a thread of its own, so a stuck source holds up no other. */
final class Streamer implements Runnable {
  /** A shorter block is not worth handing to the metronome. */
  private static final double LONG_BLOCK_SECONDS = 0.1;

  private final Session session;
  private final Function<Input, Source> sources;
  private final Platform platform;
  private final Metronome metronome;
  private final Pacer pacer;

  Streamer(
      Session session, Function<Input, Source> sources, Platform platform, Metronome metronome) {
    this.metronome = metronome;
    this.session = session;
    this.sources = sources;
    this.platform = platform;
    pacer = new Pacer(session.input().speed(), session.application().moves());
  }

  @Override
  public void run() {
    try (Source source = open(session.input())) {
      Profile profile = session.profile();
      Selection selection =
          profile == null
              ? Selection.forCalibration(source, session.input().map())
              : Selection.of(source, profile, session.input().map());
      // Playing a recording again would repeat its commands.
      require(
          !wasStarted() || source.duration().isEmpty(),
          "the replay was cut short by a restart of the service that played it");
      Slots slots = Slots.of(session, source.channels(), selection.positions(), selection.mapped());
      if (session.on(slots.segment()).application() instanceof CalibrationSettings calibration) {
        pacer.expectLearningAt(calibration.seconds());
        source.follow(calibration.cues());
      }
      stream(
          source,
          source.read(slots.positions()),
          new SamplePublisher(platform, session, slots.segment()));
      pacer.awaitStop(source.duration().orElse(Double.POSITIVE_INFINITY));
    } catch (CancellationException | RejectedExecutionException stopped) {
      // The session has ended, or this service is shutting down.
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      platform.sessions().fail(session.id(), e);
    }
  }

  /** Notes that the actuator has dealt with the signal up to {@code seconds}. */
  void reached(double seconds) {
    pacer.reached(seconds);
  }

  /** Keeps a fast replay to so many times real time. */
  void limit(double times) {
    pacer.limit(times);
  }

  void stop() {
    pacer.stop();
  }

  private boolean wasStarted() {
    return platform.tables().of(Topics.SEGMENTS).get(session.id()).isPresent();
  }

  /** A headset that has worked before is waited for. One that never has is a mistake to report. */
  private Source open(Input input) {
    while (true) {
      try {
        return sources.apply(input);
      } catch (BadInputException e) {
        if (!Input.isLive(input.source()) || !wasStarted()) {
          throw e;
        }
        pacer.pause(Duration.ofSeconds(2));
      }
    }
  }

  private void stream(Source source, Iterator<SampleBlock> blocks, SamplePublisher publisher) {
    int reconnections = 0;
    while (blocks.hasNext()) {
      SampleBlock block = blocks.next();
      Source.Status status = source.status();
      pacer.pause(Duration.ZERO);
      try {
        if (status.reconnections() > reconnections && block.length() > 0) {
          publisher.restartAt(block.firstIndex());
          reconnections = status.reconnections();
        }
        publisher.explain(status.trouble());
      } catch (KafkaUnavailableException e) {
        platform.faults().record("unstored-segment", "acquisition", e);
        continue;
      }
      publish(source, block, publisher);
    }
    publisher.end();
  }

  private void publish(Source source, SampleBlock block, SamplePublisher publisher) {
    double rate = publisher.segment().rate();
    if (block.length() >= rate * LONG_BLOCK_SECONDS
        && pacer.followsClock()
        && source.acquiredAt(block.endIndex()).isEmpty()) {
      List<Beat> beats = new ArrayList<>();
      for (SampleBlock chunk : publisher.chunksOf(block)) {
        long due = pacer.dueNanos((chunk.endIndex() - 1) / rate);
        beats.add(new Beat(due, () -> publisher.publishChunk(chunk, Pacer.timeOf(due))));
      }
      pacer.await(metronome.play(beats));
    } else {
      publisher.publish(
          block, end -> source.acquiredAt(end).orElseGet(() -> pacer.awaitTurn((end - 1) / rate)));
    }
  }
}
