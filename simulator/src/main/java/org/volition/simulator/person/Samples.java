package org.volition.simulator.person;

import static org.volition.contracts.BadInputException.require;

import java.util.List;
import org.volition.contracts.source.Source;

/** Reads a recording into memory. */
final class Samples {
  private static final int MAX_SECONDS = 3600;

  private Samples() {}

  static float[][] of(Source source, List<Integer> positions) {
    double seconds = source.duration().orElse(Double.POSITIVE_INFINITY);
    require(seconds <= MAX_SECONDS, "a simulation takes recordings of up to an hour");
    float[][] samples =
        new float[positions.size()]
            [(int) Math.ceil(seconds * source.channels().get(positions.get(0)).rate()) + 1];
    source
        .read(positions)
        .forEachRemaining(
            block -> {
              for (int c = 0; c < samples.length; c++) {
                System.arraycopy(
                    block.channels()[c], 0, samples[c], (int) block.firstIndex(), block.length());
              }
            });
    return samples;
  }
}
