package org.volition.contracts.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.volition.contracts.BadInputException;
import org.volition.contracts.session.Ending;

class JsonCodecTest {
  private final JsonCodec<Ending> codec = new JsonCodec<>(Ending.class);

  @Test
  void beginsEveryRecordWithItsVersion() {
    assertThat(new String(codec.encode(Ending.stopped("asked")), UTF_8))
        .isEqualTo("{\"version\":1,\"cause\":\"stopped\",\"reason\":\"asked\"}");
  }

  @Test
  void ignoresFieldsThatALaterReleaseAdded() {
    assertThat(decode("{`version`:1,`cause`:`failed`,`reason`:`x`,`more`:[]}"))
        .isEqualTo(Ending.failed("x"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {`cause`:`failed`,`reason`:`x`}              | no format version
          {`version`:2}                                | needs a later release
          {`version`:1,`cause`:`failed`}               | reason' is missing
          {`version`:1,`cause`:`failed`,`reason`:null} | reason' is missing
          {`version`:1,`cause`:`failed`,`reason`:[]}   | reason' has a value of the wrong kind
          {`version`:1,`cause`:`odd`,`reason`:`x`}     | cause' is one of finished, stopped, failed
          {`version`:1,                                | not a valid JSON object
          """)
  void namesWhatIsWrongWithARecord(String json, String cause) {
    assertThatThrownBy(() -> decode(json))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  private Ending decode(String json) {
    return codec.decode(json.replace('`', '"').getBytes(UTF_8));
  }
}
