package org.volition.simulator.person;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.session.Profile;
import org.volition.dsp.analysis.Score;

/** Every default detector at once, calibrated by the live protocol, on another take. */
class GesturesTest {
  private static final String LESSONS =
      "lessons=eye-closure+blink+jaw+gaze+mental-task+mental-state";
  private static final String EVERYTHING =
      "take=2,seconds=630,do=eyes-closed+blink+double-blink+triple-blink+jaw-clench+look-left+look-right+look-up+look-down+task+attention+meditation+neutral";
  private static final Profile PROFILE = Recording.of(LESSONS).calibrate();

  @ParameterizedTest
  @CsvSource({"2, 128", "3, 250", "4, 512", "5, 1024"})
  void findsEveryKindWithoutOneTriggeringAnother(int person, int rate) {
    String who = ",person=" + person + ",rate=" + rate;
    Profile profile = Recording.of(LESSONS + who).calibrate();

    List<Score> scores = Recording.of(EVERYTHING + who).scores(profile);

    assertThat(scores)
        .hasSize(13)
        .allSatisfy(
            score ->
                assertThat(score.found())
                    .as(score.gesture())
                    .isGreaterThanOrEqualTo(score.cued() - 1));
    assertThat(scores.stream().mapToInt(Score::falseDetections).sum())
        .as("%s", scores)
        .isLessThanOrEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(ints = {200, 250, 512, 1024})
  void putsAReleaseInAFrameWithinTwoHundredMilliseconds(int rate) {
    var frames = Recording.of("take=2,seconds=72,do=jaw-clench,rate=" + rate).frames(PROFILE, 100);

    // Each clench ends with its round of seven seconds.
    assertThat(
            frames.stream()
                .filter(
                    frame ->
                        frame.gestures().stream()
                            .anyMatch(gesture -> gesture.type().equals("jaw-release")))
                .map(frame -> frame.time() % 7))
        .hasSize(10)
        .allMatch(late -> late < 0.2);
  }

  @Test
  void takesNaturalBlinkingForBlinksAndNothingElse() {
    var recording = Recording.of("take=3,seconds=1200,closed=0");

    assertThat(recording.detect(PROFILE))
        .hasSizeGreaterThan(100)
        .extracting(Gesture::type)
        .containsOnly("blink");
    assertThat(recording.detect(Recording.of("lessons=blink").calibrate("template")))
        .extracting(Gesture::type)
        .contains("double-blink");
  }

  @Test
  void takesNoClenchForABlinkEvenWithoutAJawDetector() {
    Profile blinks = Recording.of("lessons=blink").calibrate();
    var random = new Random(1);
    var recording =
        Recording.of("seconds=60,open=1,closed=59")
            .change(10, 50, value -> value + 300 * random.nextGaussian());

    assertThat(recording.detect(blinks)).filteredOn(gesture -> gesture.time() > 5).isEmpty();
  }

  @Test
  void doesNotDependOnScaleOrPolarity() {
    DoubleUnaryOperator flip = value -> value / -1024;
    Profile flipped = Recording.of(LESSONS).change(0, 9999, flip).calibrate();

    assertThat(Recording.of(EVERYTHING).change(0, 9999, flip).detect(flipped))
        .isNotEmpty()
        .isEqualTo(Recording.of(EVERYTHING).detect(PROFILE));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 6})
  void givesTheAngleOfAGlanceWhereAnglesWereTaught(int eog) {
    Profile profile = Recording.of("lessons=gaze,angles=15+40,eog=" + eog).calibrate();

    var glances =
        Recording.of("take=2,seconds=140,do=look-left-25+look-down-25,eog=" + eog)
            .detect(profile)
            .stream()
            .filter(gesture -> gesture.type().startsWith("look"))
            .toList();

    assertThat(glances).hasSizeBetween(18, 20);
    assertThat(glances.stream().mapToDouble(Gesture::angle).average().orElseThrow())
        .isCloseTo(25, within(5.0));
  }

  @ParameterizedTest
  @CsvSource({
    "template, lessons=blink, double-blink",
    "band-count, lessons=jaw, jaw-clench",
    "svm, for=speller, eyes-closed+double-blink",
    "pdf, for=robot, task",
    "band-magnitude, lessons=mental-state, meditation+attention+neutral"
  })
  void findsMostByEachPublishedMethod(String method, String lessons, String acts) {
    Profile profile = Recording.of(lessons).calibrate(method);

    assertThat(Recording.of("take=2,seconds=210,do=" + acts).scores(profile))
        .filteredOn(score -> score.cued() > 0)
        .isNotEmpty()
        .allSatisfy(
            score -> assertThat(score.sensitivity()).as("%s", score).isGreaterThanOrEqualTo(0.5));
  }

  @Test
  void findsGlancesLikeThoseTaughtByThePublishedWaveform() {
    String script = "person=6,seconds=280,do=look-left+look-right";

    assertThat(Recording.of(script + ",take=2").scores(Recording.of(script).calibrate("waveform")))
        .hasSize(2)
        .allSatisfy(score -> assertThat(score.found()).isGreaterThan(score.falseDetections()));
  }

  @Test
  void yieldsNoGestureFromABadSignalAndRecoversAtOnce() {
    var random = new Random(1);
    String script = "take=2,seconds=70,do=double-blink";
    var floating =
        Recording.of(script)
            .change(0, 30, value -> Math.max(-900, Math.min(900, 2000 * random.nextGaussian())));
    var spiky = Recording.of(script).change(0, 70, value -> random.nextInt(500) == 0 ? 1e5 : value);

    assertThat(floating.detect(PROFILE)).isNotEmpty().allMatch(gesture -> gesture.time() > 30);
    assertThat(spiky.detect(PROFILE))
        .extracting(Gesture::type)
        .isEqualTo(Recording.of(script).detect(PROFILE).stream().map(Gesture::type).toList());
  }

  @Test
  void expectsWhatItFindsAndSaysWhatToRedo() {
    var spoiled = Recording.of("lessons=gaze");
    spoiled.source().cues().stream()
        .filter(cue -> cue.names("look-up"))
        .skip(2)
        .forEach(cue -> spoiled.change(cue.onset(), cue.onset() + 1.5, value -> Double.NaN));

    assertThat(PROFILE.detectors())
        .allSatisfy(detector -> assertThat(detector.verdict().expected()).isNotEmpty())
        .filteredOn(detector -> detector.verdict().rating() != Profile.Rating.GOOD)
        .singleElement()
        .satisfies(
            gaze -> {
              // An everyday glance is the same movement as a cued one.
              assertThat(gaze.family()).isEqualTo("gaze");
              assertThat(gaze.verdict().advice()).contains("Everyday movement");
            });
    assertThat(spoiled.calibrate().detectors().get(0).verdict().advice())
        .startsWith("Redo look-up.");
  }
}
