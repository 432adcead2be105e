package org.volition.benchmarks;

import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.volition.contracts.signal.SampleBlock;
import org.volition.dsp.analysis.Analyzer;
import org.volition.simulator.load.Workload;

/** Four channels at 500 Hz, from chunks of 20 ms to frames, as dsp-service runs them. */
@State(Scope.Thread)
public class AnalysisBenchmark {
  static final int SECONDS = 60;

  private final Workload workload = Workload.make();
  private final List<SampleBlock> chunks = chunks(workload);

  /** What the SciPy version does, and the checks of quality besides. */
  @Benchmark
  @OperationsPerInvocation(SECONDS)
  public void filtersAndFeatures(Blackhole frames) {
    Analyzer.withoutDetectors(workload.profile(), workload.segment())
        .play(chunks.iterator(), frames::consume);
  }

  @Benchmark
  @OperationsPerInvocation(SECONDS)
  public void withEveryDetector(Blackhole frames) {
    new Analyzer(workload.profile(), workload.segment()).play(chunks.iterator(), frames::consume);
  }

  static List<SampleBlock> chunks(Workload workload) {
    return IntStream.range(0, SECONDS * Workload.RATE / Workload.CHUNK_SAMPLES)
        .mapToObj(n -> workload.chunk(0, (long) n * Workload.CHUNK_SAMPLES))
        .toList();
  }
}
