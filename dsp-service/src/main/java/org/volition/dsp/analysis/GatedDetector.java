package org.volition.dsp.analysis;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.volition.contracts.frame.Evidence;
import org.volition.dsp.detector.Detector;
import org.volition.dsp.detector.Findings;
import org.volition.dsp.frontend.Probe;

/**
 * Feeds a detector from its leads. Ticks are withheld while a signal that it needs is bad, and
 * while another detector's gesture masks it, as a clench masks blinks.
 */
final class GatedDetector {
  /** A clench or a glance goes on disturbing the signal for this long after its detected end. */
  private static final double MASK_TAIL_SECONDS = 0.2;

  private final Detector detector;
  private final Probe reader;
  private final List<String> electrodes;
  private final Set<String> maskedBy;
  private double maskedUntil = -1;
  private boolean interrupted;

  /** The bits of the bad electrodes that the detector is doing without. */
  private int leftOut;

  GatedDetector(Detector detector, Probe reader, List<String> electrodes, Set<String> maskedBy) {
    this.electrodes = electrodes;
    this.detector = detector;
    this.reader = reader;
    this.maskedBy = maskedBy;
  }

  Detector detector() {
    return detector;
  }

  /** The detector's evidence, with the electrodes that it is doing without. */
  Optional<Evidence> evidence() {
    if (leftOut == 0) {
      return detector.evidence();
    }
    List<String> without =
        IntStream.range(0, electrodes.size())
            .filter(i -> (leftOut >> i & 1) != 0)
            .mapToObj(electrodes::get)
            .toList();
    Evidence own = detector.evidence().orElse(new Evidence(0, 1, null));
    return Optional.of(new Evidence(own.value(), own.threshold(), own.waitSeconds(), without));
  }

  /** Notes that some detector reports {@code gesture} as held at {@code time}. */
  void note(String gesture, double time) {
    if (maskedBy.contains(gesture)) {
      maskedUntil = time + MASK_TAIL_SECONDS;
    }
  }

  void tick(double time, Findings findings) {
    int bad = reader.bad();
    leftOut = bad != 0 && detector.canDoWithout(bad) ? bad : 0;
    boolean open = time > maskedUntil && bad == leftOut;
    if (open) {
      detector.accept(reader.read(), time, findings);
    } else if (!interrupted) {
      detector.interrupt();
    }
    interrupted = !open;
  }
}
