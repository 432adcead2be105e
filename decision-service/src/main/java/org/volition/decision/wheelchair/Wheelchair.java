package org.volition.decision.wheelchair;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.device.Action;
import org.volition.contracts.frame.Frame;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.session.Control;
import org.volition.contracts.session.Roles;
import org.volition.contracts.session.WheelchairSettings;
import org.volition.decision.application.Application;
import org.volition.decision.application.Leg;
import org.volition.decision.application.Leg.Way;
import org.volition.decision.application.Step;
import org.volition.decision.application.Wish;
import org.volition.decision.lock.Lock;
import org.volition.decision.lock.LockState;
import tools.jackson.databind.JsonNode;

/**
 * The wheelchair. It begins locked.
 *
 * <pre>
 * locked    a direction's gesture → an attempt at the password; the right one, or an operator → ready
 * ready     drive → moving, in the chosen direction
 *           a direction's gesture → guarded: it is chosen, or unchosen; paper: moving, for one turn
 *           lock, the password, or five idle minutes → locked
 * moving    no longer held, its time is up, or a glitch → ready, and forward again
 * any       an outage or a restart → locked, and an attempt at the password ends
 * </pre>
 */
public final class Wheelchair implements Application<ChairState> {
  private static final double CHOICE_SECONDS = 15;
  private static final double IDLE_SECONDS = 300;
  private static final double BACK_METRES = 0.3;

  /** What clients are shown. */
  public record View(boolean locked, Leg.Way direction, boolean moving, Lock.View lock) {}

  private final WheelchairSettings settings;
  private final Lock lock;

  public Wheelchair(WheelchairSettings settings, Lock lock) {
    this.settings = settings;
    this.lock = lock;
  }

  @Override
  public Class<ChairState> stateType() {
    return ChairState.class;
  }

  @Override
  public ChairState initial(@Nullable JsonNode memory) {
    return new ChairState(true, Way.FORWARD, 0, null, false, lock.initial(memory), false);
  }

  @Override
  public Step<ChairState> next(ChairState state, Frame frame) {
    if (state.asked()) {
      return halt(state, state.locked(), frame.time()).then(now -> attempt(now, frame));
    }
    if (state.lock().attempt() == null) {
      return Step.to(state)
          .thenEach(frame, (now, gesture) -> after(now, gesture, frame))
          .then(now -> inTime(now, frame));
    }
    ChairState next = state.with(lock.next(state.lock(), frame));
    LockState.Message message = next.lock().message();
    if (message == null) {
      return Step.to(next);
    }
    return Step.to(
            next,
            Wish.note(
                "password-" + message.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                frame.time()))
        .then(now -> halt(now, (message == LockState.Message.RIGHT) != now.locked(), frame.time()));
  }

  @Override
  public Step<ChairState> interrupt(ChairState state, Break kind, double time) {
    if (kind == Break.RESTART) {
      return halt(state.with(state.lock().withoutAttempt()), true, time);
    }
    if (kind == Break.OUTAGE) {
      // The right password turns the lock, so one that was begun to lock must not go on to unlock.
      ChairState calm = state.with(lock.cancel(state.lock()));
      return state.locked() ? Step.to(calm) : halt(calm, true, time);
    }
    return state.leg() == null ? Step.to(state) : halt(state, false, time);
  }

  @Override
  public Step<ChairState> obey(ChairState state, Control control, double time) {
    return switch (control.action()) {
      case UNLOCK -> halt(state.with(lock.override(state.lock())), false, time);
      case LOCK -> halt(state.with(lock.cancel(state.lock()).withoutAttempt()), true, time);
      case TRY -> Step.to(state.asking());
      case ENROL -> halt(state.with(lock.enrol(state.lock(), control.seconds(), time)), true, time);
      default -> Step.to(state);
    };
  }

  @Override
  public Wish heartbeat(ChairState state, double time) {
    return Wish.to(state.locked() ? Action.PARK : Action.STOP, time);
  }

  @Override
  public Object view(ChairState state) {
    return new View(
        state.locked(), state.direction(), state.leg() != null, lock.view(state.lock()));
  }

  @Override
  public ChairState durable(ChairState state) {
    return state.with(state.lock().withoutAttempt());
  }

  @Override
  public Object memory(ChairState state) {
    return state.lock().vault();
  }

  private Step<ChairState> attempt(ChairState state, Frame frame) {
    return Step.to(state.with(lock.attempt(state.lock(), frame.time(), frame.acquiredAt())));
  }

  private Step<ChairState> after(ChairState state, Gesture gesture, Frame frame) {
    String role = Roles.of(gesture, settings.gestures());
    double time = frame.time();
    Optional<Way> way = Stream.of(Way.values()).filter(each -> each.id().equals(role)).findFirst();
    if (state.locked()) {
      return way.isPresent() ? attempt(state, frame) : Step.to(state);
    }
    if (role.equals(WheelchairSettings.LOCK)) {
      return halt(state, true, time);
    }
    if (state.leg() != null) {
      // A clench ends a turn that blinks began, and a further one is needed to drive.
      return role.equals(WheelchairSettings.DRIVE) ? halt(state, false, time) : Step.to(state);
    }
    if (role.equals(WheelchairSettings.DRIVE)) {
      boolean endedTurn =
          settings.scheme() == WheelchairSettings.Scheme.PAPER && gesture.began() < state.since();
      return Step.to(
          endedTurn
              ? state
              : state.on(new Leg(state.direction(), time, time + settings.maxSeconds()), true));
    }
    return way.map(chosen -> steer(state, chosen, time)).orElse(Step.to(state));
  }

  private Step<ChairState> steer(ChairState state, Way way, double time) {
    if (settings.scheme() == WheelchairSettings.Scheme.PAPER) {
      return Step.to(
          state.on(
              Leg.of(
                  way,
                  way == Way.BACK ? BACK_METRES : settings.turnDegrees(),
                  time,
                  settings.limits()),
              false));
    }
    return choose(state, way == state.direction() ? Way.FORWARD : way, time);
  }

  private static Step<ChairState> choose(ChairState state, Way way, double time) {
    return Step.to(state.resting(false, way, time), Wish.note("choose-" + way.id(), time));
  }

  private Step<ChairState> inTime(ChairState state, Frame frame) {
    double time = frame.time();
    Leg leg = state.leg();
    if (leg != null) {
      boolean held = frame.held().contains(settings.gestures().get(WheelchairSettings.DRIVE));
      boolean released = state.held() && !held;
      if (released && time == leg.began()) {
        return Step.to(state.resting(false, Way.FORWARD, time));
      }
      // A clench is held before it is reported, and must end a turn from its start.
      return held != state.held() || leg.isOverAt(time)
          ? halt(state, false, time)
          : Step.to(state, leg.wish(time, settings.limits()));
    }
    if (state.direction() != Way.FORWARD && time - state.since() > CHOICE_SECONDS) {
      return choose(state, Way.FORWARD, time);
    }
    return !state.locked() && time - state.since() > IDLE_SECONDS
        ? halt(state, true, time)
        : Step.to(state);
  }

  private Step<ChairState> halt(ChairState state, boolean locked, double time) {
    ChairState next = state.resting(locked, Way.FORWARD, time);
    Step<ChairState> step = state.leg() == null ? Step.to(next) : Step.to(next, Leg.stop(time));
    return locked == state.locked()
        ? step
        : step.then(
            now -> Step.to(now, heartbeat(now, time).saying(locked ? "locked" : "unlocked")));
  }
}
