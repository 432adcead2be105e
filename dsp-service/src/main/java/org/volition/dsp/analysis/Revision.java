package org.volition.dsp.analysis;

import static org.volition.contracts.BadInputException.require;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.volition.contracts.calibration.Skipped;
import org.volition.contracts.session.Origin;
import org.volition.contracts.session.Profile;
import org.volition.contracts.session.Roles;
import org.volition.contracts.signal.Cue;
import org.volition.contracts.signal.Montage;
import org.volition.dsp.detector.Family;

/** The rules by which newly learned detectors join those of an earlier profile. */
record Revision(Profile base) {
  /** The names that the earlier profile has for a source's channels, by their positions. */
  Map<Integer, String> electrodesIn(Montage montage) {
    Map<Integer, String> names = new LinkedHashMap<>();
    for (String electrode : base.electrodes()) {
      Stream.of(electrode, labelOf(electrode))
          .flatMap(name -> montage.find(name).stream().boxed())
          .findFirst()
          .ifPresent(position -> names.putIfAbsent(position, electrode));
    }
    return names;
  }

  /** The gestures that a family's earlier detector was taught, and that these cues lack. */
  List<String> forgotten(Family family, List<Cue> cues) {
    return base.detectors().stream()
        .filter(detector -> detector.family().equals(family.id()))
        .flatMap(detector -> detector.verdict().expected().stream())
        .map(Profile.Expectation::gesture)
        .filter(gesture -> !Cues.include(cues, gesture))
        .toList();
  }

  /**
   * The earlier detectors that stay beside those of some families.
   *
   * @throws BadInputException if one that stands in for several families would be replaced in part
   */
  List<Profile.Detector> kept(List<Family> learned) {
    List<String> ids = learned.stream().map(Family::id).toList();
    List<Profile.Detector> kept = new ArrayList<>();
    for (Profile.Detector detector : base.detectors()) {
      String family = detector.family();
      Set<String> parts = Families.named(family).replaces();
      boolean split = parts.stream().anyMatch(ids::contains);
      require(
          !split || ids.containsAll(parts),
          "the profile's %s detector stands in for %s; redo those lessons together"
              .formatted(family, String.join(" and ", new TreeSet<>(parts))));
      if (!split
          && !ids.contains(family)
          && learned.stream().noneMatch(other -> other.replaces().contains(family))) {
        kept.add(detector);
      }
    }
    return kept;
  }

  /**
   * Rates a detector weak if it never saw a gesture of the profile that it must tell from its own.
   */
  Profile.Detector doubt(Profile.Detector detector, List<Cue> cues) {
    List<String> unseen =
        Families.named(detector.family()).taughtWith().stream()
            .filter(
                other ->
                    Roles.detectorOf(other, base)
                        .filter(own -> own.verdict().rating() != Profile.Rating.UNUSABLE)
                        .isPresent())
            .flatMap(other -> Families.deliberate(Families.named(other)).stream())
            .filter(gesture -> !Cues.include(cues, gesture))
            .sorted()
            .toList();
    Profile.Verdict verdict = detector.verdict();
    if (unseen.isEmpty() || verdict.rating() == Profile.Rating.UNUSABLE) {
      return detector;
    }
    String advice =
        (verdict.rating() == Profile.Rating.GOOD ? "" : verdict.advice() + " ")
            + "It was taught without "
            + String.join(" or ", unseen)
            + ", so it may take that for its own gesture. Teach both in one calibration.";
    return detector.with(Profile.Verdict.of(Profile.Rating.WEAK, verdict.separation(), advice));
  }

  /**
   * The new profile.
   *
   * @param fresh what the new lessons taught
   */
  Profile join(Profile fresh, List<Profile.Detector> kept) {
    List<Profile.Detector> detectors =
        Stream.concat(kept.stream(), fresh.detectors().stream()).toList();
    Set<String> used = new LinkedHashSet<>(fresh.electrodes());
    kept.forEach(detector -> used.addAll(detector.electrodes()));
    // The baseline is the first electrode's, and the earlier one came from a full calibration.
    boolean keepsBaseline = !kept.isEmpty() && used.contains(base.electrodes().get(0));
    List<String> electrodes =
        Stream.concat(base.electrodes().stream().limit(keepsBaseline ? 1 : 0), used.stream())
            .distinct()
            .toList();
    return new Profile(
        electrodes,
        electrodes.stream()
            .map(
                name ->
                    fresh.electrodes().contains(name)
                        ? new Revision(fresh).labelOf(name)
                        : labelOf(name))
            .toList(),
        keepsBaseline ? base.baseline() : fresh.baseline(),
        detectors,
        fresh.omissions(),
        base.roles(),
        new Origin(base.originOrNone().purpose(), null, stillSkipped(fresh, detectors), null));
  }

  private List<Skipped> stillSkipped(Profile fresh, List<Profile.Detector> detectors) {
    Map<String, Skipped> skipped = new LinkedHashMap<>();
    Stream.of(base, fresh)
        .flatMap(profile -> profile.originOrNone().skipped().stream())
        .forEach(each -> skipped.put(each.gesture(), each));
    detectors.stream()
        .flatMap(detector -> detector.verdict().expected().stream())
        .forEach(expected -> skipped.remove(expected.gesture()));
    return List.copyOf(skipped.values());
  }

  String labelOf(String electrode) {
    return base.labels().get(base.electrodes().indexOf(electrode));
  }
}
