package org.volition.dsp.muscle;

import static org.volition.contracts.BadInputException.require;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.frame.Evidence;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.frame.Trace;
import org.volition.dsp.detector.Detector;
import org.volition.dsp.detector.Findings;

/**
 * Follows both gestures, and reports one of them. The classifier names a burst of muscle once, near
 * its start. From then on only the muscle's level counts, because a held brow looks like a clench
 * once its slow wave has passed.
 *
 * <pre>
 * RELAXED   one gesture leads for a while, and is strong enough → HOLDING, the gesture
 *           a clench follows what began like a brow            → SETTLING
 * HOLDING   the muscle's level falls                           → SETTLING, the release
 * SETTLING  the muscle stays slack for a while                 → RELAXED
 * any       bad signal → SETTLING, and the release with the next good tick if it was HOLDING
 * </pre>
 *
 * <p>A gesture that drives a mover is reported only once it has been held for a while, as the
 * bursts of everyday movement are short. It masks other detectors from the start.
 */
final class MuscleDetector implements Detector {
  /** The log odds by which a gesture must lead. */
  private static final double LEAD = 1.5;

  /** How long it must lead: a brow's slow wave may come this long after its muscle. */
  private static final int LEAD_TICKS = 24;

  /** A burst in which the brow leads by this much for as long is no clench, whatever follows. */
  private static final double BROW_LEAD = 1;

  private static final int SETTLING_TICKS = 40;

  /** A slack muscle for this long ends a burst that was no gesture. */
  private static final int PAUSE_TICKS = 16;

  /** Everyday movement seldom reaches ten times the amplitude of rest. */
  private static final double FAR_ABOVE_EVERYDAY = Math.log(10);

  /** A burst of three times the usual amplitude of the gesture does not drive. */
  private static final double TOO_STRONG = Math.log(3);

  // How long a gesture that drives must be held, if it is that strong, if it is not, and if it is
  // faint.
  private static final double SHORT_PROOF_SECONDS = 0.3;
  private static final double LONG_PROOF_SECONDS = 0.8;
  private static final double FAINT_PROOF_SECONDS = 1.3;

  // What one step of sensitivity takes off the lead, its length, and the level to be reached.
  private static final double LEAD_STEP = 0.5;
  private static final int TICKS_STEP = 2;
  private static final double LEVEL_STEP = 0.2;

  // How far the level lags behind the muscle.
  private static final double RISE_SECONDS = 0.08;
  private static final double FALL_SECONDS = 0.15;

  private enum State {
    RELAXED,
    HOLDING,
    SETTLING
  }

  private final Sensor sensor;
  private final List<Effort> efforts;
  private final int own;
  private final double typical;
  private final double mostStrength;
  private State state = State.SETTLING;
  private int step;

  /** The sign that leads or is held, or was held last. */
  private int sign;

  private int ticks;
  private double strength;
  private int slackTicks;
  private int browTicks;
  private double burstBegan;
  private int proofTicks;
  private boolean reported;
  private boolean releaseOwed;

  MuscleDetector(MuscleModel model, Effort wanted) {
    sensor = new Sensor(model);
    efforts = model.efforts();
    own = efforts.indexOf(wanted);
    require(own >= 0, "it has not learned " + wanted.gesture);
    typical = model.views().get(0).signs().get(own).typical();
    mostStrength = typical + TOO_STRONG - model.views().get(0).signs().get(own).on();
    sign = own;
  }

  @Override
  public void accept(double[] values, double time, Findings findings) {
    sensor.accept(values);
    if (!sensor.isReady()) {
      letGo();
    } else if (state == State.RELAXED) {
      watch(time);
    } else if (state == State.SETTLING) {
      settle();
    } else if (!sensor.isTense(sign) || isTooStrongToDrive()) {
      letGo();
    }
    if (held() != null && !reported && ticks++ >= proofTicks) {
      findings.add(Gesture.of(efforts.get(own).gesture, time, burstBegan - RISE_SECONDS));
      reported = true;
    }
    if (releaseOwed) {
      findings.add(Gesture.of(efforts.get(own).release, time, time - FALL_SECONDS));
      releaseOwed = false;
    }
  }

