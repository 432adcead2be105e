package org.volition.dsp.mental;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;
import org.volition.contracts.frame.Epoch;
import org.volition.contracts.frame.Evidence;
import org.volition.dsp.detector.Detector;
import org.volition.dsp.detector.Findings;

/**
 * Scores each epoch, whatever the method. Its evidence is how far the last few seconds favour a
 * state that takes effort.
 */
final class EpochDetector implements Detector {
  private static final double SMOOTHING = 0.25;

  private final MentalStates family;
  private final Epochs epochs;
  private final Function<double[][], double[]> scorer;
  private double evidence = Double.NaN;

  /** The {@code scorer} turns an epoch's spectra into a score for each of the family's states. */
  EpochDetector(MentalStates family, Epochs epochs, Function<double[][], double[]> scorer) {
    this.family = family;
    this.epochs = epochs;
    this.scorer = scorer;
  }

  @Override
  public void accept(double[] values, double time, Findings findings) {
    if (!epochs.add(values)) {
      return;
    }
    double[] scores = scorer.apply(epochs.power());
    Map<String, Double> byState = new LinkedHashMap<>();
    family.cues().forEach(state -> byState.put(state, scores[byState.size()] - scores[0]));
    findings.add(new Epoch(family.id(), time - 1, time, byState));
    double effort = StatUtils.max(scores, 1, scores.length - 1) - scores[0];
    evidence = Double.isNaN(evidence) ? effort : evidence + SMOOTHING * (effort - evidence);
  }

  @Override
  public void interrupt() {
    epochs.clear();
    evidence = Double.NaN;
  }

  @Override
  public Optional<Evidence> evidence() {
    return Double.isNaN(evidence) ? Optional.empty() : Optional.of(new Evidence(evidence, 0, null));
  }
}
