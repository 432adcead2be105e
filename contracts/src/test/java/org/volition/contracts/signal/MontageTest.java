package org.volition.contracts.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MontageTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"O2", "o2..", "EEG O2-Ref", "EEGO2", "O2:A1", "EEG O2-LE", "O2 (uV)", "P4-O2"})
  void findsAnElectrodeHoweverItIsSpelled(String label) {
    assertThat(montage(Map.of(), "Fp1", "PO2", label, "EOG2").find("O2")).hasValue(2);
  }

  @Test
  void prefersAReferentialChannelToABipolarOne() {
    assertThat(montage(Map.of(), "P4-O2", "O2-Ref").find("O2")).hasValue(1);
  }

  @Test
  void knowsTheOldNamesOfTheTemporalSites() {
    assertThat(montage(Map.of(), "T3", "T6").find("P8")).hasValue(1);
  }

  @Test
  void asksWhichOfTwoEqualChannelsIsMeant() {
    assertThatThrownBy(() -> montage(Map.of(), "O2-A1", "O2-A2").find("O2"))
        .hasMessageContaining("channels 1 and 2 could both be O2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"exg 2", "2"})
  void letsAMappingByLabelOrNumberOverrideTheLabels(String channel) {
    assertThat(montage(Map.of("o2", channel), "O2", "EXG 2").find("O2")).hasValue(1);
  }

  @Test
  void fallsBackOnTheLabelThatWasCalibrated() {
    assertThat(montage(Map.of(), "EXG 1", "EXG 2").locate(List.of("O2"), List.of("EXG 2")))
        .containsExactly(1);
  }

  @Test
  void takesALoneChannelForALoneElectrode() {
    assertThat(montage(Map.of(), "raw").locate(List.of("O2"), List.of("O2"))).containsExactly(0);
  }

  @Test
  void listsTheChannelsWhenAnElectrodeIsMissing() {
    assertThatThrownBy(() -> montage(Map.of(), "C3", "C4").locate(List.of("O2"), List.of("O2")))
        .hasMessageContaining("no channel is O2 among C3, C4; map it by hand");
  }

  @Test
  void neverGivesOneChannelToTwoElectrodes() {
    var both = List.of("O1", "O2");

    assertThatThrownBy(() -> montage(Map.of("O1", "O2"), "O1", "O2").locate(both, both))
        .hasMessageContaining("cannot serve two electrodes");
  }

  private static Montage montage(Map<String, String> byHand, String... labels) {
    return new Montage(
        Stream.of(labels).map(label -> new Channel(label, "µV", 250, -1, 1)).toList(), byHand);
  }

  @Test
  void passesOverCandidatesThatAreAmbiguousOrOfAnotherRate() {
    List<Channel> channels =
        Stream.of("O2", "EOG left", "EOG right", "Fp1", "O1")
            .map(
                label ->
                    new Channel(label, Channel.MICROVOLTS, label.equals("Fp1") ? 100 : 250, -1, 1))
            .toList();

    assertThat(new Montage(channels, Map.of()).candidates(List.of("O2", "O1", "Fp1", "EOG")))
        .containsExactly("O2", "O1");
  }
}
