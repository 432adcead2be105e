package org.volition.dsp.eyes;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.Precision;

/** Fits a {@link Network} by gradient descent (Adam), from fixed seeds. */
final class Training {
  /** Each fit ends a little differently, so the network is the mean of several. */
  private static final int MEMBERS = 3;

  private static final int UNITS = 16;
  private static final int STEPS = 3000;
  private static final int CLOSED_RUNS = 64;
  private static final int OPEN_RUNS = 192;
  private static final double RATE = 0.02;
  private static final double DECAY = 5e-4;

  /** The share of the loss that judges a run's mean log odds. The rest judges each moment. */
  private static final double RUN_SHARE = 0.8;

  /** The logarithm of how much more a false run costs than a missed one. */
  private static final double FALSE_COST = 2;

  private final Random random;

  /** The hidden units' weights, and then the output's. */
  private final double[][] weights = zeros();

  private final Network network = new Network(Arrays.copyOf(weights, UNITS), weights[UNITS]);

  private Training(int seed) {
    random = new Random(seed);
    for (double[] row : weights) {
      Arrays.setAll(row, i -> i == row.length - 1 ? 0 : 0.3 * random.nextGaussian());
    }
  }

  static Network fit(List<Examples> examples) {
    List<Network> members =
        IntStream.rangeClosed(1, MEMBERS)
            .mapToObj(seed -> new Training(seed).run(examples))
            .toList();
    double bias = members.stream().mapToDouble(member -> member.output()[UNITS]).sum();
    DoubleStream output =
        members.stream().flatMapToDouble(member -> Arrays.stream(member.output(), 0, UNITS));
    return new Network(
        members.stream()
            .flatMap(member -> Stream.of(member.hidden()))
            .map(unit -> rounded(Arrays.stream(unit)))
            .toArray(double[][]::new),
        rounded(
            DoubleStream.concat(output, DoubleStream.of(bias)).map(weight -> weight / MEMBERS)));
  }

  private Network run(List<Examples> examples) {
    Supplier<double[][]> closed = drawing(examples, Examples::closed);
    Supplier<double[][]> open = drawing(examples, Examples::open);
    double[][] means = zeros();
    double[][] squares = zeros();
    for (int step = 1; step <= STEPS; step++) {
      double[][] gradient = zeros();
      for (int i = 0; i < CLOSED_RUNS; i++) {
        addGradient(gradient, closed.get(), 1, 0.5 / CLOSED_RUNS);
      }
      for (int i = 0; i < OPEN_RUNS; i++) {
        addGradient(gradient, open.get(), 0, 0.5 / OPEN_RUNS);
      }
      double rate = RATE * (STEPS - step) / STEPS * Math.sqrt(1 - Math.pow(0.99, step));
      for (int row = 0; row < weights.length; row++) {
        for (int i = 0; i < weights[row].length; i++) {
          double slope =
              gradient[row][i] + (i == weights[row].length - 1 ? 0 : DECAY * weights[row][i]);
          means[row][i] += 0.1 * (slope - means[row][i]);
          squares[row][i] += 0.01 * (slope * slope - squares[row][i]);
          weights[row][i] -= rate * means[row][i] / (Math.sqrt(squares[row][i]) + 1e-9);
        }
      }
    }

    return network;
  }

  private void addGradient(double[][] gradient, double[][] run, int truth, double weight) {
    double[] odds = Stream.of(run).mapToDouble(network::logOdds).toArray();
    double ofRun =
        (chance(2 * StatUtils.mean(odds) - FALSE_COST) - truth)
            * Math.exp(FALSE_COST * (1 - truth));
    for (int hop = 0; hop < run.length; hop++) {
      double error =
          weight / run.length * (RUN_SHARE * ofRun + (1 - RUN_SHARE) * (chance(odds[hop]) - truth));
      gradient[UNITS][UNITS] += error;
      for (int unit = 0; unit < UNITS; unit++) {
        double activity = network.activity(unit, run[hop]);
        gradient[UNITS][unit] += error * activity;
        double back = error * weights[UNITS][unit] * (1 - activity * activity);
        for (int i = 0; i < AlphaInputs.COUNT; i++) {
          gradient[unit][i] += back * run[hop][i];
        }
        gradient[unit][AlphaInputs.COUNT] += back;
      }
    }
  }

  /** Draws a case by its weight, however long it is, and then one of its runs. */
  private Supplier<double[][]> drawing(
      List<Examples> examples, Function<Examples, List<double[][]>> runs) {
    List<List<double[][]>> tickets =
        examples.stream()
            .filter(each -> !runs.apply(each).isEmpty())
            .flatMap(
                each -> Collections.nCopies((int) (2 * each.weight()), runs.apply(each)).stream())
            .toList();
    return () -> {
      List<double[][]> drawn = tickets.get(random.nextInt(tickets.size()));
      return drawn.get(random.nextInt(drawn.size()));
    };
  }

  private static double[][] zeros() {
    return IntStream.rangeClosed(0, UNITS)
        .mapToObj(row -> new double[(row < UNITS ? AlphaInputs.COUNT : UNITS) + 1])
        .toArray(double[][]::new);
  }

  private static double[] rounded(DoubleStream weights) {
    return weights.map(weight -> Precision.round(weight, 4)).toArray();
  }

  private static double chance(double logOdds) {
    return 1 / (1 + Math.exp(-logOdds));
  }
}
