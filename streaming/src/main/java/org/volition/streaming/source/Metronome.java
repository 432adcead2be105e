package org.volition.streaming.source;

import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import reactor.core.scheduler.Scheduler;
import reactor.core.scheduler.Schedulers;

/**
 * One thread that sends the chunks of all real-time replays. That costs far less than waking each
 * replay's own thread fifty times a second.
 */
final class Metronome implements AutoCloseable {
  /** Beats are put off to the next multiple of this, so that one waking serves several. */
  private static final long GRID_NANOS = 1_000_000;

  /** Something quick to do, at a time of {@link System#nanoTime}. */
  record Beat(long dueNanos, Runnable action) {}

  private final Scheduler thread = Schedulers.newSingle("metronome", true);

  /** Plays the beats in order, each when it is due, unless the result is cancelled first. */
  CompletableFuture<?> play(List<Beat> beats) {
    CompletableFuture<Boolean> played = new CompletableFuture<>();
    cue(beats.iterator(), played);
    return played;
  }

  @Override
  public void close() {
    thread.dispose();
  }

  private void cue(Iterator<Beat> beats, CompletableFuture<Boolean> played) {
    if (!beats.hasNext()) {
      played.complete(true);
      return;
    }
    Beat beat = beats.next();
    long due = beat.dueNanos() + Math.floorMod(-beat.dueNanos(), GRID_NANOS);
    thread.schedule(
        () -> strike(beat, beats, played), due - System.nanoTime(), TimeUnit.NANOSECONDS);
  }

  private void strike(Beat beat, Iterator<Beat> rest, CompletableFuture<Boolean> played) {
    try {
      if (!played.isDone()) {
        beat.action().run();
        cue(rest, played);
      }
    } catch (RuntimeException e) {
      played.completeExceptionally(e);
    }
  }
}
