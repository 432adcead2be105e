package org.volition.decision.application;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.codec.Json;
import org.volition.contracts.device.Action;
import org.volition.contracts.device.Command;
import org.volition.contracts.device.Drive;
import org.volition.contracts.device.Report;
import org.volition.contracts.frame.Frame;
import org.volition.contracts.session.ApplicationState;
import org.volition.contracts.session.Control;
import tools.jackson.databind.JsonNode;

/**
 * Runs an application for one epoch of a session. It passes over repeated frames, ignores the
 * gestures of old ones, tells the application of every break, and gives each wish its number and
 * its expiry.
 */
public final class Commander<S> {
  /** The longest silence, by the samples' clock and by that of their acquisition. */
  private static final Duration HEARTBEAT = Duration.ofSeconds(1);

  /** Frames further apart than this have lost one between them. */
  private static final double MAX_FRAME_SECONDS = 0.07;

  private static final Duration OUTAGE = Duration.ofSeconds(5);

  /**
   * What an input led to.
   *
   * @param changed whether there is a new state to store
   */
  public record Result(List<Command> commands, boolean changed) {}

  private final Application<S> application;
  private final boolean moves;
  private final long epoch;
  private long sequence;
  private S state;
  private ApplicationState stored;
  private int segment;
  private double time = -1;
  private boolean resumed;
  private Instant lastControl;
  private @Nullable Frame previous;
  private @Nullable Frame lastGood;
  private @Nullable Frame lastCommanded;

  /**
   * Begins an epoch.
   *
   * @param moves whether the device is a mover
   * @param earlier stored by the previous epoch, if there was one
   */
  public Commander(
      Application<S> application,
      boolean moves,
      @Nullable ApplicationState earlier,
      @Nullable JsonNode memory,
      Instant now) {
    this.application = application;
    this.moves = moves;
    // The clock keeps epochs rising even if a deposed instance has stored an old one since.
    epoch = Math.max(now.toEpochMilli(), earlier == null ? 0 : earlier.epoch() + 1);
    state =
        earlier == null
            ? application.initial(memory)
            : Json.convert(earlier.state(), application.stateType());
    resumed = earlier == null;
    lastControl = earlier == null ? Instant.EPOCH : now;
    if (earlier != null) {
      segment = earlier.segment();
      time = earlier.time();
    }
    stored = describe();
  }

  public ApplicationState snapshot() {
    return stored;
  }

  public Optional<JsonNode> memory() {
    return Optional.ofNullable(application.memory(state)).map(Json.MAPPER::valueToTree);
  }

  public Result accept(Frame frame, Instant now) {
    boolean isNew = isNew(frame);
    if (!isNew && !frame.last()) {
      return new Result(List.of(), false);
    }
    boolean fresh = now.isBefore(frame.acquiredAt().plus(moves ? Drive.LEASE : Command.LIFETIME));
    Step<S> step =
        moves && previous == null
            ? Step.to(state, Wish.to(Action.PARK, frame.time()))
            : Step.to(state);
    Application.Break kind = breakBefore(frame, fresh);
    if (kind != null) {
      step = step.then(before -> application.interrupt(before, kind, frame.time()));
    }
    Frame heeded =
        isNew && fresh && (kind == null || !moves) ? frame : frame.withGestures(List.of());
    step = step.then(before -> application.next(before, heeded));
    segment = frame.segment();
    time = frame.time();
    previous = frame;
    resumed = true;
    return finish(step.then(after -> closing(after, frame)));
  }

  /** Heeds a control once, unless it is old or was meant for an earlier epoch. */
  public Result accept(Control control, Instant now) {
    if (!control.sentAt().isAfter(lastControl)
        || now.isAfter(control.sentAt().plus(Control.LIFETIME))) {
      return new Result(List.of(), false);
    }
    lastControl = control.sentAt();
    return finish(application.obey(state, control, Math.max(0, time)));
  }

  /** Follows a mover that the actuator has stopped by itself. */
  public Result accept(Report report) {
    Application.Break kind =
        switch (report.outcome()) {
          case DISARMED, EMERGENCY, SKEWED, UNSUPERVISED, FAILED -> Application.Break.OUTAGE;
          case LAPSED -> Application.Break.GLITCH;
          case EXPIRED, NOT_OWNER ->
              report.action() == Action.DRIVE ? Application.Break.GLITCH : null;
          case DONE, REPEATED, OVERFLOWED -> null;
        };
    return finish(
        kind == null || !moves
            ? Step.to(state)
            : application.interrupt(state, kind, Math.max(0, time)));
  }

  private Application.@Nullable Break breakBefore(Frame frame, boolean fresh) {
    Frame good = lastGood == null ? frame : lastGood;
    boolean usable = frame.traces().stream().allMatch(trace -> trace.quality().isUsable());
    lastGood = usable && fresh ? frame : good;
    if (isRestarted(frame)) {
      lastGood = frame;
      return Application.Break.RESTART;
    }
    if (frame.time() - good.time() >= OUTAGE.toSeconds()
        || frame.acquiredAt().isAfter(good.acquiredAt().plus(OUTAGE))) {
      return Application.Break.OUTAGE;
    }
    return usable && fresh && (previous == null || frame.time() - time < MAX_FRAME_SECONDS)
        ? null
        : Application.Break.GLITCH;
  }

  private boolean isNew(Frame frame) {
    return frame.segment() > segment || (frame.segment() == segment && frame.time() > time);
  }

  private boolean isRestarted(Frame frame) {
    return !resumed
        || frame.segment() != segment
        || (previous != null && frame.analysis() != previous.analysis());
  }

  private Step<S> closing(S after, Frame frame) {
    if (!frame.last()) {
      return Step.to(after);
    }
    Step<S> step =
        moves ? application.interrupt(after, Application.Break.GLITCH, time) : Step.to(after);
    return step.then(last -> Step.to(last, Wish.to(Action.END, time)));
  }

  private Result finish(Step<S> step) {
    boolean changed = !step.state().equals(state);
    state = step.state();
    if (changed) {
      ApplicationState now = describe();
      changed = !now.state().equals(stored.state()) || !now.view().equals(stored.view());
      stored = now;
    }
    Frame frame = previous;
    if (frame == null) {
      return new Result(List.of(), changed);
    }
    List<Wish> wishes =
        step.wishes().isEmpty() && isHeartbeatDue(frame)
            ? List.of(application.heartbeat(state, time))
            : step.wishes();
    List<Command> commands = new ArrayList<>();
    for (Wish wish : wishes) {
      Instant expiry =
          frame.acquiredAt().plus(wish.action() == Action.DRIVE ? Drive.LEASE : Command.LIFETIME);
      commands.add(
          new Command(
              epoch,
              sequence++,
              expiry,
              wish.action(),
              wish.leased(),
              wish.onset(),
              wish.drive(),
              wish.event()));
      lastCommanded = frame;
    }
    return new Result(commands, changed);
  }

  private ApplicationState describe() {
    return new ApplicationState(
        epoch,
        segment,
        time,
        Json.MAPPER.valueToTree(application.durable(state)),
        Json.MAPPER.valueToTree(application.view(state)));
  }

  private boolean isHeartbeatDue(Frame frame) {
    return lastCommanded == null
        || frame.segment() != lastCommanded.segment()
        || frame.time() - lastCommanded.time() >= HEARTBEAT.toSeconds()
        || frame.acquiredAt().isAfter(lastCommanded.acquiredAt().plus(HEARTBEAT));
  }
}
