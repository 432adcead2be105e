package org.volition.streaming.source;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.volition.streaming.source.Metronome.Beat;

class MetronomeTest {
  @AutoClose private final Metronome metronome = new Metronome();
  private final List<String> heard = new CopyOnWriteArrayList<>();

  @Test
  void playsBeatsInOrderAndNoneEarly() {
    var played = metronome.play(List.of(beat("overdue", -50), beat("a", 30), beat("b", 30)));

    assertThat(played).succeedsWithin(ofSeconds(20));
    assertThat(heard).containsExactly("overdue", "a", "b");
  }

  @Test
  void playsNoMoreOnceItIsCancelled() {
    var gate = new CompletableFuture<>();
    var played = metronome.play(List.of(new Beat(System.nanoTime(), gate::join), beat("a", 0)));

    played.cancel(false);
    gate.complete(true);

    assertThat(metronome.play(List.of(beat("other", 20)))).succeedsWithin(ofSeconds(20));
    assertThat(heard).containsExactly("other");
  }

  @Test
  void failsOnlyTheReplayWhoseBeatFails() {
    var broken = new Beat(System.nanoTime(), () -> Integer.parseInt("x"));

    assertThat(metronome.play(List.of(broken, beat("a", 0))))
        .failsWithin(ofSeconds(20))
        .withThrowableThat()
        .withCauseInstanceOf(NumberFormatException.class);
    assertThat(metronome.play(List.of(beat("other", 0)))).succeedsWithin(ofSeconds(20));
    assertThat(heard).containsExactly("other");
  }

  private Beat beat(String name, long inMillis) {
    long due = System.nanoTime() + inMillis * 1_000_000;
    return new Beat(due, () -> heard.add(System.nanoTime() - due < 0 ? "early" : name));
  }
}
