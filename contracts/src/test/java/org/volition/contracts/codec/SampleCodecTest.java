package org.volition.contracts.codec;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.HexFormat;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.volition.contracts.BadInputException;
import org.volition.contracts.signal.SampleChunk;

class SampleCodecTest {
  private final SampleCodec codec = new SampleCodec();

  @Test
  void writesTheDocumentedBytes() {
    var chunk = new SampleChunk(2, 3, Instant.ofEpochSecond(0, 4000), new float[] {1}, true);

    assertThat(HexFormat.of().formatHex(codec.encode(chunk)))
        .isEqualTo("01" + "01" + "00000002" + "0000000000000003" + "0000000000000004" + "3f800000");
  }

  @Property(seed = "1")
  void readsWhatItWrote(@ForAll float[] values, @ForAll @IntRange int index, @ForAll boolean last) {
    var chunk =
        new SampleChunk(7, index, Instant.parse("2026-01-02T03:04:05.678901Z"), values, last);

    assertThat(codec.decode(codec.encode(chunk))).usingRecursiveComparison().isEqualTo(chunk);
  }

  @Property(seed = "2")
  void readsAnyBytesWholeOrRefusesThem(@ForAll @Size(min = 1, max = 60) byte[] bytes) {
    bytes[0] = 1;
    try {
      assertThat(codec.decode(bytes).values()).hasSize((bytes.length - 22) / 4);
    } catch (BadInputException refusal) {
      assertThat(refusal).hasMessageContaining("sample");
    }
  }
}
