package org.volition.actuator.guard;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.volition.actuator.guard.Guard.Order;
import org.volition.contracts.device.Action;
import org.volition.contracts.device.Command;
import org.volition.contracts.device.Report.Outcome;

class GuardTest {
  private static final Instant NOW = Instant.parse("2026-01-01T00:00:00Z");
  private static final long SECOND = 1_000_000_000;

  private final Guard guard = new Guard();
  private long sequence;

  @Test
  void neverObeysARepeatedCommandOrADeposedInstance() {
    var command = new Command(2, 5, NOW.plusSeconds(1), Action.ON, false, 0, null, null);
    var deposed = new Command(1, 99, NOW.plusSeconds(1), Action.OFF, false, 0, null, null);

    assertThat(guard.judge("a", command, NOW, 0).order()).isEqualTo(Order.ON);
    assertThat(guard.judge("a", command, NOW, 0)).isEqualTo(refused(Outcome.REPEATED));
    assertThat(guard.judge("a", deposed, NOW, 0)).isEqualTo(refused(Outcome.REPEATED));
  }

  @Test
  void neverObeysAnExpiredCommand() {
    assertThat(guard.judge("a", command(Action.ON, false), NOW.plusSeconds(1), 0))
        .isEqualTo(refused(Outcome.EXPIRED));
  }

  @Test
  void obeysOneSessionUntilThatIsReleased() {
    guard.judge("a", command(Action.ON, false), NOW, 0);

    assertThat(guard.judge("b", command(Action.OFF, false), NOW, 0))
        .isEqualTo(refused(Outcome.NOT_OWNER));
    guard.release(0);
    assertThat(guard.judge("b", command(Action.OFF, false), NOW, 0).order()).isEqualTo(Order.OFF);
  }

  @Test
  void lapsesThreeSecondsAfterTheLastRenewal() {
    lease();

    assertThat(renew(2)).isEqualTo(Order.RENEW);
    assertThat(guard.lapse(5 * SECOND - 1)).isEmpty();
    assertThat(guard.lapse(5 * SECOND)).isPresent();
  }

  @Test
  void doesNotReviveALeaseThatHasLapsed() {
    lease();

    assertThat(renew(4)).isEqualTo(Order.OFF);
  }

  @Test
  void switchesOffALeaseThatItNeverGranted() {
    assertThat(renew(0)).isEqualTo(Order.OFF);
  }

  @Test
  void triesAgainUntilTheDeviceConfirmsThatItIsOff() {
    lease();

    guard.settle(null, 3 * SECOND);
    assertThat(guard.lapse(4 * SECOND)).isPresent();
    guard.settle(false, 4 * SECOND);
    assertThat(guard.lapse(9 * SECOND)).isEmpty();
  }

  private void lease() {
    guard.judge("a", command(Action.ON, true), NOW, 0);
    guard.settle(true, 0);
  }

  private Order renew(int seconds) {
    return guard.judge("a", command(Action.KEEP, true), NOW, seconds * SECOND).order();
  }

  private Command command(Action action, boolean leased) {
    return new Command(1, sequence++, NOW.plusSeconds(1), action, leased, 0, null, null);
  }

  private static Guard.Ruling refused(Outcome outcome) {
    return new Guard.Ruling(Order.NOTHING, outcome);
  }
}
