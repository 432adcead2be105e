package org.volition.simulator.loop;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.volition.actuator.guard.MotionGuard;
import org.volition.actuator.guard.MotionGuard.Hold;
import org.volition.contracts.device.Action;
import org.volition.contracts.device.ClockReading;
import org.volition.contracts.device.Command;
import org.volition.contracts.device.Report;
import org.volition.contracts.device.Report.Outcome;
import org.volition.contracts.frame.Frame;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.frame.Quality;
import org.volition.contracts.frame.Trace;
import org.volition.contracts.session.ApplicationState;
import org.volition.contracts.session.Control;
import org.volition.contracts.session.Input;
import org.volition.contracts.session.Profile;
import org.volition.contracts.session.Session;
import org.volition.contracts.session.WheelchairSettings;
import org.volition.decision.Applications;
import org.volition.decision.application.Commander;

/**
 * Two people want one chair. Messages are delayed, repeated, reordered and lost, clocks disagree,
 * services crash, and the emergency stop is pressed. Times are in true milliseconds.
 */
final class FaultyWorld {
  private static final Instant START = Instant.parse("2030-01-01T00:00:00Z");
  private static final List<String> JAW = List.of("EMG");
  private static final Profile PROFILE =
      new Profile(
          JAW,
          JAW,
          null,
          List.of(new Profile.Detector("jaw", "muscle-level", JAW, null, null)),
          null);
  private static final int NEVER = -1_000_000;

  private record Message(int due, int number, Runnable delivery) {}

  private final int seed;
  private final boolean watchdog;
  private final Random random;
  private final Queue<Message> network =
      new PriorityQueue<>(Comparator.comparingInt(Message::due).thenComparingInt(Message::number));
  private final List<Rider> riders;
  private final int skew;
  private final double faultChance;
  private MotionGuard guard = new MotionGuard(Instant.EPOCH);
  private int now;
  private int sent;
  private int partedUntil;
  private int emergencyUntil;
  private int disarmedAt = NEVER;
  private Rider mover;
  private Command obeyed;

  FaultyWorld(int seed, boolean watchdog) {
    this.seed = seed;
    this.watchdog = watchdog;
    random = new Random(new SplittableRandom(seed).nextLong());
    skew = random.nextInt(10) == 0 ? random.nextInt(-3000, 3000) : random.nextInt(-140, 140);
    faultChance = List.of(0.0, 0.003, 0.02, 0.1).get(random.nextInt(4));
    riders =
        random.nextInt(4) == 0 ? List.of(new Rider("a"), new Rider("b")) : List.of(new Rider("a"));
  }

  /** Runs twenty seconds, and returns for how long the chair moved. */
  long run() {
    long moving = 0;
    for (now = 10; now < 20_000; now += 10) {
      injectFaults();
      riders.forEach(Rider::live);
      while (!network.isEmpty() && network.peek().due() <= now) {
        network.remove().delivery().run();
      }
      if (watchdog) {
        guard.lapse(now * 1_000_000L);
      }
      if (hold() != Hold.NONE) {
        guard.disarm(clock());
      }
      if (guard.wanted().moves()) {
        check();
        moving += 10;
      }
    }
    return moving;
  }

  private void check() {
    verify(
        now - mover.clenchedAt <= 500,
        "rule 1: it moves 500 ms after the last good frame of a clench");
    verify(now - mover.clenchBegan(obeyed) <= 4500, "rule 1: a drive outlasts its limit");
    verify(Math.abs(skew) <= 150, "rule 2: it moves under clock skew");
    verify(
        mover.unlockedAt > mover.restartedAt.get(obeyed.epoch()),
        "rule 3: it moves without being unlocked since a takeover");
    verify(
        mover.unlockHeardAt > disarmedAt - 1,
        "rule 3: it moves without being unlocked since the actuator's restart or an emergency");
    verify(guard.owner().orElseThrow().equals(mover.id), "rule 4: it obeys a stranger");
    verify(now >= emergencyUntil, "rule 5: it moves in an emergency");
  }

  private void verify(boolean holds, String rule) {
    if (!holds) {
      throw new AssertionError(rule + ", with seed " + seed + " at " + now + " ms");
    }
  }

  private void injectFaults() {
    if (happens(0.0004)) {
      partedUntil = now + random.nextInt(100, 7000);
    }
    if (happens(0.0003)) {
      emergencyUntil = now + random.nextInt(10, 2000);
      disarmedAt = now;
    }
    if (happens(0.0003)) {
      guard = new MotionGuard(clock());
      disarmedAt = now;
      obeyed = null;
    }
  }

