package org.volition.recordings.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.volition.contracts.signal.Cue;

class EventsTableTest {
  private static final String CLEAN =
      "onset\tduration\ttrial_type\n1.5\t2\tgeöffnet\n4\tn/a\tblink\n";
  private static final List<Cue> CUES =
      List.of(new Cue(1.5, 2, "geöffnet"), new Cue(4, 0, "blink"));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void readsATableInAnyCommonEncoding(String encoding) throws IOException {
    assertThat(EventsReader.read(Files.write(folder.resolve("cues"), CLEAN.getBytes(encoding))))
        .isEqualTo(CUES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Onset;Duration;Trial Type\r\n1,5;2,0;geöffnet\r\n;;\r\n4;;blink\r\n",
        "Monday's cues\n\ntrial_type,note,onset,duration\nblink,\"a, b\",4,\ngeöffnet,,\"1,5\",2",
        "onset  duration  trial_type\r1.5    2         geöffnet\r4      0         blink\r"
      })
  void readsATableAsASpreadsheetOrAnEditorSavesIt(String table) {
    assertThat(EventsReader.parse(table)).isEqualTo(CUES);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          soon,1,blink | line 2: the onset 'soon'
          1,-1,blink   | line 2: the duration -1 is negative
          1,5,2,blink  | line 2: it has more cells
          1            | line 2: it has fewer cells
          1,1,"blink   | never closed
          """)
  void namesTheFaultInARow(String row, String cause) {
    assertThatThrownBy(() -> EventsReader.parse("onset,duration,trial_type\n" + row))
        .hasMessageContaining(cause);
  }

  @Test
  void refusesATableOverItsLimit() throws IOException {
    Path huge = Files.write(folder.resolve("huge"), new byte[EventsReader.MAX_BYTES + 1]);

    assertThatThrownBy(() -> EventsReader.read(huge)).hasMessageContaining("limit of 8192 KiB");
  }

  @Test
  void writesADecimalPointInEveryLocale() {
    var text = new StringWriter();

    new EventsWriter(new PrintWriter(text), "began").write(1.5, "blink", 1.25);

    assertThat(text).hasToString("onset\tduration\ttrial_type\tbegan\n1.5000\t0\tblink\t1.2500\n");
  }
}
