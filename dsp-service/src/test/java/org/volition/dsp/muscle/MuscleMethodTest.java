package org.volition.dsp.muscle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.volition.contracts.frame.Gesture.BROW_RAISE;
import static org.volition.contracts.frame.Gesture.BROW_RELEASE;
import static org.volition.contracts.frame.Gesture.JAW_CLENCH;
import static org.volition.contracts.frame.Gesture.JAW_RELEASE;
import static org.volition.dsp.muscle.Face.FOREHEAD;
import static org.volition.dsp.muscle.Face.TEMPLE;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.volition.contracts.frame.Epoch;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.session.Profile;
import org.volition.contracts.signal.Cue;
import org.volition.dsp.detector.Detector;
import org.volition.dsp.detector.Findings;
import org.volition.dsp.detector.Lesson;
import org.volition.dsp.frontend.Tap;

/** The clench and the brow, through the front end and with both detectors running. */
class MuscleMethodTest {
  private static final int RATE = Tap.WIDE_RATE;
  private static final List<String> MIXED =
      List.of(JAW_CLENCH, BROW_RAISE, Cue.EVERYDAY, BROW_RAISE, JAW_CLENCH);
  private static final List<String> OF_MIXED =
      List.of(
          JAW_CLENCH,
          JAW_RELEASE,
          BROW_RAISE,
          BROW_RELEASE,
          BROW_RAISE,
          BROW_RELEASE,
          JAW_CLENCH,
          JAW_RELEASE);
  private static final Profile PAIR = Face.lesson(RATE).calibrate();
  private static final MuscleMethod METHOD = (MuscleMethod) MuscleMethod.forClench();
  private static final MuscleModel MODEL = METHOD.learn(Face.lesson(RATE).rows()).parameters();

  @ParameterizedTest
  @CsvSource({"512, 200", "500, 45", "128, 45", "100, 45"})
  void tellsAClenchFromABrowAndFromEverydayMovementOnOneElectrode(int rate, int cutOff) {
    Profile profile = Face.lesson(rate).cutOffAt(cutOff).wearingOnly(FOREHEAD).calibrate();

    assertThat(types(Face.doing(rate, 2, MIXED).cutOffAt(cutOff), profile)).isEqualTo(OF_MIXED);
    assertThat(profile.detectors())
        .extracting(Profile.Detector::family, detector -> detector.verdict().rating())
        .containsExactly(tuple("jaw", Profile.Rating.GOOD), tuple("brow", Profile.Rating.GOOD));
  }

  @Test
  void holdsEitherGestureUntilItEndsAndReleasesItWithinTwoHundredMilliseconds() {
    Face face = Face.doing(RATE, 12, MIXED);

    List<Gesture> gestures = face.detect(PAIR);

    assertThat(gestures).extracting(Gesture::type).isEqualTo(OF_MIXED);
    List<Cue> held =
        Stream.concat(face.cues(JAW_CLENCH).stream(), face.cues(BROW_RAISE).stream())
            .sorted(Comparator.comparingDouble(Cue::onset))
            .toList();
    for (int i = 0; i < held.size(); i++) {
      assertThat(gestures.get(2 * i).began())
          .isCloseTo(held.get(i).onset() + Face.REACTION_SECONDS, within(0.15));
      assertThat(gestures.get(2 * i + 1).time() - held.get(i).end()).isBetween(0.0, 0.2);
    }
  }

  @Test
  void reportsAClenchThatDrivesOnlyOnceItHasBeenHeld() {
    Face face = Face.doing(RATE, 4, List.of(Epoch.REST)).clenching(3, 3.45).clenching(6, 8);
    Detector driving = METHOD.start(MODEL, 1);
    driving.expectToDrive(JAW_CLENCH);
    Findings findings = Findings.none();

    face.rows().play((values, time) -> driving.accept(values, time, findings), driving::interrupt);

    assertThat(types(face, PAIR)).hasSize(4);
    assertThat(findings.gestures())
        .extracting(Gesture::type)
        .containsExactly(JAW_CLENCH, JAW_RELEASE);
    assertThat(findings.gestures().get(0).time()).isBetween(6.6, 7.3);
  }

  @Test
  void drivesByNoBurstThatIsFarStrongerThanThePersonsClench() {
    Face face =
        Face.doing(RATE, 4, List.of(Epoch.REST))
            .clenching(6, 8)
            .change(FOREHEAD, 6, 8, value -> 5 * value);
    Detector pressing = METHOD.start(MODEL, 1);
    Detector driving = METHOD.start(MODEL, 1);
    driving.expectToDrive(JAW_CLENCH);
    Findings presses = Findings.none();
    Findings drives = Findings.none();

    face.rows().play((values, time) -> pressing.accept(values, time, presses), pressing::interrupt);
    face.rows().play((values, time) -> driving.accept(values, time, drives), driving::interrupt);

    assertThat(presses.gestures()).isNotEmpty();
    assertThat(drives.gestures()).isEmpty();
  }

  @Test
  void takesNoHeldBrowForAClenchWhenItsStartWasLost() {
    Face face = Face.doing(RATE, 8, List.of(BROW_RAISE));
    face.change(TEMPLE, 3, 4, value -> Double.NaN).change(FOREHEAD, 3, 4, value -> Double.NaN);

    assertThat(face.detect(PAIR)).isEmpty();
  }

  @Test
  void choosesTheElectrodesThatShowTheGesturesAndLeavesOutARailedOne() {
    Profile railed = Face.lesson(RATE).change(TEMPLE, 20, 70, value -> 187_500).calibrate();

    assertThat(PAIR.detectors()).allMatch(it -> it.electrodes().equals(List.of("T7", "Fp1")));
    assertThat(railed.electrodes()).containsExactly("Fp1");
  }

