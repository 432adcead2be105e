package org.volition.decision.application;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.codec.Json;
import org.volition.contracts.device.Action;
import org.volition.contracts.device.Command;
import org.volition.contracts.frame.Frame;
import org.volition.contracts.session.ApplicationState;
import org.volition.decision.application.Application.Wish;

/**
 * Runs an application for one epoch of a session. It passes over repeated frames, ignores the
 * gestures of old ones, and gives each wish its number and its expiry.
 */
public final class Commander<S> {
  /** The longest silence, by the samples' clock and by that of their acquisition. */
  private static final Duration HEARTBEAT = Duration.ofSeconds(1);

  /**
   * What a frame led to.
   *
   * @param changed whether there is a new state to store
   */
  public record Result(List<Command> commands, boolean changed) {}

  private final Application<S> application;
  private final long epoch;
  private long sequence;
  private S state;
  private int segment;
  private double time = -1;
  private @Nullable Frame lastCommanded;

  /**
   * Begins an epoch.
   *
   * @param stored by the previous one, if there was one
   */
  public Commander(Application<S> application, @Nullable ApplicationState stored, Instant now) {
    this.application = application;
    // The clock keeps epochs rising even if a deposed instance has stored an old one since.
    epoch = Math.max(now.toEpochMilli(), stored == null ? 0 : stored.epoch() + 1);
    state =
        stored == null
            ? application.initial()
            : Json.convert(stored.state(), application.stateType());
    if (stored != null) {
      segment = stored.segment();
      time = stored.time();
    }
  }

  public ApplicationState snapshot() {
    return new ApplicationState(epoch, segment, time, Json.MAPPER.valueToTree(state));
  }

  public Result accept(Frame frame, Instant now) {
    boolean isNew = isNew(frame);
    if (!isNew && !frame.last()) {
      return new Result(List.of(), false);
    }
    S before = state;
    List<Wish> wishes = new ArrayList<>();
    if (lastCommanded == null || frame.segment() != segment) {
      take(application.resume(state, frame.time()), wishes);
    }
    segment = frame.segment();
    time = frame.time();
    Instant expiry = frame.acquiredAt().plus(Command.LIFETIME);
    take(
        application.next(
            state, isNew && now.isBefore(expiry) ? frame : frame.withGestures(List.of())),
        wishes);
    if (frame.last()) {
      wishes.add(new Wish(Action.END, false, time));
    } else if (wishes.isEmpty() && isHeartbeatDue(frame)) {
      wishes.add(application.heartbeat(state, time));
    }
    List<Command> commands = new ArrayList<>();
    for (Wish wish : wishes) {
      commands.add(
          new Command(epoch, sequence++, expiry, wish.action(), wish.leased(), wish.onset()));
      lastCommanded = frame;
    }
    return new Result(commands, !state.equals(before));
  }

  private boolean isNew(Frame frame) {
    return frame.segment() > segment || (frame.segment() == segment && frame.time() > time);
  }

  private void take(Application.Step<S> step, List<Wish> wishes) {
    state = step.state();
    wishes.addAll(step.wishes());
  }

  private boolean isHeartbeatDue(Frame frame) {
    return lastCommanded == null
        || frame.segment() != lastCommanded.segment()
        || frame.time() - lastCommanded.time() >= HEARTBEAT.toSeconds()
        || frame.acquiredAt().isAfter(lastCommanded.acquiredAt().plus(HEARTBEAT));
  }
}
