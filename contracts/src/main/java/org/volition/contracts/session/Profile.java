package org.volition.contracts.session;

import static java.util.Objects.requireNonNullElse;
import static org.volition.contracts.BadInputException.require;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.BadInputException;
import org.volition.contracts.Names;
import org.volition.contracts.codec.JsonCodec;
import org.volition.contracts.signal.Segment;
import tools.jackson.databind.JsonNode;

/**
 * What calibration learned of one person.
 *
 * @param electrodes the electrode in each slot
 * @param labels the label of the channel on which each electrode was calibrated
 * @param baseline the model of the first electrode's resting signal, for the frames' features
 * @param detectors one calibrated detector for each family of gestures
 * @param omissions why detectors that had cues could not be learned
 * @param roles by application, the gesture of each role in a session that chooses none
 * @param origin what its calibration was for, and what that left out
 */
public record Profile(
    List<String> electrodes,
    List<String> labels,
    JsonNode baseline,
    List<Detector> detectors,
    @Nullable List<String> omissions,
    @Nullable Map<String, Map<String, String>> roles,
    @Nullable Origin origin) {
  public static final int MAX_BYTES = 256 * 1024;
  public static final JsonCodec<Profile> CODEC = new JsonCodec<>(Profile.class);

  public Profile {
    require(
        !electrodes.isEmpty() && electrodes.size() <= Segment.MAX_CHANNELS,
        "a profile has 1 to " + Segment.MAX_CHANNELS + " electrodes");
    electrodes.forEach(electrode -> Names.checkText("an electrode's name", electrode, 40));
    require(labels.size() == electrodes.size(), "a profile has one label for each electrode");
    require(!detectors.isEmpty(), "a profile needs a detector");
    require(
        detectors.stream().map(Detector::family).distinct().count() == detectors.size(),
        "a profile has one detector of each family");
    require(
        detectors.stream().map(Detector::electrodes).allMatch(electrodes::containsAll),
        "a detector reads an electrode that the profile does not list");
    if (roles != null) {
      roles.forEach(
          (application, gestures) -> {
            Names.checkId("an application's type", application);
            gestures.keySet().forEach(role -> Names.checkId("a role's name", role));
            gestures.values().forEach(gesture -> Names.checkId("a gesture's name", gesture));
          });
    }
  }

  /** A profile whose applications have their usual gestures. */
  public Profile(
      List<String> electrodes,
      List<String> labels,
      JsonNode baseline,
      List<Detector> detectors,
      @Nullable List<String> omissions) {
    this(electrodes, labels, baseline, detectors, omissions, null, null);
  }

  /** Reads a profile that a user gave. */
  public static Profile of(JsonNode tree) {
    try {
      return CODEC.fromTree(tree);
    } catch (BadInputException e) {
      throw e.in("the profile");
    }
  }

  /** This profile with these roles in place of those that it has for the same applications. */
  public Profile withRoles(Map<String, Map<String, String>> chosen) {
    Map<String, Map<String, String>> all = new TreeMap<>(requireNonNullElse(roles, Map.of()));
    all.putAll(chosen);
    return new Profile(
        electrodes, labels, baseline, detectors, omissions, all.isEmpty() ? null : all, origin);
  }

  /** This profile with the usual gestures for every application. */
  public Profile withoutRoles() {
    return new Profile(electrodes, labels, baseline, detectors, omissions, null, origin);
  }

  public Profile with(Origin other) {
    return new Profile(electrodes, labels, baseline, detectors, omissions, roles, other);
  }

  /** Its origin, which is empty for a profile that has none. */
  public Origin originOrNone() {
    return requireNonNullElse(origin, new Origin(null, null, List.of(), null));
  }

  /**
   * Whether a source may lack this electrode. The first is always needed, for the frames' features.
   */
  public boolean canSpare(String electrode) {
    return !electrode.equals(electrodes.get(0))
        && detectors.stream()
            .filter(detector -> detector.electrodes().contains(electrode))
            .allMatch(detector -> detector.spare() != null && detector.spare().contains(electrode));
  }

  public boolean has(String family) {
    return detectors.stream().anyMatch(detector -> detector.family().equals(family));
  }

  /**
   * One calibrated detector.
   *
   * @param family what it detects, such as {@code eye-closure}
   * @param method the method by which it detects that
   * @param electrodes the electrodes of the profile that it reads
   * @param parameters whatever the method learned
   * @param verdict how well it did on its calibration
   * @param spare those of its electrodes that a source may lack, as calibration showed that the
   *     others suffice
   */
  public record Detector(
      String family,
      String method,
      List<String> electrodes,
      JsonNode parameters,
      Verdict verdict,
      @Nullable List<String> spare) {
    /** One that needs all its electrodes. */
    public Detector(
        String family,
        String method,
        List<String> electrodes,
        JsonNode parameters,
        Verdict verdict) {
      this(family, method, electrodes, parameters, verdict, null);
    }

    public Detector with(Verdict other) {
      return new Detector(family, method, electrodes, parameters, other, spare);
    }
  }

  /**
   * How well a detector did on its own calibration.
   *
   * @param rating the verdict in one word
   * @param separation the chance that a moment with the gesture scores higher than one without: 0.5
   *     is useless and 1 perfect. Absent when the calibration never showed the gesture, or the
   *     method has no such score.
   * @param advice what the verdict means for the person, and what could improve it
   * @param expected what cross-validation leads one to expect of each gesture
   */
  public record Verdict(
      Rating rating, @Nullable Double separation, String advice, List<Expectation> expected) {
    /** One that has not been cross-validated. */
    public static Verdict of(Rating rating, @Nullable Double separation, String advice) {
      return new Verdict(rating, separation, advice, List.of());
    }
  }

  /**
   * How many of a gesture's cues were found by a detector that had not learned from them, and how
   * often it was false.
   *
   * @param gesture the gesture, such as {@code eyes-closed}
   * @param cued how many times it was cued
   * @param found how many of those times it was found
   * @param falsePerMinute how many times a minute it was reported without a cue
   * @param grade the verdict on this gesture alone
   * @param seconds the median time from a cue's start to the gesture's report
   * @param inEveryday how many times it was reported in everyday movement; absent if none was cued
   * @param setOffBy the other gestures that were taken for it
   * @param steps what each step of sensitivity would have cost; absent if its method has none
   */
  public record Expectation(
      String gesture,
      int cued,
      int found,
      double falsePerMinute,
      @Nullable Rating grade,
      @Nullable Double seconds,
      @Nullable Integer inEveryday,
      @Nullable List<String> setOffBy,
      @Nullable List<Sensitivity.StepCost> steps) {
    /** One with only the counts. */
    public Expectation(String gesture, int cued, int found, double falsePerMinute) {
      this(gesture, cued, found, falsePerMinute, null, null, null, null, null);
    }
  }

  /** A verdict in one word. */
  public enum Rating {
    GOOD,
    WEAK,
    UNUSABLE,
    UNTESTED
  }
}
