package org.volition.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.volition.contracts.frame.Trace;
import org.volition.dsp.feature.Km2oModel;
import org.volition.dsp.feature.SlidingKm2o;
import org.volition.dsp.feature.Spectrum;
import org.volition.dsp.filter.Filter;
import org.volition.dsp.filter.Resampler;
import org.volition.dsp.filter.Window;

/** The kernels one by one, on one channel of noise at 500 Hz. */
@State(Scope.Thread)
public class KernelBenchmark {
  private static final int RATE = 500;
  private static final int FRAMES = 25;
  private static final int SPECTRA = 4;

  private final double[] noise = new Random(1).doubles(RATE, -1, 1).toArray();
  private final Filter mains = Filter.mains(RATE);
  private final Resampler resampler = Resampler.of(RATE, Trace.RATE, 40);
  private final Spectrum spectrum = new Spectrum();
  private final Km2oModel model = Km2oModel.fit(List.of(noise), Km2oModel.ORDER);
  private final SlidingKm2o sliding = new SlidingKm2o(model);
  private final double[] forceWeights = model.forceWeights();
  private final Window lastSeconds = new Window(SlidingKm2o.SAMPLES);
  private final Window signal = new Window(SlidingKm2o.SAMPLES + Km2oModel.ORDER);
  private final double[] force = new double[SlidingKm2o.SAMPLES];

  @Setup
  public void fill() {
    Arrays.stream(noise).forEach(lastSeconds::add);
  }

  @Benchmark
  public void mainsFilter(Blackhole out) {
    for (double sample : noise) {
      out.consume(mains.apply(sample));
    }
  }

  @Benchmark
  public void resampler(Blackhole out) {
    for (int tick = 0; tick < Trace.RATE; tick++) {
      out.consume(resampler.valueAt((double) tick / Trace.RATE, lastSeconds));
    }
  }

  @Benchmark
  public void spectra(Blackhole out) {
    for (int i = 0; i < SPECTRA; i++) {
      out.consume(spectrum.of(lastSeconds));
    }
  }

  /** Both KM2O benchmarks take every tick, and give their result once a frame. */
  @Benchmark
  public void km2oSliding(Blackhole out) {
    for (int tick = 0; tick < Trace.RATE; tick++) {
      sliding.add(noise[tick]);
      if (endsFrame(tick)) {
        out.consume(sliding.boxPierce());
      }
    }
  }

  @Benchmark
  public void km2oRecomputed(Blackhole out) {
    for (int tick = 0; tick < Trace.RATE; tick++) {
      signal.add(noise[tick]);
      if (endsFrame(tick)) {
        out.consume(recomputedBoxPierce());
      }
    }
  }

  private static boolean endsFrame(int tick) {
    return (tick + 1) * FRAMES % Trace.RATE < FRAMES;
  }

  private double recomputedBoxPierce() {
    for (int age = 0; age < force.length; age++) {
      force[age] = signal.weigh(forceWeights, age);
    }
    double energy = product(0);
    double sum = 0;
    for (int lag = 1; lag <= SlidingKm2o.LAGS; lag++) {
      double correlation = product(lag) / energy;
      sum += correlation * correlation;
    }
    return force.length * sum;
  }

  private double product(int lag) {
    double sum = 0;
    for (int age = lag; age < force.length; age++) {
      sum += force[age] * force[age - lag];
    }
    return sum;
  }
}
