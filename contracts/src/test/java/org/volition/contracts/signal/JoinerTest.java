package org.volition.contracts.signal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class JoinerTest {
  private static final Channel CHANNEL = new Channel("O2", "µV", 100, -1, 1);

  private final Joiner joiner =
      new Joiner(new Segment(0, List.of(CHANNEL, CHANNEL), Map.of(), null));
  private final List<Long> joined = new ArrayList<>();
  private long lost;

  @Property(seed = "1", tries = 200)
  void joinsByIndexHoweverTheChannelsAreCutAndInterleaved(@ForAll long seed) {
    var random = new Random(seed);
    var fresh = new JoinerTest();
    int[] sent = new int[2];
    while (sent[0] < 500 || sent[1] < 500) {
      int slot = random.nextInt(2);
      int to = Math.min(500, sent[slot] + random.nextInt(40));
      fresh.send(slot, sent[slot], to);
      sent[slot] = to;
    }

    assertThat(fresh.joined).isEqualTo(LongStream.range(0, 500).boxed().toList());
  }

  @Test
  void makesAGapInAllChannelsOfWhatOneLacks() {
    send(0, 0, 6);
    send(1, 0, 2);
    send(1, 4, 6);

    assertThat(joined).containsExactly(0L, 1L, 4L, 5L);
    assertThat(lost).isEqualTo(2);
  }

  @Test
  void dropsSamplesThatComeAgain() {
    for (int slot = 0; slot < 2; slot++) {
      send(slot, 0, 2);
      send(slot, 0, 2);
      send(slot, 1, 3);
    }

    assertThat(joined).containsExactly(0L, 1L, 2L);
  }

  @Test
  void losesTheOldestSamplesOfAChannelThatRunsFarAhead() {
    for (int second = 0; second < 40; second++) {
      send(0, 100 * second, 100 * second + 100);
    }
    send(1, 0, 4000);

    assertThat(joined).startsWith(900L).endsWith(3999L);
  }

  @Test
  void endsOnlyWithEveryChannel() {
    var marker = new SampleChunk(0, 0, Instant.EPOCH, new float[0], true);

    joiner.accept(0, marker);
    assertThat(joiner.hasEnded()).isFalse();
    joiner.accept(1, marker);
    assertThat(joiner.hasEnded()).isTrue();
  }

  /** Sends samples whose values are their indices, and checks that they come out so. */
  private void send(int slot, int from, int to) {
    float[] values = new float[to - from];
    IntStream.range(from, to).forEach(index -> values[index - from] = index);
    for (var result : joiner.accept(slot, new SampleChunk(0, from, Instant.EPOCH, values, false))) {
      SampleBlock block = result.block();
      assertThat(block.channels()[0]).startsWith(block.firstIndex()).isEqualTo(block.channels()[1]);
      LongStream.range(block.firstIndex(), block.endIndex()).forEach(joined::add);
      lost += result.lostBefore();
    }
  }
}