  @Override
  public void interrupt() {
    letGo();
    sensor.reset();
  }

  @Override
  public Optional<Evidence> evidence() {
    if (!sensor.isReady()) {
      return Optional.empty();
    }
    double surplus =
        Math.min(
            sensor.strength(own) + LEVEL_STEP * step,
            (sensor.lead(own) - LEAD + LEAD_STEP * step) * LEVEL_STEP / LEAD_STEP);
    return Optional.of(
        new Evidence(Math.exp(held() == null ? surplus : Math.max(0, surplus)), 1, null));
  }

  @Override
  public void expectToDrive(String gesture) {
    proofTicks = 0;
    if (gesture.equals(efforts.get(own).gesture)) {
      double seconds = typical >= FAR_ABOVE_EVERYDAY ? SHORT_PROOF_SECONDS : LONG_PROOF_SECONDS;
      proofTicks = (int) ((typical < Tension.CLEAR ? FAINT_PROOF_SECONDS : seconds) * Trace.RATE);
    }
  }

  @Override
  public void setSensitivity(int step) {
    this.step = step;
  }

  @Override
  public boolean canDoWithout(int bad) {
    return sensor.canDoWithout(bad);
  }

  @Override
  public @Nullable String held() {
    return state == State.HOLDING && sign == own ? efforts.get(own).gesture : null;
  }

  /** The noise of a loose electrode lasts for seconds, but is far stronger than a faint gesture. */
  private boolean isTooStrongToDrive() {
    return proofTicks > 0 && held() != null && !reported && sensor.strength(own) > mostStrength;
  }

  private void watch(double time) {
    int likeliest = sensor.likeliest();
    followBurst(likeliest, time);
    if (likeliest != sign || sensor.lead(sign) <= LEAD - LEAD_STEP * step) {
      sign = likeliest < 0 ? sign : likeliest;
      ticks = 0;
    } else if (ticks > 0 || sensor.isTense(sign)) {
      strength = ticks++ == 0 ? sensor.strength(sign) : Math.max(strength, sensor.strength(sign));
    }
    if (ticks < LEAD_TICKS - TICKS_STEP * step || strength < -LEVEL_STEP * step) {
      return;
    }
    boolean doubtful =
        efforts.get(sign) == Effort.CLENCH && browTicks >= LEAD_TICKS - TICKS_STEP * step;
    enter(doubtful ? State.SETTLING : State.HOLDING);
  }

  /** Notes when the present burst of muscle began, and for how long it has looked like a brow. */
  private void followBurst(int likeliest, double time) {
    boolean tense = sensor.isTense(sign);
    if (slackTicks == PAUSE_TICKS && ticks == 0) {
      burstBegan = time;
      browTicks = 0;
    }
    slackTicks = tense ? 0 : Math.min(PAUSE_TICKS, slackTicks + 1);
    if (tense
        && likeliest >= 0
        && efforts.get(likeliest) == Effort.BROW
        && sensor.lead(likeliest) > BROW_LEAD) {
      browTicks++;
    }
  }

  /**
   * Once the muscle has been seen slack, a flicker that is no gesture does not restart the wait.
   */
  private void settle() {
    boolean calm = !sensor.isTense(sign) || (ticks > 0 && sensor.likeliest() < 0);
    ticks = calm ? ticks + 1 : 0;
    if (ticks >= SETTLING_TICKS) {
      enter(State.RELAXED);
      slackTicks = PAUSE_TICKS;
    }
  }

  private void letGo() {
    releaseOwed |= reported;
    reported = false;
    enter(State.SETTLING);
  }

  private void enter(State next) {
    state = next;
    ticks = 0;
  }
}
