package org.volition.api.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.reactivestreams.Subscription;
import reactor.core.publisher.BaseSubscriber;

class AudienceTest {
  private final Audience audience = new Audience();

  @Test
  void dropsOnlyTheSlowViewersMessagesAndTellsIt() {
    var slow = new Viewer("a", 0);
    var quick = new Viewer("a", Long.MAX_VALUE);

    IntStream.range(0, 1000).forEach(i -> audience.tell("a", Subject.FRAMES, i));
    slow.requestUnbounded();

    assertThat(quick.messages).hasSize(1000);
    assertThat(slow.messages)
        .hasSizeLessThan(Audience.BUFFER + 5)
        .endsWith(quick.messages.get(999))
        .anyMatch(message -> message.contains("dropped"));
  }

  @Test
  void keepsOneSessionFromTheViewersOfAnother() {
    var viewer = new Viewer("a", Long.MAX_VALUE);

    audience.tell("b", Subject.FRAMES, 1);
    audience.tell("a", Subject.STATE, 1);
    audience.dismiss("a", new Message("ended", 2));

    assertThat(viewer.messages).containsExactly("{\"type\":\"ended\",\"data\":2}");
  }

  @Test
  void forgetsAViewerThatLeaves() {
    new Viewer("a", 1).cancel();

    assertThat(audience.size()).isZero();
  }

  private final class Viewer extends BaseSubscriber<String> {
    final List<String> messages = new ArrayList<>();
    private final long demand;

    Viewer(String session, long demand) {
      this.demand = demand;
      audience.join(session, Set.of(Subject.FRAMES), Optional::empty).subscribe(this);
    }

    @Override
    protected void hookOnSubscribe(Subscription subscription) {
      if (demand > 0) {
        request(demand);
      }
    }

    @Override
    protected void hookOnNext(String message) {
      messages.add(message);
    }
  }
}
