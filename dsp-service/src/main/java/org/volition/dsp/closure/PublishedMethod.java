package org.volition.dsp.closure;

import static org.volition.contracts.BadInputException.require;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.BadInputException;
import org.volition.dsp.detector.Detector;
import org.volition.dsp.detector.Lesson;
import org.volition.dsp.detector.Method;
import org.volition.dsp.feature.Km2oModel;
import org.volition.dsp.feature.SlidingKm2o;
import org.volition.dsp.frontend.Tap;

/**
 * The methods of the switch paper and the gaze paper (docs/papers.md). Each compares an index of
 * one electrode with a threshold.
 */
enum PublishedMethod implements Method<PublishedMethod.Parameters> {
  KM2O_VARIANCE(2),
  KM2O_BOX_PIERCE(2),
  PSD(1),
  FRACTAL(2),
  ALPHA_SIGMA(4);

  /**
   * What a published method learns.
   *
   * @param model of the signal with the eyes open; only the KM2O methods have one
   */
  record Parameters(double threshold, @Nullable Km2oModel model) {
    Parameters {
      require(Double.isFinite(threshold), "a threshold is a finite number");
    }
  }

  private final double windowSeconds;

  PublishedMethod(double windowSeconds) {
    this.windowSeconds = windowSeconds;
  }

  @Override
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  @Override
  public int maxElectrodes() {
    return 1;
  }

  @Override
  public Tap tap() {
    return Tap.EEG;
  }

  @Override
  public Class<Parameters> parameterType() {
    return Parameters.class;
  }

  @Override
  public Learned<Parameters> learn(Lesson lesson) {
    Examples examples = Examples.of(lesson, windowSeconds);
    Km2oModel model = null;
    if (this == KM2O_VARIANCE || this == KM2O_BOX_PIERCE) {
      model =
          Km2oModel.fit(
              examples.open().stream().map(stretch -> stretch[0]).toList(), Km2oModel.ORDER);
    }
    double[] open = values(examples.open(), model);
    double[] closed = values(examples.closed(), model);
    return new Learned<>(
        new Parameters(threshold(open, closed), model),
        Verdicts.ofIndex(open, closed, lesson.electrodes()));
  }

  @Override
  public Detector start(Parameters parameters, int electrodes) {
    return new ClosureDetector(
        new ThresholdWatcher(
            () -> index(parameters.model()), parameters.threshold(), windowSeconds));
  }

  private Index index(@Nullable Km2oModel model) {
    return switch (this) {
      case KM2O_VARIANCE -> Index.km2o(needed(model), SlidingKm2o::variance);
      case KM2O_BOX_PIERCE -> Index.km2o(needed(model), SlidingKm2o::boxPierce);
      case PSD -> Index.alphaPeak();
      case FRACTAL -> Index.fractalDrop();
      case ALPHA_SIGMA -> Index.alphaSigma();
    };
  }

  private double threshold(double[] open, double[] closed) {
    double deviation = Math.sqrt(StatUtils.variance(open));
    return switch (this) {
      case KM2O_VARIANCE, KM2O_BOX_PIERCE -> StatUtils.mean(open) + 4 * deviation;
      case PSD -> StatUtils.mean(open) + 3 * deviation;
      case FRACTAL -> 0.1;
      case ALPHA_SIGMA -> {
        require(
            closed.length > 0,
            "alpha-sigma needs an eyes-closed cue with "
                + (Examples.MIN_CLOSED_SECONDS + 1)
                + " s of good signal");
        yield (StatUtils.min(closed) + StatUtils.max(open)) / 2;
      }
    };
  }

  private double[] values(List<double[][]> stretches, @Nullable Km2oModel model) {
    return stretches.stream()
        .flatMapToDouble(stretch -> Arrays.stream(stretch[0]).map(index(model)::next))
        .filter(Double::isFinite)
        .toArray();
  }

  private static Km2oModel needed(@Nullable Km2oModel model) {
    if (model == null) {
      throw new BadInputException("'model' is missing");
    }
    return model;
  }
}
