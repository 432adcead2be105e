package org.volition.acquisition;

import static org.volition.contracts.BadInputException.require;

import io.micrometer.core.instrument.Counter;
import java.time.Instant;
import java.util.Iterator;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.volition.acquisition.file.RecordingsFolder;
import org.volition.acquisition.source.Selection;
import org.volition.acquisition.source.Source;
import org.volition.contracts.session.Profile;
import org.volition.contracts.session.Session;
import org.volition.contracts.session.StoredProfile;
import org.volition.contracts.signal.SampleBlock;
import org.volition.contracts.signal.SampleChunk;
import org.volition.contracts.signal.Segment;
import org.volition.contracts.topic.Topics;
import org.volition.streaming.Outgoing;
import org.volition.streaming.Platform;

/** Publishes one session's source, on a thread of its own, so a stuck source holds up no other. */
final class Streamer implements Runnable {
  private static final double CHUNK_SECONDS = 0.02;

  private final Session session;
  private final RecordingsFolder recordings;
  private final Platform platform;
  private final Pacer pacer;
  private final Counter published;

  Streamer(Session session, RecordingsFolder recordings, Platform platform) {
    this.session = session;
    this.recordings = recordings;
    this.platform = platform;
    pacer = new Pacer(session.input().speed(), session.application().moves());
    published = platform.meters().counter("volition.samples.published");
  }

  @Override
  public void run() {
    try (Source source = open(session.input().source())) {
      Profile profile = session.profile();
      Selection selection =
          profile == null
              ? Selection.forCalibration(source, session.input().map())
              : Selection.of(source, profile, session.input().map());
      Segment segment = selection.segment(nextSegment(source));
      platform.tables().of(Topics.SEGMENTS).put(session.id(), segment);
      stream(segment, selection.read());
      pacer.awaitStop();
    } catch (CancellationException stopped) {
      // The session has ended, or this service is shutting down.
    } catch (RuntimeException e) {
      platform.sessions().fail(session.id(), e);
    }
  }

  /** Notes that the actuator has dealt with the signal up to {@code seconds}. */
  void reached(double seconds) {
    pacer.reached(seconds);
  }

  void stop() {
    pacer.stop();
  }

  private Source open(String name) {
    return name.startsWith(StoredProfile.SOURCE_PREFIX)
        ? TaughtSource.open(
            name.substring(StoredProfile.SOURCE_PREFIX.length()), platform.profiles())
        : Sources.open(name, recordings::resolve);
  }

  private int nextSegment(Source source) {
    Optional<Segment> earlier = platform.tables().of(Topics.SEGMENTS).get(session.id());
    // Playing a recording again would repeat its commands.
    require(
        earlier.isEmpty() || source.duration().isEmpty(),
        "the replay was cut short by a restart of acquisition-service");
    return earlier.map(segment -> segment.number() + 1).orElse(0);
  }

  private void stream(Segment segment, Iterator<SampleBlock> blocks) {
    int chunkSamples = (int) Math.round(segment.rate() * CHUNK_SECONDS);
    long endIndex = 0;
    while (blocks.hasNext()) {
      for (SampleBlock chunk : blocks.next().split(chunkSamples)) {
        endIndex = chunk.endIndex();
        publish(segment, chunk, pacer.awaitTurn((endIndex - 1) / segment.rate()), false);
      }
    }
    publish(
        segment,
        new SampleBlock(endIndex, new float[segment.channels().size()][0]),
        Instant.now(),
        true);
  }

  private void publish(Segment segment, SampleBlock block, Instant acquiredAt, boolean last) {
    for (int slot = 0; slot < block.channels().length; slot++) {
      SampleChunk chunk =
          new SampleChunk(
              segment.number(), block.firstIndex(), acquiredAt, block.channels()[slot], last);
      platform
          .sender()
          .send(new Outgoing<>(Topics.SAMPLES.get(slot), session.id(), chunk))
          .subscribe();
      published.increment(block.length());
    }
  }
}
