package org.volition.contracts.session;

import static org.volition.contracts.BadInputException.require;

import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The setting by which a session trades missed gestures against false ones. */
public final class Sensitivity {
  /** From the fewest false gestures to the fewest misses. Step 0 is as calibrated. */
  public static final List<Integer> STEPS = List.of(-2, -1, 0, 1, 2);

  /**
   * What a step of sensitivity would have cost in calibration, by cross-validation.
   *
   * @param step from -2, for the fewest false gestures, to 2, for the fewest misses
   * @param cued how many gestures were cued
   * @param missed how many of those were not found
   * @param falseCommands how many were reported without a cue
   */
  public record StepCost(int step, int cued, int missed, int falseCommands) {
    private StepCost plus(StepCost other) {
      return new StepCost(
          step, cued + other.cued, missed + other.missed, falseCommands + other.falseCommands);
    }
  }

  private Sensitivity() {}

  /** Returns the step, or refuses it. */
  public static int check(int step) {
    require(
        STEPS.contains(step),
        "the sensitivity is from -2 (fewest false gestures) to 2 (fewest misses)");
    return step;
  }

  /** The cost of each step, summed over those of some gestures whose methods have the setting. */
  public static List<StepCost> costs(Profile profile, Collection<String> gestures) {
    return List.copyOf(
        profile.detectors().stream()
            .flatMap(detector -> detector.verdict().expected().stream())
            .filter(expected -> gestures.contains(expected.gesture()))
            .flatMap(expected -> Stream.ofNullable(expected.steps()).flatMap(List::stream))
            .collect(Collectors.toMap(StepCost::step, cost -> cost, StepCost::plus, TreeMap::new))
            .values());
  }
}
