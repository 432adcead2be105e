package org.volition.simulator.person;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.volition.contracts.session.Profile;
import org.volition.dsp.analysis.Score;

/** The default detectors on each montage, calibrated in one sitting and used in another. */
class DetectionOnMontagesTest {
  @ParameterizedTest
  @ValueSource(strings = {"lab", "muse", "mindwave", "cyton"})
  void findsLongBlinksAmongOrdinaryOnes(String montage) {
    assertMostFound(
        1,
        scores("person=3,montage=" + montage, "long-blink", "seconds=120,do=long-blink@2+blink@2"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lab", "muse", "mindwave", "cyton"})
  void tellsClenchesFromBrowsAndEverydayMovement(String montage) {
    assertMostFound(
        2,
        scores(
            "person=3,montage=" + montage,
            "brow",
            "seconds=126,do=jaw-clench+brow-raise+everyday@3"));
  }

  @ParameterizedTest
  @CsvSource({"muse, alpha=0", "mindwave, alpha=0", "cyton, alpha=0", "cyton, step=0"})
  void findsClosuresByTheLidsAloneOrByAlphaAlone(String montage, String lacking) {
    assertMostFound(
        1,
        scores(
            "person=3,montage=" + montage + "," + lacking,
            "eye-closure",
            "seconds=120,open=6,closed=6"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"railed=TP9@20", "loose=TP10@20"})
  void goesOnWhenAnElectrodeOfAMuseFailsPartWay(String fault) {
    assertMostFound(1, scores("montage=muse", "long-blink", "seconds=70,do=long-blink," + fault));
  }

  @Test
  void doesNotRateAGestureGoodThatThePersonCannotMake() {
    Profile profile = Recording.of("montage=muse,lessons=jaw,cannot=jaw-clench").calibrate();

    assertThat(profile.detectors())
        .filteredOn(detector -> detector.verdict().rating() == Profile.Rating.GOOD)
        .extracting(Profile.Detector::family)
        .containsExactly("brow");
  }

  private static List<Score> scores(String who, String lessons, String use) {
    Profile profile = Recording.of(who + ",lessons=" + lessons).calibrate();
    return Recording.of(who + ",take=2," + use).scores(profile);
  }

  private static void assertMostFound(int gestures, List<Score> scores) {
    assertThat(scores)
        .hasSize(gestures)
        .allSatisfy(
            score -> {
              assertThat(score.sensitivity()).as("%s", score).isGreaterThan(0.5);
              assertThat(score.falseDetections()).as("%s", score).isLessThanOrEqualTo(2);
            });
  }
}
