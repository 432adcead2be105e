package org.volition.api.push;

import static org.volition.contracts.BadInputException.require;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.volition.contracts.session.Profile;
import org.volition.contracts.session.Session;
import org.volition.contracts.signal.Channel;
import org.volition.contracts.signal.SampleBlock;
import org.volition.contracts.signal.Timeline;
import org.volition.contracts.source.Placement;
import org.volition.streaming.Platform;
import org.volition.streaming.source.SamplePublisher;
import org.volition.streaming.source.Slots;

/** One connection's samples, checked and published. */
final class Pushing {
  /** A client may run this far ahead of twice real time. */
  private static final double BURST_SECONDS = 5;

  private final List<Channel> channels;
  private final double rate;
  private final List<Integer> positions;
  private final SamplePublisher publisher;
  private final Timeline timeline;
  private final long startNanos = System.nanoTime();
  private long received;
  private long next;
  private long clientNext = -1;

  Pushing(Platform platform, Session session) {
    channels = session.input().pushedChannels();
    rate = channels.get(0).rate();
    Profile profile = session.profile();
    Map<String, String> map = session.input().map();
    Placement analysed =
        profile == null
            ? new Placement(IntStream.range(0, channels.size()).boxed().toList(), map)
            : Placement.of(channels, profile, map);
    Slots slots = Slots.of(session, channels, analysed.positions(), analysed.slots());
    positions = slots.positions();
    publisher = new SamplePublisher(platform, session, slots.segment());
    timeline = new Timeline(rate);
  }

  void accept(String message) {
    Batch batch = Batch.parse(message, channels);
    double elapsed = (System.nanoTime() - startNanos) / 1e9;
    received += Math.max(1, batch.length());
    require(
        received / rate <= 2 * elapsed + BURST_SECONDS,
        "samples come at over twice the rate that the source states");
    if (batch.index() != null) {
      follow(batch.index());
    }
    clientNext += clientNext < 0 ? 0 : batch.length();
    next += timeline.arrive(next + batch.length(), elapsed);
    SampleBlock block = new SampleBlock(next, batch.values()).select(positions);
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
