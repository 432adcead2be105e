package org.volition.decision.wheelchair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.volition.contracts.device.Action;
import org.volition.contracts.device.Command;
import org.volition.contracts.device.Motion;
import org.volition.contracts.device.Report;
import org.volition.contracts.session.Control;
import org.volition.decision.Bench;

class WheelchairTest {
  private static final String CLENCH = "jaw-clench";

  @Test
  void doesNotMoveWhileLocked() {
    assertThat(new Bench("{'type':'wheelchair'}").make(CLENCH).hold(CLENCH, 1).commands)
        .extracting(Command::action)
        .containsOnly(Action.PARK);
  }

  @Test
  void speedsUpGentlyToItsLimit() {
    var chair = unlocked("'limits':{'speed':0.5,'rampSeconds':2}").make(CLENCH);

    assertThat(chair.hold(CLENCH, 1).motion().speed()).isCloseTo(0.25, within(0.01));
    assertThat(chair.hold(CLENCH, 2).motion()).isEqualTo(new Motion(0.5, 0));
  }

  @Test
  void stopsWhenTheReleaseIsLost() {
    assertThat(unlocked("").make(CLENCH).hold(CLENCH, 1).rest(0.04).motion())
        .isEqualTo(Motion.STILL);
  }

  @Test
  void needsANewClenchAfterAGapABadSignalOrItsTimeLimit() {
    for (UnaryOperator<Bench> trouble :
        List.<UnaryOperator<Bench>>of(
            chair -> chair.silence(0.08),
            chair -> chair.spoil(2),
            chair -> chair.hold(CLENCH, 15),
            chair -> chair.report(Report.Outcome.LAPSED))) {
      var chair = trouble.apply(unlocked("").make(CLENCH)).hold(CLENCH, 1);

      assertThat(chair.motion()).isEqualTo(Motion.STILL);
      assertThat(chair.make(CLENCH).motion().speed()).isPositive();
    }
  }

  @Test
  void locksAfterAnOutageATakeoverAnEmergencyOrIdleness() {
    for (UnaryOperator<Bench> trouble :
        List.<UnaryOperator<Bench>>of(
            chair -> chair.silence(6),
            chair -> chair.spoil(6),
            Bench::takeOver,
            chair -> chair.report(Report.Outcome.EMERGENCY),
            chair -> chair.report(Report.Outcome.DISARMED),
            chair -> chair.rest(301))) {
      var chair = trouble.apply(unlocked("").make(CLENCH)).rest(0.1).make(CLENCH);

      assertThat(chair.motion()).isEqualTo(Motion.STILL);
      assertThat(chair.view().get("locked").asBoolean()).isTrue();
    }
  }

  @Test
  void letsBlinksOnlyChooseTheDirection() {
    var chair = unlocked("").make("triple-blink").rest(2);

    assertThat(chair.commands).noneMatch(command -> command.action() == Action.DRIVE);
    assertThat(chair.make(CLENCH).motion().turn()).isNegative();
    assertThat(chair.rest(1).make(CLENCH).motion().turn()).isZero();
  }

  @Test
  void turnsAQuarterOnTwoBlinksInThePapersScheme() {
    var chair = unlocked("'scheme':'paper'").make("double-blink").rest(5);

    double radians =
        chair.commands.stream()
            .map(Command::drive)
            .filter(Objects::nonNull)
            .mapToDouble(drive -> drive.motion().turn() * 0.04)
            .sum();
    assertThat(Math.toDegrees(radians)).isCloseTo(90, within(2.0));
  }

  @Test
  void endsATurnAsSoonAsAClenchIsHeldAndDoesNotDriveByThatClench() {
    var chair = unlocked("'scheme':'paper'").make("double-blink").rest(0.4).hold(CLENCH, 0.4);

    assertThat(chair.motion()).isEqualTo(Motion.STILL);
    assertThat(chair.make(CLENCH, 0.5).hold(CLENCH, 1).motion()).isEqualTo(Motion.STILL);
    assertThat(chair.rest(1).make(CLENCH).hold(CLENCH, 1).motion().speed()).isPositive();
  }

  @Test
  void usesTheGesturesThatAPersonCanMake() {
    var chair =
        unlocked("'gestures':{'drive':'eyes-closed','left':'look-left'}")
            .make("look-left")
            .make("eyes-closed");

    assertThat(chair.motion().turn()).isPositive();
    assertThatThrownBy(() -> unlocked("'gestures':{'drive':'blink'}"))
        .hasMessageContaining("'drive' needs jaw-clench or eyes-closed");
  }

  @ParameterizedTest
  @CsvSource({
    "EMERGENCY, emergency",
    "SKEWED, skewed",
    "UNSUPERVISED, unsupervised",
    "FAILED, device-fault"
  })
  void refusesToUnlockWhileItIsHeldAndSaysWhy(Report.Outcome hold, String reason) {
    var chair = unlocked("").report(hold).control(Control.Kind.UNLOCK);

    assertThat(chair.events()).containsExactly("unlocked", "locked");
    assertThat(chair.shown("hindrance")).isEqualTo(reason);

    chair.report(Report.Outcome.DONE);
    assertThat(chair.shown("hindrance")).isEmpty();
    assertThat(chair.shown("lockedBy")).isEqualTo(reason);
    assertThat(chair.control(Control.Kind.UNLOCK).make(CLENCH).motion().speed()).isPositive();
    assertThat(chair.shown("lockedBy")).isEmpty();
  }

  @Test
  void saysThatALateSignalIsWhyItIgnoresGesturesAndThenWhyItLocked() {
    var chair = unlocked("").lag(0.4).rest(0.5).make(CLENCH);

    assertThat(chair.motion()).isEqualTo(Motion.STILL);
    assertThat(chair.shown("hindrance")).isEqualTo("late");

    chair.rest(6).lag(0).rest(3);
    assertThat(chair.shown("locked")).isEqualTo("true");
    assertThat(chair.shown("hindrance")).isEmpty();
    assertThat(chair.shown("lockedBy")).isEqualTo("late");
  }

  @Test
  void drivesOnWithoutTheBlinksElectrodeButNotWithoutTheJaws() {
    var chair = unlocked("").flatten("Fp1").rest(6).make(CLENCH).hold(CLENCH, 1);

    assertThat(chair.motion().speed()).isPositive();
    assertThat(chair.flatten("EMG").hold(CLENCH, 0.04).motion()).isEqualTo(Motion.STILL);
  }

  @Test
  void drivesOnWithoutAnElectrodeOnlyIfTheDetectorThatDrivesCanSpareIt() {
    var chair = unlocked("").flatten("EMG").spareFor("jaw").rest(1).make(CLENCH).hold(CLENCH, 1);

    assertThat(chair.motion().speed()).isPositive();
    assertThat(chair.spareFor("blink").hold(CLENCH, 0.04).motion()).isEqualTo(Motion.STILL);
  }

  private static Bench unlocked(String settings) {
    return new Bench("{'type':'wheelchair'" + (settings.isEmpty() ? "" : "," + settings) + "}")
        .control(Control.Kind.UNLOCK);
  }
}
