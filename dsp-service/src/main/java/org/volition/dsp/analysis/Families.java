package org.volition.dsp.analysis;

import static org.volition.contracts.BadInputException.require;

import java.util.List;
import org.volition.contracts.BadInputException;
import org.volition.contracts.codec.Json;
import org.volition.contracts.session.Profile;
import org.volition.contracts.signal.Cue;
import org.volition.dsp.blink.Blinking;
import org.volition.dsp.closure.EyeClosure;
import org.volition.dsp.detector.Detector;
import org.volition.dsp.detector.Family;
import org.volition.dsp.detector.Method;
import org.volition.dsp.gaze.Gaze;
import org.volition.dsp.jaw.Jaw;
import org.volition.dsp.mental.MentalStates;
import org.volition.dsp.svm.ThreeClasses;
import tools.jackson.databind.JsonNode;

/** Every family of gestures. This list is the one place that names them. */
public final class Families {
  public static final List<Family> ALL =
      List.of(
          new EyeClosure(),
          new Jaw(),
          new Gaze(),
          new Blinking(),
          MentalStates.TASK,
          MentalStates.STATE,
          new ThreeClasses());

  private Families() {}

  /** The name of every method, each family's default first. */
  public static List<String> methodIds() {
    return ALL.stream().flatMap(family -> family.methods().stream()).map(Method::id).toList();
  }

  /** Refuses any name that is not a method's. */
  public static void checkMethodIds(List<String> ids) {
    for (String id : ids) {
      require(
          methodIds().contains(id),
          "there is no method '" + id + "'; choose from " + String.join(", ", methodIds()));
    }
  }

  static Family named(String id) {
    return ALL.stream()
        .filter(family -> family.id().equals(id))
        .findFirst()
        .orElseThrow(() -> unknown("detector", id));
  }

  /** The families to learn from some cues, with these methods asked for. */
  static List<Family> taughtBy(List<Cue> cues, List<String> methodIds) {
    checkMethodIds(methodIds);
    List<Family> asked =
        ALL.stream()
            .filter(family -> methodIds.stream().anyMatch(id -> family.method(id).isPresent()))
            .toList();
    for (Family family : asked) {
      require(
          family.isTaughtBy(cues),
          "a method for " + family.id() + " needs cues among " + String.join(", ", family.cues()));
    }
    return ALL.stream()
        .filter(
            family ->
                family.replaces().isEmpty() ? family.isTaughtBy(cues) : asked.contains(family))
        .filter(family -> asked.stream().noneMatch(other -> other.replaces().contains(family.id())))
        .toList();
  }

  static Method<?> methodOf(Profile.Detector stored) {
    return named(stored.family())
        .method(stored.method())
        .orElseThrow(() -> unknown("method", stored.method()));
  }

  /** Starts the detector that a profile describes. */
  static Detector start(Profile.Detector stored) {
    Method<?> method = methodOf(stored);
    try {
      int electrodes = stored.electrodes().size();
      require(
          electrodes >= 1 && electrodes <= method.maxElectrodes(),
          "it cannot read " + electrodes + " electrodes");
      return start(method, stored.parameters(), electrodes);
    } catch (BadInputException e) {
      throw e.in("the profile's " + stored.family() + " detector");
    }
  }

  private static <P> Detector start(Method<P> method, JsonNode parameters, int electrodes) {
    return method.start(Json.convert(parameters, method.parameterType()), electrodes);
  }

  private static BadInputException unknown(String what, String id) {
    return new BadInputException(
        "the profile has the " + what + " '" + id + "', which this release does not know");
  }
}
