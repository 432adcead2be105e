package org.volition.api.push;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.volition.contracts.BadInputException.require;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.codec.Json;
import org.volition.contracts.session.Profile;
import org.volition.contracts.session.Session;
import org.volition.contracts.signal.Channel;
import org.volition.contracts.signal.Montage;
import org.volition.contracts.signal.SampleBlock;
import org.volition.contracts.signal.Segment;
import org.volition.contracts.signal.Timeline;
import org.volition.streaming.Platform;
import org.volition.streaming.SamplePublisher;

/** One connection's samples, checked and published. */
final class Pushing {
  /** A client may run this far ahead of twice real time. */
  private static final double BURST_SECONDS = 5;

  /**
   * A message.
   *
   * @param index of its first sample, if the client counts them; a jump is a gap
   * @param samples in order, each with a value for every channel
   */
  record Batch(@Nullable Long index, float[][] samples) {}

  private final int width;
  private final double rate;
  private final List<Integer> positions;
  private final SamplePublisher publisher;
  private final Timeline timeline;
  private final long startNanos = System.nanoTime();
  private long received;
  private long next;
  private long clientNext = -1;

  Pushing(Platform platform, Session session) {
    List<Channel> channels = session.input().pushedChannels();
    width = channels.size();
    rate = channels.get(0).rate();
    Profile profile = session.profile();
    Map<String, String> map = session.input().map();
    positions =
        profile == null
            ? IntStream.range(0, width).boxed().toList()
            : new Montage(channels, map).locate(profile.electrodes(), profile.labels());
    publisher =
        new SamplePublisher(
            platform,
            session,
            new Segment(
                0,
                positions.stream().map(channels::get).toList(),
                profile == null ? map : Map.of(),
                null));
    timeline = new Timeline(rate);
  }

  void accept(String message) {
    Batch batch = Json.convert(Json.parse(message.getBytes(UTF_8)), Batch.class);
    float[][] values = new float[width][batch.samples().length];
    for (int i = 0; i < batch.samples().length; i++) {
      require(batch.samples()[i].length == width, "each sample needs " + width + " values");
      for (int c = 0; c < width; c++) {
        values[c][i] = batch.samples()[i][c];
      }
    }
    double elapsed = (System.nanoTime() - startNanos) / 1e9;
    received += Math.max(1, batch.samples().length);
    require(
        received / rate <= 2 * elapsed + BURST_SECONDS,
        "samples come at over twice the rate that the source states");
    if (batch.index() != null) {
      follow(batch.index());
    }
    clientNext += clientNext < 0 ? 0 : batch.samples().length;
    next += timeline.arrive(next + batch.samples().length, elapsed);
    SampleBlock block = new SampleBlock(next, values).select(positions);
    next = block.endIndex();
    Instant newest = Instant.now().minus(timeline.age());
    publisher.publish(
        block, end -> newest.minusNanos((long) ((block.endIndex() - end) / rate * 1e9)));
  }

  void hangUp() {
    publisher.explain("the client that pushes its samples has disconnected");
  }

  /** A count that runs backwards or leaps is a short gap, as its length is unknown. */
  private void follow(long index) {
    long jump = clientNext < 0 ? 0 : index - clientNext;
    next += jump >= 0 && jump < 60 * rate ? jump : 1;
    clientNext = index;
  }
}
