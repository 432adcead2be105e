package org.volition.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.volition.contracts.codec.Json;
import org.volition.contracts.frame.Frame;
import org.volition.dsp.analysis.Analyzer;
import org.volition.simulator.load.Workload;

/** Writes the benchmark's signal and Volition's frames of it as JSON, for SciPy to match. */
public final class Reference {
  private Reference() {}

  public static void main(String[] args) {
    write(Path.of(args[0]));
  }

  static void write(Path file) {
    Workload workload = Workload.make();
    List<Frame> frames = new ArrayList<>();
    Analyzer.withoutDetectors(workload.profile(), workload.segment())
        .play(AnalysisBenchmark.chunks(workload).iterator(), frames::add);
    Json.MAPPER.writeValue(
        file,
        Map.of(
            "signal",
                Stream.of(workload.signal())
                    .map(
                        channel ->
                            Arrays.copyOf(channel, AnalysisBenchmark.SECONDS * Workload.RATE))
                    .toList(),
            "baseline", workload.profile().baseline(),
            "frames", frames.stream().filter(frame -> !frame.last()).toList()));
  }
}