  @ParameterizedTest
  @ValueSource(ints = {TEMPLE, FOREHEAD})
  void goesOnWithoutAnElectrodeThatRailsInTheMiddleOfAClench(int electrode) {
    Face face = Face.doing(RATE, 3, MIXED).change(electrode, 5, 19, value -> 187_500);

    assertThat(types(face, PAIR)).isEqualTo(OF_MIXED);
  }

  @Test
  void letsTheNoiseOfOneLooseElectrodeNeitherStartNorProlongAClench() {
    Random random = new Random(3);
    Face face =
        Face.doing(RATE, 10, List.of(Epoch.REST, Epoch.REST))
            .clenching(14, 17)
            .change(TEMPLE, 5, 10, value -> value + 200 * random.nextGaussian())
            .change(TEMPLE, 16, 25, value -> value + 200 * random.nextGaussian());

    List<Gesture> gestures = face.detect(PAIR);

    assertThat(gestures).extracting(Gesture::type).containsExactly(JAW_CLENCH, JAW_RELEASE);
    assertThat(gestures.get(1).time()).isBetween(17.0, 17.3);
  }

  @Test
  void claimsNothingAboutWhatAForeheadElectrodeWasNeverShown() {
    Face clenches = Face.doing(RATE, 3, Collections.nCopies(5, JAW_CLENCH));

    Profile.Verdict forehead = verdict(clenches.wearingOnly(FOREHEAD));
    Profile.Verdict temple = verdict(clenches.wearingOnly(TEMPLE));

    assertThat(forehead.rating()).isEqualTo(Profile.Rating.WEAK);
    assertThat(temple.rating()).isEqualTo(Profile.Rating.GOOD);
    assertThat(List.of(forehead, temple))
        .allMatch(it -> it.advice().contains("no raised brow and no everyday movement"));
  }

  @Test
  void saysSoWhenEverydayMovementLooksLikeAClench() {
    Face chewing = Face.lesson(RATE).clenching(8, 9).clenching(15, 16).clenching(22, 23);

    Profile.Verdict verdict = verdict(chewing.wearingOnly(FOREHEAD));

    assertThat(verdict.rating()).isNotEqualTo(Profile.Rating.GOOD);
    assertThat(verdict.advice()).contains("cannot be told reliably from everyday movement");
  }

  @Test
  void learnsTheClenchOfAPersonWhoCannotRaiseTheirBrows() {
    Lesson done = Face.doing(RATE, 3, Collections.nCopies(5, JAW_CLENCH)).rows();
    List<Cue> cues =
        done.cues().stream()
            .map(
                cue ->
                    cue.names(Epoch.REST) && cue.onset() > 15
                        ? new Cue(cue.onset() + 1, 2, BROW_RAISE)
                        : cue)
            .toList();
    Lesson lesson = new Lesson(done.rows(), cues, done.electrodes());

    assertThat(METHOD.learn(lesson).parameters().efforts()).containsExactly(Effort.CLENCH);
    assertThatThrownBy(() -> MuscleMethod.forBrow().learn(lesson))
        .hasMessageContaining("look like rest; check the contact on the forehead (Fp1)");
  }

  @Test
  void findsMoreFaintClenchesAtEachStepOfSensitivity() {
    Face face = Face.doing(RATE, 1, Collections.nCopies(20, JAW_CLENCH));
    List<Cue> cues = face.cues(JAW_CLENCH);
    for (int i = 0; i < cues.size(); i++) {
      double share = Math.pow(0.9, i);
      face.change(FOREHEAD, cues.get(i).onset(), cues.get(i).end(), value -> share * value);
    }

    List<Integer> found =
        IntStream.of(-2, 0, 2).mapToObj(step -> found(MODEL, face, step)).toList();

    assertThat(found).isSorted().doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.25, 3})
  void adaptsToAnotherGainFromAShortCheck(double gain) {
    Face today = Face.doing(RATE, 2, MIXED).scaled(gain);
    Lesson check =
        Face.doing(RATE, 3, List.of(JAW_CLENCH, BROW_RAISE, JAW_CLENCH)).scaled(gain).rows();

    MuscleModel adapted = METHOD.adapt(MODEL, check);

    assertThat(adapted.gain() * gain).isBetween(0.7, 1.4);
    assertThat(rehearse(adapted, today, 0)).isEqualTo(new Rehearsal(2, List.of()));
  }

  @Test
  void keepsItsParametersIfTheCheckHadNoGoodSignal() {
    Face lost = Face.doing(RATE, 3, MIXED).change(FOREHEAD, 0, 99, value -> Double.NaN);

    assertThat(METHOD.adapt(MODEL, lost.rows())).isSameAs(MODEL);
  }

  @Test
  void refusesAStoredModelThatDoesNotFit() {
    assertThatThrownBy(() -> METHOD.start(MODEL, 2)).hasMessageContaining("'floors'");
    assertThatThrownBy(() -> METHOD.start(new MuscleModel(1, MODEL.floors(), List.of()), 1))
        .hasMessageContaining("'views'");
  }

  private static int found(MuscleModel model, Face face, int step) {
    return rehearse(model, face, step).found();
  }

  private static Rehearsal rehearse(MuscleModel model, Face face, int step) {
    Detector detector = METHOD.start(model, 1);
    detector.setSensitivity(step);
    return Rehearsal.of(detector, Effort.CLENCH, face.rows(), 1);
  }

  private static Profile.Verdict verdict(Face face) {
    return face.calibrate().detectors().get(0).verdict();
  }

  private static List<String> types(Face face, Profile profile) {
    return face.detect(profile).stream().map(Gesture::type).toList();
  }
}
