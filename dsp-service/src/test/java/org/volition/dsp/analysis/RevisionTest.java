package org.volition.dsp.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.volition.contracts.calibration.Protocol;
import org.volition.contracts.codec.Json;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.session.CalibrationSettings;
import org.volition.contracts.session.Profile;
import org.volition.contracts.session.Roles;
import org.volition.contracts.session.Sensitivity;
import org.volition.contracts.signal.Channel;
import org.volition.contracts.signal.Cue;
import org.volition.contracts.signal.Montage;
import org.volition.contracts.signal.Segment;

/** Teaching chosen gestures, adding to a profile, and checking one. */
class RevisionTest {
  private static final Profile BLINKS =
      Sitting.USUAL.calibrate("'for':'switch','gestures':{'press':'double-blink'}", null);

  @Test
  void teachesTheChosenGestureInPlaceOfTheUsualOneAndKeepsItsRole() {
    assertThat(BLINKS.detectors()).map(Profile.Detector::family).containsExactly("blink");
    assertThat(BLINKS.roles()).isEqualTo(Map.of("switch", Map.of("press", "double-blink")));
    assertThat(BLINKS.originOrNone().purpose()).isEqualTo("switch");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'for':'switch','gestures':{'press':'wink'}         | a gesture is none or one of
          'for':'switch','gestures':{'push':'blink'}         | the roles of gestures are press
          'for':'wheelchair','gestures':{'drive':'look-up'}  | needs a gesture that is held
          'lessons':['jaw'],'gestures':{'press':'blink'}     | 'gestures' goes with an application
          'check':'a','for':'switch'                         | needs one of
          'check':'a','addTo':'a'                            | give 'check' alone
          'lessons':['jaw'],'without':['wink']               | no gesture or family 'wink'
          """)
  void refusesARequestBeforeAnyCueIsGiven(String fields, String cause) {
    assertThatThrownBy(() -> Sitting.settings(fields)).hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"'lessons':['gaze']", "'cues':GAZE"})
  void addsALessonWithoutLettingItsBorrowedCuesReplaceADetector(String request) {
    String cues = Json.MAPPER.writeValueAsString(Protocol.cues(List.of("gaze"), List.of()));

    Profile both =
        Sitting.USUAL.calibrate(request.replace("GAZE", cues) + ",'addTo':'earlier'", BLINKS);

    assertThat(both.detectors()).map(Profile.Detector::family).containsExactly("blink", "gaze");
    assertThat(both.detectors().get(0).parameters())
        .isEqualTo(BLINKS.detectors().get(0).parameters());
    assertThat(both.roles()).isEqualTo(BLINKS.roles());
    assertThat(both.originOrNone().basedOn()).isEqualTo("earlier");
    assertThat(detected(both, 0, Gesture.LOOK_LEFT, Gesture.DOUBLE_BLINK))
        .contains(Gesture.LOOK_LEFT, Gesture.DOUBLE_BLINK);
  }

  @Test
  void replacesTheDetectorOfALessonThatIsRedone() {
    Profile redone =
        new Sitting(Set.of(), 2).calibrate("'lessons':['blink'],'addTo':'earlier'", BLINKS);

    assertThat(thresholdOf(redone) / thresholdOf(BLINKS)).isCloseTo(2, within(0.1));
  }

  @Test
  void redoesTheBrowWithTheJawAndDoubtsAClenchThatWasRedoneWithoutIt() {
    Profile both = Sitting.USUAL.calibrate("'lessons':['jaw','brow']", null);
    CalibrationSettings redo = Sitting.settings("'lessons':['jaw'],'addTo':'a'").startingFrom(both);

    Profile alone =
        Sitting.USUAL.calibrate("'lessons':['jaw'],'addTo':'a','without':['brow']", both);

    assertThat(redo.teaches()).containsExactly("jaw", "brow");
    assertThat(redo.cues()).isEqualTo(Sitting.settings("'lessons':['jaw','brow']").cues());
    assertThat(Roles.detectorOf("jaw", alone).orElseThrow().verdict())
        .matches(verdict -> verdict.rating() == Profile.Rating.WEAK)
        .matches(verdict -> verdict.advice().contains("taught without brow-raise"));
    assertThat(alone.has("brow")).isTrue();
  }

  @Test
  void refusesALiveLessonOnAHeadsetThatLacksTheKeptDetectorsElectrodes() {
    var back =
        new Segment(
            0,
            List.of(
                new Channel("O1", Channel.MICROVOLTS, 250, -1000, 1000),
                new Channel("O2", Channel.MICROVOLTS, 250, -1000, 1000)),
            Map.of(),
            null);

    assertThatThrownBy(
            () -> new Take(Sitting.settings("'lessons':['eye-closure'],'addTo':'a'"), back, BLINKS))
        .hasMessageContaining("other detectors need Fp1");
  }

  @Test
  void checksWithinHalfAMinuteAndFollowsASmallerSignal() {
    Profile today = new Sitting(Set.of(), 0.6).calibrate("'check':'earlier'", BLINKS);

    assertThat(Sitting.settings("'check':'earlier'").startingFrom(BLINKS).seconds())
        .isLessThanOrEqualTo(30);
    assertThat(today.originOrNone().check())
        .singleElement()
        .matches(result -> result.fits() && result.adapted() && result.cued() == 6);
    assertThat(thresholdOf(today) / thresholdOf(BLINKS)).isBetween(0.6, 0.8);
    assertThat(today.roles()).isEqualTo(BLINKS.roles());
  }

  @Test
  void checksAProfileOnASourceThatLacksOnlyElectrodesThatItCanSpare() {
    Profile.Detector learned = Sitting.USUAL.calibrate("'for':'switch'", null).detectors().get(0);
    List<String> electrodes =
        Stream.concat(learned.electrodes().stream(), Stream.of("Cz")).toList();
    var profile = new Profile(electrodes, electrodes, BLINKS.baseline(), List.of(learned), null);

    Profile today = Sitting.USUAL.calibrate("'check':'earlier'", profile);

    assertThat(today.originOrNone().check()).singleElement().matches(result -> result.fits());
    assertThat(today.detectors().get(0).spare()).isEqualTo(learned.spare());
  }

  @Test
  void makesNoProfileFromACheckInWhichTheGestureIsGone() {
    assertThatThrownBy(
            () ->
                new Sitting(Set.of(Gesture.DOUBLE_BLINK), 1).calibrate("'check':'earlier'", BLINKS))
        .hasMessageContainingAll(
            "no longer fits", "found 0 of 6", "(Fp1)", "redo the lesson blink");
  }

  @Test
  void missesAtLowSensitivityWhatItFindsAtHigh() {
    Profile larger = new Sitting(Set.of(), 1.45).calibrate("'lessons':['blink']", null);
    Profile wider = new Sitting(Set.of(), 2).calibrate("'lessons':['gaze']", null);

    assertThat(detected(larger, 0, Gesture.DOUBLE_BLINK)).doesNotContain(Gesture.DOUBLE_BLINK);
    assertThat(detected(larger, 2, Gesture.DOUBLE_BLINK)).contains(Gesture.DOUBLE_BLINK);
    assertThat(detected(wider, 0, Gesture.LOOK_LEFT)).isEmpty();
    assertThat(detected(wider, 2, Gesture.LOOK_LEFT)).containsExactly(Gesture.LOOK_LEFT);
  }

  @Test
  void saysWhatEachStepWouldHaveCostInCalibration() {
    List<Sensitivity.StepCost> costs = Sensitivity.costs(BLINKS, List.of(Gesture.DOUBLE_BLINK));

    assertThat(costs).map(Sensitivity.StepCost::step).isEqualTo(Sensitivity.STEPS);
    assertThat(costs.get(0).missed()).isPositive();
    assertThat(costs.get(2)).isEqualTo(new Sensitivity.StepCost(0, 6, 0, 0));
  }

  private static double thresholdOf(Profile profile) {
    return profile.detectors().get(0).parameters().get("threshold").asDouble();
  }

  /** What a profile reports when the person makes these gestures. */
  private static List<String> detected(Profile profile, int step, String... gestures) {
    List<Cue> cues = new ArrayList<>();
    for (String gesture : gestures) {
      cues.add(new Cue(5 + 5 * cues.size(), 5, gesture));
    }
    CuedSignal signal = CuedSignal.steady(cues, Sitting.RATE);
    List<Channel> all = signal.segment().channels();
    List<Integer> positions =
        new Montage(all, Map.of()).locate(profile.electrodes(), profile.labels());
    List<String> reported = new ArrayList<>();
    new Analyzer(profile, new Segment(0, positions.stream().map(all::get).toList(), Map.of(), null))
        .atSensitivity(step)
        .play(
            List.of(signal.samples().select(positions)).iterator(),
            frame -> frame.gestures().forEach(gesture -> reported.add(gesture.type())));
    return reported;
  }
}
