package org.volition.dsp.eyes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.session.Profile.Rating;
import org.volition.contracts.signal.Cue;
import org.volition.dsp.detector.Lesson;

class LidsAlphaTest {
  private static final List<String> ONE_CLOSURE = List.of(Gesture.EYES_CLOSED, Gesture.EYES_OPEN);
  private static final Taught<?> BOTH = taught(cap(1));
  private static final Taught<?> LIDS = taught(forehead(1));
  private static final Taught<?> ALPHA = taught(back(1));

  @Test
  void datesAClosureAndItsEndByTheLidsOfAPersonWithNoAlpha() {
    var taught = taught(cap(1).alpha(0));

    List<Gesture> found = taught.detect(cap(2).alpha(0).open(5).close(5).open(3).lesson());

    assertThat(taught.electrodes()).containsExactly("Fp1", "Fp2");
    assertThat(taught.verdict().rating()).isEqualTo(Rating.GOOD);
    assertThat(found).map(Gesture::type).isEqualTo(ONE_CLOSURE);
    assertThat(found.get(0).began()).isCloseTo(5 + Eyes.REACTION_SECONDS, within(0.15));
    assertThat(found.get(0).time()).isLessThan(5 + Eyes.REACTION_SECONDS + 1);
    assertThat(found.get(1).time()).isBetween(10.0, 10.6);
  }

  @Test
  void datesAClosureByAlphaWhereNoElectrodeSeesTheLids() {
    List<Gesture> found = ALPHA.detect(back(2).open(5).close(5).open(4).lesson());

    assertThat(found).map(Gesture::type).isEqualTo(ONE_CLOSURE);
    assertThat(found.get(0).began()).isCloseTo(5 + Eyes.REACTION_SECONDS, within(0.5));
    assertThat(found.get(1).time()).isBetween(10.0, 12.5);
  }

  @Test
  void takesNeitherBlinksNorALookDownAndBackForAClosure() {
    assertThat(LIDS.types(forehead(2).open(2).blinks(6, 0.4).blinks(4, 2).lookDown(2).open(5)))
        .isEmpty();
  }

  @Test
  void needsAlphaToConfirmASmallStep() {
    assertThat(BOTH.types(cap(2).open(5).step(0.55).close(5).open(3))).isEqualTo(ONE_CLOSURE);
    assertThat(BOTH.types(cap(2).open(5).step(0.55).alpha(0).close(5).open(3))).isEmpty();
  }

  @Test
  void outlastsTheLongBlinksOfAPersonWhoHasBoth() {
    var taught = taught(cap(1).repeat(3, Eyes::longBlink));

    assertThat(
            taught.types(cap(2).open(3).longBlink().shut(Gesture.LONG_BLINK, 1.7).close(4).open(3)))
        .isEqualTo(ONE_CLOSURE);
  }

  @Test
  void switchesOnceThoughAlphaFadesAndComesBack() {
    UnaryOperator<Eyes> fading =
        eyes -> eyes.open(5).close(12).stayClosed(2.5, 0).stayClosed(6, 1).open(5);

    assertThat(ALPHA.types(fading.apply(back(2)))).isEqualTo(ONE_CLOSURE);
    assertThat(BOTH.types(fading.apply(cap(2)))).isEqualTo(ONE_CLOSURE);
  }

  @Test
  void isReadyAgainAFewSecondsAfterALongClosure() {
    assertThat(ALPHA.types(back(2).open(5).close(40).open(5).close(5).open(4))).hasSize(4);
    assertThat(LIDS.types(forehead(2).open(5).close(40).open(1).close(5).open(4))).hasSize(4);
  }

  @Test
  void leavesOutAnElectrodeThatWasRailedOrLooseInCalibration() {
    assertThat(taught(cap(1).rail("O1").loosen("Fp2")).electrodes()).containsExactly("Fp1", "O2");
    assertThat(taught(back(1).loosen("O2")).electrodes()).containsExactly("O1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"O1", "Fp1", "O1 O2", "Fp1 Fp2", "Fp1 Fp2 O2"})
  void goesOnWithoutElectrodesThatItsOthersMakeUpFor(String railed) {
    Eyes eyes = cap(2).open(3);
    Stream.of(railed.split(" ")).forEach(eyes::rail);

    assertThat(BOTH.types(eyes.open(3).close(5).open(4))).isEqualTo(ONE_CLOSURE);
  }

  @Test
  void goesOnWithoutAnElectrodeThatComesLoose() {
    assertThat(ALPHA.types(back(2).open(3).loosen("O1").open(5).close(5).open(4)))
        .isEqualTo(ONE_CLOSURE);
  }

  @Test
  void stopsWithoutAnElectrodeUnlessCalibrationShowedThatTheOthersSuffice() {
    var oneShowed = taught(back(1).blind("O1"));
    var untested = Taught.by(new LidsAlpha(), back(1).open(30).lesson());

    assertThat(oneShowed.types(back(2).open(3).rail("O2").open(3).close(5).open(4))).isEmpty();
    assertThat(untested.types(back(2).open(3).rail("O2").open(3).close(5).open(4))).isEmpty();
    assertThat(untested.types(back(2).open(6).close(5).open(4))).isEqualTo(ONE_CLOSURE);
  }

  @Test
  void findsFainterClosuresWhenMoreSensitiveOrAdapted() {
    Lesson faint = forehead(2).step(0.45).repeat(3, eyes -> eyes.open(3).close(5)).lesson();
    Predicate<Gesture> closes = gesture -> gesture.type().equals(Gesture.EYES_CLOSED);

    assertThat(LIDS.detect(faint)).isEmpty();
    assertThat(LIDS.detect(faint, 2)).filteredOn(closes).hasSize(3);
    assertThat(LIDS.adaptedTo(faint).detect(faint)).filteredOn(closes).hasSize(3);
  }

  @Test
  void endsAClosureThatDrivesSoonIfOnlyTheLidsCouldShowItsEnd() {
    List<Gesture> found =
        LIDS.detect(
            forehead(2).open(3).close(10).open(2).lesson(),
            detector -> detector.expectToDrive(Gesture.EYES_CLOSED));

    assertThat(found).map(Gesture::type).isEqualTo(ONE_CLOSURE);
    assertThat(found.get(1).time() - found.get(0).time()).isCloseTo(2, within(0.05));
  }

  @Test
  void advisesOnTheElectrodesThatTheHeadsetHas() {
    var verdict = taught(new Eyes(1, "TP9", "TP10").step(0)).verdict();

    assertThat(verdict.rating()).isEqualTo(Rating.UNUSABLE);
    assertThat(verdict.advice())
        .contains("behind the ears (TP9, TP10)")
        .doesNotContain("back of the head");
  }

  @Test
  void saysWhenOtherMovementsLookLikeAClosure() {
    var verdict = taught(forehead(1).open(2).shut(Cue.EVERYDAY, 2)).verdict();

    assertThat(verdict.rating()).isEqualTo(Rating.WEAK);
    assertThat(verdict.advice()).contains("expect false closures");
  }

  private static Eyes cap(int seed) {
    return new Eyes(seed, "Fp1", "Fp2", "O1", "O2");
  }

  private static Eyes forehead(int seed) {
    return new Eyes(seed, "Fp1").coupled();
  }

  private static Eyes back(int seed) {
    return new Eyes(seed, "O1", "O2");
  }

  private static Taught<?> taught(Eyes eyes) {
    return Taught.by(
        new LidsAlpha(), eyes.open(10).repeat(4, each -> each.close(5).open(5)).lesson());
  }
}
