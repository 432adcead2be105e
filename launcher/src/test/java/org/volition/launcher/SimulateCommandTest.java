package org.volition.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.volition.contracts.codec.Json;
import tools.jackson.databind.JsonNode;

class SimulateCommandTest {
  @Test
  void countsWhatEachApplicationDoesUnaskedWithRecordingsMixedIn() {
    Cli run =
        simulate(
            "all --resting --minutes 0.5 --montage cyton --json"
                + " --blinks synthetic:person=3,seconds=30,closed=0"
                + " --everyday synthetic:person=4,lessons=jaw"
                + " --everyday synthetic:person=4,take=2,lessons=jaw");

    JsonNode figures = Json.MAPPER.readTree(run.out());
    assertThat(figures.propertyNames()).contains("switch", "speller", "robot", "gaze");
    assertThat(figures.get("ratings").propertyNames()).contains("jaw", "brow", "eye-closure");
    assertThat(figures.at("/wheelchair/minutes").asDouble()).isCloseTo(0.5, within(0.01));
    assertThat(figures.at("/wheelchair/movingSeconds").asDouble()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          all                                                      | needs --resting
          switch --everyday a.edf --everyday b.edf                 | needs --resting
          switch --resting --everyday a.edf --everyday a.edf       | two different recordings
          switch --montage bonnet                                  | there is no montage
          wheelchair --set gestures.drive=long-blink --minutes 0.1 | held
          """)
  void refusesInOneLine(String arguments, String cause) {
    Cli run = simulate(arguments);

    assertThat(run.status()).isNotZero();
    assertThat(run.err().lines().reduce((first, last) -> last).orElseThrow()).contains(cause);
  }

  private static Cli simulate(String arguments) {
    return Cli.run((Object[]) ("simulate " + arguments).split(" "));
  }
}
