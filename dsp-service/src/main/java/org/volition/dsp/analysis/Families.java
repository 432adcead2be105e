package org.volition.dsp.analysis;

import static org.volition.contracts.BadInputException.require;

import java.util.List;
import org.volition.contracts.BadInputException;
import org.volition.contracts.catalog.GestureEntry;
import org.volition.contracts.catalog.Kinds;
import org.volition.contracts.codec.Json;
import org.volition.contracts.session.Profile;
import org.volition.contracts.signal.Cue;
import org.volition.dsp.detector.Detector;
import org.volition.dsp.detector.Family;
import org.volition.dsp.detector.Method;
import tools.jackson.databind.JsonNode;

/** The families of gestures that the catalogue has found. */
public final class Families {
  /**
   * The families that had been found when this class was first used. {@link #all} also has those of
   * plug-ins that were loaded later.
   */
  public static final List<Family> ALL = all();

  private Families() {}

  public static List<Family> all() {
    return Kinds.of(Family.class).stream().map(Kinds.Found::kind).toList();
  }

  /** The name of every method, each family's default first. */
  public static List<String> methodIds() {
    return all().stream().flatMap(family -> family.methods().stream()).map(Method::id).toList();
  }

  /** Refuses any name that is not a method's. */
  public static void checkMethodIds(List<String> ids) {
    for (String id : ids) {
      require(
          methodIds().contains(id),
          "there is no method '" + id + "'; choose from " + String.join(", ", methodIds()));
    }
  }

  /** Whether a stored detector's method follows the sensitivity setting. */
  public static boolean hasSensitivity(Profile.Detector stored) {
    return methodOf(stored).hasSensitivity();
  }

  static Family named(String id) {
    return all().stream()
        .filter(family -> family.id().equals(id))
        .findFirst()
        .orElseThrow(() -> unknown("detector", id));
  }

  /** The families to learn from some cues, with these methods asked for. */
  static List<Family> taughtBy(List<Cue> cues, List<String> methodIds) {
    checkMethodIds(methodIds);
    List<Family> asked =
        all().stream()
            .filter(family -> methodIds.stream().anyMatch(id -> family.method(id).isPresent()))
            .toList();
    for (Family family : asked) {
      require(
          family.isTaughtBy(cues),
          "a method for " + family.id() + " needs cues among " + String.join(", ", family.cues()));
    }
    return all().stream()
        .filter(
            family ->
                asked.contains(family)
                    || (family.replaces().isEmpty() && family.isTaughtBy(meantFor(family, cues))))
        .filter(family -> asked.stream().noneMatch(other -> other.replaces().contains(family.id())))
        .toList();
  }

  /**
   * A plug-in's family does not join a calibration by cues that it shares with a built-in one, such
   * as rest.
   */
  private static List<Cue> meantFor(Family family, List<Cue> cues) {
    List<Family> builtIn =
        Kinds.of(Family.class).stream()
            .filter(found -> found.plugin() == null)
            .map(Kinds.Found::kind)
            .toList();
    return builtIn.contains(family)
        ? cues
        : cues.stream()
            .filter(
                cue ->
                    builtIn.stream().flatMap(other -> other.cues().stream()).noneMatch(cue::names))
            .toList();
  }

  /** A family's gestures that people make only on purpose. */
  static List<String> deliberate(Family family) {
    return family.gestures().stream()
        .filter(gesture -> !gesture.has(GestureEntry.Trait.NATURAL))
        .map(GestureEntry::name)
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
        "the profile has the "
            + what
            + " '"
            + id
            + "', which this service does not know; a plug-in may be missing");
  }
}
