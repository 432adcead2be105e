package org.volition.simulator.loop;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.volition.actuator.guard.MotionGuard;
import org.volition.contracts.device.Command;
import org.volition.contracts.frame.Frame;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.session.ApplicationSettings;
import org.volition.contracts.session.Control;
import org.volition.contracts.session.Input;
import org.volition.contracts.session.Profile;
import org.volition.contracts.session.Session;
import org.volition.contracts.signal.SampleBlock;
import org.volition.contracts.signal.Segment;
import org.volition.decision.Applications;
import org.volition.decision.application.Commander;
import org.volition.dsp.analysis.Analyzer;
import org.volition.simulator.person.RecordedEyes;
import org.volition.simulator.person.Subject;
import tools.jackson.databind.JsonNode;

/** One session's dsp, decision and guard, joined without Kafka and run in virtual time. */
public final class Rig {
  private static final Instant START = Instant.parse("2030-01-01T00:00:00Z");
  private static final double FRAME_SECONDS = 0.04;

  /**
   * A {@link RecordedEyes} has no blinks, so its double blink is added to the frames after this
   * long.
   */
  private static final double IMAGINED_SECONDS = 1.8;

  private final Subject subject;
  private final Analyzer analyzer;
  private final Commander<?> commander;
  private final MotionGuard guard = new MotionGuard(Instant.EPOCH);
  private final Map<String, Integer> events = new TreeMap<>();
  private final Map<String, Integer> gestures = new TreeMap<>();
  private final Roleplay roleplay;
  private final boolean moves;
  private final double rate;
  private @Nullable Gesture imagined;
  private double time;
  private double movingSeconds;

  /**
   * Starts a session.
   *
   * @param subject has the profile's electrodes
   * @param memory of an earlier session
   */
  public Rig(
      Subject subject, Profile profile, ApplicationSettings settings, @Nullable JsonNode memory) {
    this.subject = subject;
    rate = subject.channels().get(0).rate();
    moves = settings.moves();
    roleplay = new Roleplay(settings);
    analyzer =
        new Analyzer(profile, new Segment(0, subject.channels(), Map.of(), null)).serving(settings);
    Session session =
        new Session(
            "simulated",
            "simulated",
            START,
            "simulated",
            Input.of("simulated", 0),
            profile,
            settings,
            null);
    commander = Applications.start(session, new byte[] {1}, null, memory, START);
  }

  public double time() {
    return time;
  }

  public JsonNode view() {
    return commander.snapshot().view();
  }

  public @Nullable JsonNode memory() {
    return commander.memory().orElse(null);
  }

  /** How many events there have been whose names match. */
  public int count(String pattern) {
    return events.entrySet().stream()
        .filter(event -> event.getKey().matches(pattern))
        .mapToInt(Map.Entry::getValue)
        .sum();
  }

  /** How often each gesture has been detected, whether or not it has a role. */
  public Map<String, Integer> gestures() {
    return new TreeMap<>(gestures);
  }

  /** The same user, making the gestures that were chosen in place of the usual ones. */
  User inRole(User user) {
    return roleplay.of(user);
  }

  public double movingSeconds() {
    return movingSeconds;
  }

  public void control(Control.Kind action) {
    obey(commander.accept(new Control(now(), action, List.of()), now()));
  }

  /** Lets a user work, for at most {@code seconds}, or until {@code until} is true. */
  public void run(User user, double seconds, BooleanSupplier until) {
    double end = time + seconds;
    while (time < end && !until.getAsBoolean()) {
      user.act(time, view(), this::begin);
      SampleBlock block = subject.next((int) Math.round(rate * FRAME_SECONDS));
      time = (block.endIndex() - 1) / rate;
      for (Frame frame : analyzer.accept(block, now())) {
        frame.gestures().forEach(gesture -> gestures.merge(gesture.type(), 1, Integer::sum));
        obey(commander.accept(withImagined(frame), now()));
      }
      guard.lapse(nanos());
      movingSeconds += guard.wanted().moves() ? FRAME_SECONDS : 0;
    }
  }

  private void begin(String label, double seconds) {
    if (subject instanceof RecordedEyes && label.equals(Gesture.DOUBLE_BLINK)) {
      imagined = Gesture.of(label, time + IMAGINED_SECONDS, time);
    }
    subject.begin(label, seconds);
  }

  private Frame withImagined(Frame frame) {
    Gesture due = imagined;
    if (due == null || due.time() > frame.time()) {
      return frame;
    }
    imagined = null;
    return frame.withGestures(Stream.concat(frame.gestures().stream(), Stream.of(due)).toList());
  }

  private void obey(Commander.Result result) {
    for (Command command : result.commands()) {
      if (command.event() != null) {
        events.merge(command.event(), 1, Integer::sum);
      }
      if (moves) {
        guard.judge("simulated", command, MotionGuard.Hold.NONE, now(), nanos());
      }
    }
  }

  private long nanos() {
    return (long) (time * 1e9);
  }

  private Instant now() {
    return START.plusNanos(nanos() + 1);
  }
}
