package org.volition.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.volition.recordings.edf.EdfBuilder;
import org.volition.simulator.person.Script;
import org.volition.simulator.person.SyntheticSource;

/** Saves synthetic people as annotated EDF files. */
public final class SyntheticEdf {
  private SyntheticEdf() {}

  /** A synthetic person's Fp1 and O2, with the latter under another label. */
  public static Path write(Path folder, String script, String label) throws IOException {
    var source = new SyntheticSource(Script.parse(script));
    var values = List.of(DoubleStream.builder(), DoubleStream.builder());
    source
        .read(List.of(0, 2))
        .forEachRemaining(
            block -> {
              for (int c = 0; c < 2; c++) {
                for (float value : block.channels()[c]) {
                  values.get(c).add(value);
                }
              }
            });
    return EdfBuilder.edf()
        .signal("Fp1", "uV", 250, 3000, values.get(0).build().toArray())
        .signal(label, "uV", 250, 3000, values.get(1).build().toArray())
        .cues(source.cues())
        .write(Files.createTempFile(folder, "person", ".edf"));
  }
}