  /** The skew is measured to within 50 ms. */
  private Hold hold() {
    boolean skewed = Math.abs(skew + seed % 101 - 50) > ClockReading.MAX_SKEW_MILLIS;
    return now < emergencyUntil ? Hold.EMERGENCY : skewed ? Hold.SKEWED : Hold.NONE;
  }

  private boolean happens(double chance) {
    return random.nextDouble() < chance;
  }

  private void send(Runnable delivery) {
    for (int copies = happens(faultChance) ? 2 * random.nextInt(2) : 1; copies > 0; copies--) {
      int delay = happens(faultChance) ? random.nextInt(3000) : 0;
      network.add(new Message(Math.max(now, partedUntil) + 10 + delay, sent++, delivery));
    }
  }

  private Instant clock() {
    return START.plusMillis(now);
  }

  /** A person, their headset's host, and the decision instances that serve them. */
  private final class Rider {
    final String id;
    final Session session;
    final Map<Long, Integer> restartedAt = new HashMap<>();
    final NavigableSet<Integer> clenches = new TreeSet<>();
    Commander<?> commander;
    boolean clenching;
    int silentUntil;
    int badUntil;
    int clenchedAt = NEVER;
    int unlockedAt = NEVER;
    int unlockHeardAt = NEVER;

    Rider(String id) {
      this.id = id;
      session =
          new Session(
              id,
              id,
              START,
              id,
              Input.of("push:x", 1),
              PROFILE,
              WheelchairSettings.of(null, 4.0, null, null, null),
              "chair");
      takeOver(null);
    }

    int clenchBegan(Command command) {
      return clenches.floor((int) Math.round(command.drive().began() * 1000));
    }

    void live() {
      if (happens(0.0003)) {
        takeOver(commander.snapshot());
      }
      if (happens(0.0005)) {
        silentUntil = now + random.nextInt(50, 7000);
      }
      if (happens(0.0005)) {
        badUntil = now + random.nextInt(50, 2000);
      }
      if (now == 100 || happens(0.002)) {
        unlock();
      }
      if (now % 40 == 0) {
        emitFrame();
      }
    }

    private void takeOver(ApplicationState earlier) {
      commander = Applications.start(session, new byte[1], earlier, null, clock());
      restartedAt.put(commander.snapshot().epoch(), earlier == null ? 0 : now - 1);
    }

    private void unlock() {
      Control control = new Control(clock(), Control.Kind.UNLOCK, List.of());
      unlockedAt = now;
      send(
          () -> {
            unlockHeardAt = now;
            publish(commander.accept(control, clock()));
          });
    }

    private void emitFrame() {
      boolean changes = happens(clenching ? 0.015 : 0.05);
      clenching ^= changes;
      if (changes && clenching) {
        clenches.add(now);
      }
      if (now < silentUntil) {
        return;
      }
      boolean good = now >= badUntil;
      clenchedAt = clenching && good ? now : clenchedAt;
      sendFrame(now / 1000.0, good, changes);
    }

    private void sendFrame(double time, boolean good, boolean changes) {
      // Half of all releases are lost, and only "held" tells of them.
      var gestures =
          changes && good && (clenching || random.nextBoolean())
              ? List.of(Gesture.of(clenching ? "jaw-clench" : "jaw-release", time, time))
              : List.<Gesture>of();
      var frame =
          new Frame(
              0,
              0,
              time,
              clock().plusMillis(skew),
              List.of(new Trace("EMG", good ? Quality.GOOD : Quality.RAILED, new float[0])),
              null,
              Map.of(),
              clenching ? List.of("jaw-clench") : List.of(),
              gestures,
              List.of(),
              false);
      send(() -> publish(commander.accept(frame, clock())));
    }

    private void publish(Commander.Result result) {
      result.commands().forEach(command -> send(() -> actuate(command)));
    }

    private void actuate(Command command) {
      Outcome outcome = guard.judge(id, command, hold(), clock(), now * 1_000_000L);
      if (outcome == Outcome.DONE && command.action() == Action.DRIVE) {
        verify(
            command.follows(obeyed) && clock().isBefore(command.expiresAt()),
            "rule 2: an old or repeated command acts");
        obeyed = command;
        mover = this;
      }
      var report =
          new Report(command.action(), command.onset(), outcome, null, null, null, null, null);
      if (outcome != Outcome.DONE) {
        send(() -> publish(commander.accept(report)));
      }
    }
  }
}
