package org.volition.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SciPyTest {
  private static final String PYTHON = "/usr/bin/python3";

  @Test
  void bothVersionsGiveVolitionsTracesAndFeatures(@TempDir Path folder) throws Exception {
    assumeTrue(Boolean.getBoolean("volition.strict") || hasSciPy(), "python3-scipy is missing");
    Path reference = folder.resolve("reference.json");
    Reference.write(reference);

    Process check =
        new ProcessBuilder(PYTHON, "scipy_dsp.py", reference.toString())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(check.getInputStream().readAllBytes(), UTF_8).lines())
        .containsExactly("chunk_by_chunk equals Volition", "vectorised equals Volition");
    assertThat(check.waitFor()).isZero();
  }

  private static boolean hasSciPy() throws Exception {
    return Files.exists(Path.of(PYTHON))
        && new ProcessBuilder(PYTHON, "-c", "import scipy").start().waitFor() == 0;
  }
}
