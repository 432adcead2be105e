package org.volition.recordings.table;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.volition.contracts.signal.Channel;

class TableFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,O2\n0,1.5\n0.004,2\n0.008,-3\n",
        "Monday\r\n\r\nTime (ms);O2 (mV);Marker\r\n0;0,0015;0\r\n;;\r\n4;0,002;0\r\n8;-0,003;1",
        "t\tO2\tnote\ns\tuV\t\n12:00:00.000\t1.5\ta\n12:00:00.004\t2\tb\n12:00:00.008\t-3\tc\n",
        "\"timestamps\",\"O2\"\n"
            + "\"1700000000000\",\"1,5\"\n"
            + "\"1700000000004\",\"2\"\n"
            + "\"1700000000008\",\"-3\"\n"
            + "1700000",
        "# Sample rate = 250\nO2\n1,5\n2,0\n-3,0\n"
      })
  void readsATableAsPeopleSaveIt(String text) throws IOException {
    for (Charset charset : List.of(UTF_8, UTF_16)) {
      try (var file =
          new TableFile(Files.writeString(folder.resolve("a.csv"), text, charset), null)) {
        assertThat(file.channels())
            .extracting(Channel::label, Channel::unit, Channel::rate)
            .containsExactly(tuple("O2", "µV", 250.0));
        assertThat(file.read(List.of(0)).next().channels()[0]).containsExactly(1.5f, 2, -3);
      }
    }
  }

  @Test
  void keepsAJumpInTimeAsAGap() throws IOException {
    assertThat(starts("time,O2\n", 200, row -> (row + (row < 100 ? 0 : 50)) / 100.0 + ",1"))
        .containsExactly(0L, 150L);
  }

  @Test
  void takesBunchedTimeStampsAndADaisysCounterForNoLoss() throws IOException {
    assertThat(
            starts(
                "%OpenBCI\n%Number of channels = 1\n%Sample Rate = 125\n",
                500, row -> 2 * row % 256 + ", 1, " + (1_600_000_000_000L + row / 60 * 480)))
        .containsExactly(0L, 256L);
  }

  @Test
  void findsLostPacketsByTheCounterAndAWholeCycleByTheTime() throws IOException {
    IntUnaryOperator sample = row -> row + (row < 300 ? 0 : 3) + (row < 400 ? 0 : 256);

    assertThat(
            starts(
                "%OpenBCI\n%Number of channels = 1\n%Sample Rate = 250\n",
                500,
                row ->
                    sample.applyAsInt(row) % 256
                        + ", 1, "
                        + (1_600_000_000_000L + 4 * sample.applyAsInt(row))))
        .containsExactly(0L, 256L, 303L, 659L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "O1,O2/1,2/3,4 | give one with --rate",
        "time,O2/0,1/1,about 2/2,3 | line 3: 'about 2' is not a number",
        "time,O2/0,1/1,2,5/2,3 | line 3: it has 3 cells",
        "Dear reader | no rows of numbers"
      })
  void namesWhatIsWrong(String text, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), text.replace('/', '\n'));

    assertThatThrownBy(() -> new TableFile(file, null)).hasMessageContaining(cause);
  }

  private List<Long> starts(String head, int rows, IntFunction<String> row) throws IOException {
    List<Long> starts = new ArrayList<>();
    try (var file =
        new TableFile(
            Files.writeString(
                folder.resolve("a.txt"),
                head + IntStream.range(0, rows).mapToObj(row).collect(joining("\n"))),
            null)) {
      file.read(List.of(0)).forEachRemaining(block -> starts.add(block.firstIndex()));
    }
    return starts;
  }
}
