package org.volition.launcher;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.volition.contracts.codec.Json;
import org.volition.recordings.edf.EdfBuilder;
import tools.jackson.databind.JsonNode;

class CommandLineTest {
  private static final String USE = "synthetic:take=2,seconds=60";

  @TempDir static Path folder;
  private static Path profile;

  @BeforeAll
  static void calibrate() {
    profile = Cli.calibrate(folder);
  }

  @Test
  void calibratesAndEvaluatesAnAnnotatedEdfFile() throws IOException {
    Path own = folder.resolve("own.json");

    Cli calibration =
        Cli.run("calibrate", SyntheticEdf.write(folder, "seconds=120", "EEG O2-Ref"), "--out", own);
    Cli evaluation =
        Cli.run(
            "evaluate",
            SyntheticEdf.write(folder, "take=2,seconds=100", "O2.."),
            "--profile",
            own,
            "--json");

    assertThat(calibration.out()).contains("eye-closure: good", "lids-alpha on O2");
    JsonNode score = Json.MAPPER.readTree(evaluation.out()).at("/scores/0");
    assertThat(score.get("found").asInt()).isEqualTo(5);
    assertThat(score.get("falseDetections").asInt()).isZero();
  }

  @Test
  void takesAnElectrodeFromTheChannelThatIsMappedToIt() throws IOException {
    Path file = SyntheticEdf.write(folder, "seconds=120", "EXG 1");
    Path own = folder.resolve("mapped.json");

    Cli.run("calibrate", file, "--out", own, "--method", "psd")
        .assertRefused("no channel is O2 among Fp1, EXG 1");
    Cli.run("calibrate", file, "--out", own, "--map", "O2=2");

    assertThat(Cli.run("detect", file, "--profile", own).onsets("eyes-closed")).hasSize(6);
  }

  @Test
  void printsTheTargetOfEachScanAndNoneForAnIdleOne() {
    Path own = folder.resolve("robot.json");
    Cli.run("calibrate", "synthetic:for=robot", "--out", own);

    assertThat(
            Cli.run("detect", "synthetic:take=2,seconds=120,do=scan-135+scan-0", "--profile", own)
                .out())
        .containsSubsequence("target-135", "target-0")
        .hasLineCount(3);
  }

  @Test
  void inspectsSignalsAsTheyAreStored() throws IOException {
    Path file = EdfBuilder.bdf().signal("O2", "mV", 2, 10, 1, 3).write(folder.resolve("two.bdf"));

    JsonNode channels =
        Json.MAPPER.readTree(Cli.run("inspect", file, "--json").out()).get("channels");

    assertThat(channels.size()).isEqualTo(1);
    assertThat(channels.at("/0/mean").asDouble()).isCloseTo(2000, within(0.01));
    assertThat(channels.at("/0/std").asDouble()).isCloseTo(1000, within(0.01));
  }

  @Test
  void readsAProfileThatNotepadHasSaved() throws IOException {
    Path saved =
        Files.writeString(
            folder.resolve("notepad.json"),
            Files.readString(profile).replace("\n", "\r\n"),
            UTF_16);

    assertThat(Cli.run("detect", USE, "--profile", saved).onsets(".*"))
        .hasSizeGreaterThan(1)
        .isEqualTo(Cli.run("detect", USE, "--profile", profile).onsets(".*"));
  }

  @Test
  void neverWritesAProfileOverAnotherFile() throws IOException {
    Path notes = Files.writeString(folder.resolve("notes.txt"), "precious");

    Cli.run("calibrate", USE, "--out", notes).assertRefused("is not a profile");

    assertThat(notes).hasContent("precious");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          detect absent.edf --profile P                       | absent.edf: no such file
          detect synthetic: --profile P                       | never ends
          detect synthetic:rate=5 --profile P                 | rate is a number from 100 to 2048
          detect synthetic:seconds=9                          | see volition detect --help
          calibrate synthetic:seconds=60 --out P --method pdq | there is no method 'pdq'
          run synthetic: --profile P --app wheelchair         | cannot detect jaw-clench
          run synthetic: --profile P --app speller --set x=1  | x' is not a known field
          run synthetic: --profile P --app kettle             | there is no application 'kettle'
          run synthetic: --profile P --app switch --speed -1  | the speed is 0, or from
          """)
  void refusesInOneLine(String command, String cause) {
    Cli.run(Stream.of(command.split(" ")).map(word -> word.equals("P") ? profile : word).toArray())
        .assertRefused(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "demo",
        "serve",
        "run",
        "calibrate",
        "detect",
        "evaluate",
        "inspect",
        "simulate",
        "record",
        "devices"
      })
  void explainsEachCommand(String command) {
    assertThat(Cli.run(command, "--help").out()).contains("Usage: volition " + command);
  }
}
