package org.volition.launcher.input;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import org.volition.contracts.Decimals;
import org.volition.contracts.frame.Frame;
import org.volition.contracts.frame.Quality;
import org.volition.contracts.frame.Trace;

/**
 * Adds up how long each electrode's signal was bad, so that a user learns why nothing was found.
 */
public final class QualityWatch {
  private record Fault(String electrode, Quality quality, boolean leftOut) {
    String effect() {
      return quality.isUsable()
          ? " was noisy for "
          : leftOut ? " was left out for " : " could yield no gesture for ";
    }
  }

  private final Map<Fault, Double> seconds = new LinkedHashMap<>();
  private double time;

  public void accept(Frame frame) {
    for (Trace trace : frame.traces()) {
      if (trace.quality() != Quality.GOOD) {
        boolean leftOut =
            frame.evidence().values().stream()
                .anyMatch(evidence -> evidence.doesWithout(trace.electrode()));
        seconds.merge(
            new Fault(trace.electrode(), trace.quality(), leftOut),
            frame.time() - time,
            Double::sum);
      }
    }
    time = frame.time();
  }

  public void report(PrintWriter err) {
    seconds.forEach(
        (fault, length) ->
            err.println(
                "warning: "
                    + fault.electrode()
                    + fault.effect()
                    + Decimals.fixed(length, 1)
                    + " s. "
                    + fault.quality().advice()));
  }
}
