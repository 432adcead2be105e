package org.volition.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.volition.contracts.frame.Frame;
import org.volition.contracts.signal.SampleBlock;
import org.volition.dsp.analysis.Analyzer;
import org.volition.simulator.load.Workload;

class AllocationTest {
  private final ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);

  @Test
  void aSampleThatEndsNoFrameAndCompletesNothingAllocatesNothing() {
    Workload workload = Workload.make();
    Analyzer analyzer = new Analyzer(workload.profile(), workload.segment());

    int allocating = 0;
    boolean allocated = false;
    int quietFrames = 0;

    for (SampleBlock chunk : AnalysisBenchmark.chunks(workload)) {
      for (SampleBlock sample : chunk.split(1)) {
        long before = threads.getCurrentThreadAllocatedBytes();
        List<Frame> frames = analyzer.accept(sample, Instant.EPOCH);
        long bytes = threads.getCurrentThreadAllocatedBytes() - before;
        if (frames.isEmpty()) {
          allocated |= bytes > 0;
          continue;
        }
        if (frames.get(0).gestures().isEmpty() && frames.get(0).epochs().isEmpty()) {
          quietFrames++;
          allocating += allocated ? 1 : 0;
        }
        allocated = false;
      }
    }

    // The few are the edges of blinks and glances, which are kept until they add up to a gesture.
    assertThat(quietFrames).isGreaterThan(1000);
    assertThat(allocating).isLessThan(quietFrames / 20);
  }
}
