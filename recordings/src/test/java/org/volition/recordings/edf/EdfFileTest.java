package org.volition.recordings.edf;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.volition.contracts.BadInputException;
import org.volition.contracts.signal.Channel;
import org.volition.contracts.signal.Cue;

class EdfFileTest {
  private static final int RECORD_COUNT = 236;
  private static final int RECORD_SECONDS = 244;

  @TempDir Path folder;

  @Test
  void readsSignalsOfDifferentRates() throws IOException {
    try (var file = open(twoSignals().bytes())) {
      assertThat(file.channels())
          .containsExactly(
              new Channel("O2", "µV", 2, -100, 100), new Channel("Temp", "degC", 1, -50, 50));
      assertThat(file.samples(1, 0)).containsExactly(new double[] {-30, 40}, within(0.01));
      assertThat(file.samples(2, 1)).containsExactly(new double[] {38}, within(0.01));
      assertThat(file.warnings()).isEmpty();
    }
  }

  @Test
  void readsAllTwentyFourBitsOfBdf() throws IOException {
    try (var file = open(EdfBuilder.bdf().signal("O2", "uV", 2, 1000, -999.999, 0.001).bytes())) {
      assertThat(file.samples(0, 0)).containsExactly(new double[] {-999.999, 0.001}, within(1e-4));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "uV, 1",
    "µV, 1",
    "UV, 1",
    "[uV], 1",
    "mV, 1000",
    "V, 1e6",
    "Volts, 1e6",
    "nV, 0.001"
  })
  void givesEveryVoltageInMicrovolts(String unit, double microvolts) throws IOException {
    try (var file = open(EdfBuilder.edf().signal("O2", unit, 1, 1, 1).bytes())) {
      assertThat(file.channels().get(0).unit()).isEqualTo("µV");
      assertThat(file.samples(0, 0)[0]).isCloseTo(microvolts, withinPercentage(0.01));
    }
  }

  @Test
  void readsAnnotationsInOrder() throws IOException {
    var cues = List.of(new Cue(0.75, 0, "Tür zu"), new Cue(0.25, 1.5, "eyes-open"));

    try (var file = open(twoSignals().cues(cues).bytes())) {
      assertThat(file.annotations()).containsExactly(cues.get(1), cues.get(0));
    }
  }

  @Test
  void keepsTheGapsOfADiscontinuousFile() throws IOException {
    try (var file =
        open(twoSignals().stamped(record -> record < 2 ? record + 0.5 : 10.5).bytes())) {
      assertThat(file.startOf(1)).isEqualTo(1);
      assertThat(file.startOf(2)).isEqualTo(10);
      assertThat(file.duration()).isEqualTo(11);
    }
  }

  @Test
  void countsTheRecordsWhenTheHeaderDoesNot() throws IOException {
    try (var file = open(patched(RECORD_COUNT, "-1"))) {
      assertThat(file.records()).isEqualTo(3);
      assertThat(file.warnings()).singleElement().asString().contains("no record count");
    }
  }

  @Test
  void readsTheWholeRecordsOfAFileThatWasCutShort() throws IOException {
    byte[] bytes = twoSignals().bytes();

    try (var file = open(Arrays.copyOf(bytes, bytes.length - 1))) {
      assertThat(file.records()).isEqualTo(2);
      assertThat(file.warnings()).singleElement().asString().contains("promises 3 records");
    }
  }

  @Test
  void leavesOutOnlyTheSignalWhoseRangeIsBroken() throws IOException {
    int secondPhysicalMinimum = 256 + 104 * 3 + 8;

    try (var file = open(patched(secondPhysicalMinimum, "unknown"))) {
      assertThat(file.channels()).extracting(Channel::label).containsExactly("O2");
      assertThat(file.samples(2, 0)).containsExactly(new double[] {50, 60}, within(0.01));
      assertThat(file.warnings()).singleElement().asString().contains("'Temp' is left out");
    }
  }

  @Test
  void readsADecimalCommaInTheHeader() throws IOException {
    try (var file = open(patched(RECORD_SECONDS, "0,5"))) {
      assertThat(file.channels().get(0).rate()).isEqualTo(4);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0, is empty",
    "100, ends within its header",
    "600, ends within its header",
    "1030, no whole data record"
  })
  void saysWhereAFileEndsTooSoon(int length, String cause) {
    assertThatThrownBy(() -> open(Arrays.copyOf(twoSignals().bytes(), length)))
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "0, PK, compressed",
    "0, time, not an EDF or BDF",
    "252, 9999, number of signals",
    "244, 0, record duration"
  })
  void saysWhyAFileIsNoRecording(int at, String text, String cause) {
    assertThatThrownBy(() -> open(patched(at, text))).hasMessageContaining(cause);
  }

  @Test
  void readsOrRefusesAFileWithAnyBytesDamaged() throws IOException {
    var random = new Random(1);
    int read = 0;
    for (int trial = 0; trial < 500; trial++) {
      byte[] bytes = twoSignals().stamped(record -> 2 * record).bytes();
      random.ints(8, 0, bytes.length).forEach(at -> bytes[at] = (byte) random.nextInt());
      try (var file = open(bytes)) {
        file.annotations();
        assertThat(file.duration()).isPositive();
        IntStream.range(0, file.channels().size()).forEach(channel -> file.samples(0, channel));
        read++;
      } catch (BadInputException refusal) {
        assertThat(refusal.getMessage()).isNotBlank();
      }
    }
    assertThat(read).isGreaterThan(250);
  }

  private static EdfBuilder twoSignals() {
    return EdfBuilder.edf()
        .signal("O2", "uV", 2, 100, 10, 20, -30, 40, 50, 60)
        .signal("Temp", "degC", 1, 50, 36, 37, 38);
  }

  private static byte[] patched(int at, String text) {
    byte[] bytes = twoSignals().bytes();
    System.arraycopy(text.getBytes(US_ASCII), 0, bytes, at, text.length());
    return bytes;
  }

  private EdfFile open(byte[] bytes) throws IOException {
    return EdfFile.open(Files.write(folder.resolve("test.edf"), bytes));
  }
}
