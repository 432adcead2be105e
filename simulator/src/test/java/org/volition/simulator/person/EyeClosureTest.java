package org.volition.simulator.person;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.volition.contracts.codec.Json;
import org.volition.contracts.frame.Frame;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.session.Profile;
import org.volition.dsp.analysis.Score;

class EyeClosureTest {
  private static final String CALIBRATION = "seconds=120,open=60,closed=60";
  private static final Profile PROFILE = Recording.of(CALIBRATION).calibrate();

  @ParameterizedTest
  @CsvSource({"1, 100", "2, 128", "3, 250", "4, 512", "5, 1024", "6, 2048"})
  void findsEveryClosureOfAnyoneAtAnyRate(int person, int rate) {
    Profile profile = Recording.of(CALIBRATION + ",person=" + person).calibrate();

    Score score =
        Recording.of("take=2,seconds=200,mains=60,person=" + person + ",rate=" + rate)
            .score(profile);

    assertThat(score.found()).isEqualTo(10);
    assertThat(score.falseDetections()).isZero();
    assertThat(score.switchingSeconds()).isLessThan(3);
    assertThat(score.releaseSeconds()).isBetween(0.0, 3.0);
  }

  @Test
  void staysQuietThroughHalfAnHourOfOpenEyes() {
    assertThat(Recording.of("take=3,seconds=1800,closed=0").detect(PROFILE)).isEmpty();
  }

  @Test
  void worksOnAHeadsetThatLacksAnElectrodeWhichTheOthersMakeUpFor() {
    var withoutVeog = Recording.of("take=2,seconds=60,montage=cyton,artefacts=0");

    assertThat(PROFILE.electrodes()).containsExactly("O2", "O1", "VEOG");
    assertThat(withoutVeog.score(PROFILE).found()).isEqualTo(3);
    assertThat(withoutVeog.frames(PROFILE, 1000))
        .last()
        .matches(frame -> frame.evidence().get("eye-closure").doesWithout("VEOG"));
    assertThatThrownBy(() -> Recording.of("seconds=5,montage=mindwave").detect(PROFILE))
        .hasMessageContaining("no channel is O2");
  }

  @Test
  void calibratesFromOpenEyesAlone() {
    Profile profile = Recording.of("seconds=60,closed=0,open=60").calibrate();

    Score score = Recording.of("take=2,seconds=200").score(profile);

    assertThat(profile.detectors().get(0).verdict().rating()).isEqualTo(Profile.Rating.UNTESTED);
    assertThat(score.found()).isEqualTo(10);
    assertThat(score.falseDetections()).isZero();
  }

  @Test
  void saysWhenAPersonHasNoUsableAlpha() {
    var verdict =
        Recording.of(CALIBRATION + ",alpha=0,step=0,person=3")
            .calibrate()
            .detectors()
            .get(0)
            .verdict();

    assertThat(verdict.rating()).isEqualTo(Profile.Rating.UNUSABLE);
    assertThat(verdict.advice()).contains("No usable alpha");
  }

  @ParameterizedTest
  @CsvSource({"km2o-variance, 5", "km2o-box-pierce, 2", "psd, 5", "fractal, 20", "alpha-sigma, 2"})
  void findsStrongAlphaByEachPublishedMethod(String method, int mostFalse) {
    Profile profile = Recording.of(CALIBRATION + ",alpha=4").calibrate(method);

    var recording = Recording.of("take=2,seconds=300,open=20,closed=10,alpha=4");
    Score score = recording.score(profile);

    // The eyes are open for the first 20 s of every 30. A method may take 5 s to notice.
    double heldWhileOpen =
        recording.frames(profile, 1000).stream()
            .filter(frame -> frame.time() % 30 > 5 && frame.time() % 30 < 20)
            .mapToInt(frame -> frame.held().size())
            .average()
            .orElseThrow();

    assertThat(score.found()).isGreaterThan(5);
    assertThat(score.falseDetections()).isLessThanOrEqualTo(mostFalse);
    assertThat(heldWhileOpen).isLessThan(1.0 / 3);
  }

  @Test
  void doesNotDependOnScaleOrPolarity() {
    var inverted = Recording.of("take=2,seconds=60").change(0, 60, value -> value / -1024);
    Profile own = Recording.of(CALIBRATION).change(0, 120, value -> value / -1024).calibrate();

    assertThat(inverted.detect(own))
        .isNotEmpty()
        .isEqualTo(Recording.of("take=2,seconds=60").detect(PROFILE));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lids-alpha", "alpha-cusum"})
  void findsAlphaAtAnotherScaleThanCalibrationHad(String method) {
    Profile profile = Recording.of(CALIBRATION + ",step=0").calibrate(method);

    Score score =
        Recording.of("take=2,seconds=60,step=0")
            .change(0, 60, value -> value / -1024)
            .score(profile);

    assertThat(score.found()).isEqualTo(3);
    assertThat(score.falseDetections()).isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, 0, 187_500})
  void doesNotSwitchTwiceWhenTheSignalDropsOutWithinAClosure(double bad) {
    var recording =
        Recording.of("take=2,seconds=40,open=10,closed=20").change(16, 18, value -> bad);

    assertThat(recording.detect(PROFILE))
        .extracting(Gesture::type)
        .containsExactly("eyes-closed", "eyes-open");
  }

  @ParameterizedTest
  @ValueSource(ints = {13, 16, 22})
  void doesNotReportAClosureAgainWhenItTakesTheSignalOverWithinOne(int seconds) {
    var recording = Recording.of("take=2,seconds=55,open=10,closed=20");

    assertThat(recording.detectFrom(seconds, PROFILE))
        .filteredOn(gesture -> gesture.type().equals("eyes-closed"))
        .singleElement()
        .matches(gesture -> gesture.time() > 40);
  }

  @Property(seed = "1", tries = 15)
  void givesTheSameFramesForAnyChunkSize(
      @ForAll @IntRange(min = 1, max = 4096) int chunk,
      @ForAll @IntRange(min = 100, max = 2048) int rate) {
    var recording = Recording.of("take=2,seconds=25,rate=" + rate);

    assertThat(timeless(recording.frames(PROFILE, chunk)))
        .isEqualTo(timeless(recording.frames(PROFILE, 7)))
        .anyMatch(frame -> frame.contains("eyes-closed"));
  }

  private static List<String> timeless(List<Frame> frames) {
    return frames.stream()
        .map(
            frame -> Json.MAPPER.writeValueAsString(frame).replaceFirst("\"acquiredAt\":[^,]*", ""))
        .toList();
  }
}
