package org.volition.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.volition.contracts.session.Profile;
import org.volition.launcher.input.ProfileFile;

/** Ranking, accepting, adding to and checking a profile on the command line. */
class CalibrateCommandTest {
  private static final String BLINKS = "synthetic:take=2,seconds=30,do=double-blink";

  @TempDir static Path folder;
  private static Path first;
  private static Cli calibration;

  @BeforeAll
  static void calibrate() {
    first = folder.resolve("first.json");
    calibration =
        Cli.run(
            "calibrate",
            "synthetic:lessons=blink",
            "--out",
            first,
            "--accept",
            "--for",
            "wheelchair");
  }

  @Test
  void printsTheVerdictsThenTheRankingTheRolesAndWhatTheApplicationLacks() {
    assertThat(calibration.out())
        .startsWith("blink: good")
        .containsSubsequence(
            "Gestures, the best first",
            "double-blink is good",
            "--sensitivity",
            "Accepted roles",
            "Switch is ready to use.",
            "Wheelchair is not ready: it lacks jaw-clench for 'drive'.");
    assertThat(ProfileFile.read(first).roles()).containsOnlyKeys("switch", "speller");
  }

  @Test
  void addsALessonToANewProfileAndLeavesTheEarlierOne() throws IOException {
    String before = Files.readString(first);
    Path both = folder.resolve("both.json");

    Cli.run(
        "calibrate",
        "synthetic:lessons=gaze",
        "--add-to",
        first,
        "--lesson",
        "gaze",
        "--out",
        both);

    assertThat(ProfileFile.read(both).detectors())
        .map(Profile.Detector::family)
        .containsExactly("blink", "gaze");
    assertThat(first).hasContent(before);
  }

  @Test
  void writesAProfileAfterACheckOnlyIfTheEarlierOneFits() {
    Path fits = folder.resolve("fits.json");
    Path unfit = folder.resolve("unfit.json");

    Cli passed = Cli.run("calibrate", BLINKS, "--check", first, "--out", fits);
    Cli failed =
        Cli.run("calibrate", BLINKS + ",cannot=double-blink", "--check", first, "--out", unfit);

    assertThat(passed.out()).contains("blink: fits", "The profile still fits.");
    assertThat(fits).exists();
    assertThat(failed.status()).isOne();
    assertThat(failed.err()).contains("no longer fits", "redo the lesson blink");
    assertThat(unfit).doesNotExist();
  }

  @Test
  void detectsFewerGesturesAtALowerSensitivity() {
    String use = "synthetic:take=2,seconds=120,do=double-blink";

    assertThat(
            Cli.run("detect", use, "--profile", first, "--sensitivity", "-2")
                .onsets("double-blink"))
        .hasSizeLessThan(Cli.run("detect", use, "--profile", first).onsets("double-blink").size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          calibrate synthetic:seconds=30 --check P --out P          | is the earlier profile
          calibrate synthetic:seconds=30 --check P --out NEW        | a check needs a cue of one of
          calibrate synthetic:seconds=30 --check P --accept --out NEW | --check keeps the profile's
          calibrate synthetic:seconds=30 --lesson wink --out NEW    | choose from blink
          calibrate synthetic:seconds=30 --lesson jaw --out NEW     | the cues teach only eye-closure
          calibrate synthetic:seconds=30 --for kettle --out NEW     | there is no application 'kettle'
          evaluate synthetic:seconds=30 --profile P --sensitivity 3 | the sensitivity is from -2
          """)
  void refusesInOneLine(String command, String cause) {
    Map<String, Object> files = Map.of("P", first, "NEW", folder.resolve("new.json"));

    Cli.run(Stream.of(command.split(" ")).map(word -> files.getOrDefault(word, word)).toArray())
        .assertRefused(cause);
  }
}
