package org.volition.dsp.analysis;

import static java.util.Objects.requireNonNull;
import static org.volition.contracts.BadInputException.require;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.volition.contracts.BadInputException;
import org.volition.contracts.codec.Json;
import org.volition.contracts.session.Profile;
import org.volition.contracts.signal.Cue;
import org.volition.contracts.signal.Montage;
import org.volition.contracts.signal.SampleBlock;
import org.volition.contracts.signal.Segment;
import org.volition.dsp.detector.ChoosingMethod;
import org.volition.dsp.detector.Family;
import org.volition.dsp.detector.Method;

/**
 * Learns a profile from a cued recording: a detector for every family that has cues in it. A
 * detector that cannot be learned is left out, and the profile gives the reason. The whole
 * calibration fails if its method was asked for by name, or if no detector is left.
 */
public final class Calibration {
  public static final int MAX_SECONDS = 3600;

  /** How many times a calibration reads its recording. */
  public static final int PASSES = 1 + CrossValidation.FOLDS;

  private final List<Cue> cues;
  private final List<String> methodIds;
  private final List<Plan> plans = new ArrayList<>();
  private final List<String> omissions = new ArrayList<>();

  /**
   * An electrode that was mapped by hand stays in the profile, so that the same mapping works in
   * use.
   */
  private final List<String> mapped;

  /** The name of the electrode on each channel in use, by the channel's position. */
  private final Map<Integer, String> electrodes = new LinkedHashMap<>();

  /**
   * Chooses the methods and the electrodes.
   *
   * @param methodIds the methods to use in place of their families' defaults
   * @throws BadInputException if nothing can be learned from such a recording
   */
  public Calibration(Montage montage, List<Cue> cues, List<String> methodIds) {
    this.methodIds = methodIds;
    this.cues = Cues.spans(cues, MAX_SECONDS);
    List<Family> taught = Families.taughtBy(this.cues, methodIds);
    require(!taught.isEmpty(), Cues.noneUsable(cues));
    for (Family family : taught) {
      attempt(family, () -> plans.add(plan(family, montage)));
    }
    require(!plans.isEmpty(), String.join("; ", omissions));
    montage.checkMapped(List.copyOf(electrodes.values()));
    mapped = electrodes.values().stream().filter(montage::isMapped).toList();
  }

  /**
   * Refuses the calibration if any of its detectors cannot be learned from this source, so that the
   * person does not go through the cues in vain.
   */
  void checkAll(double rate) {
    require(omissions.isEmpty(), String.join("; ", omissions));
    plans.forEach(plan -> plan.method().checkRate(rate));
  }

  /** The positions, in the montage, of the channels that {@link #learn} must be given. */
  public List<Integer> positions() {
    return List.copyOf(electrodes.keySet());
  }

  /**
   * Learns from the recording's signal.
   *
   * @param recording gives the signal from its start each time
   */
  public Profile learn(Segment segment, Supplier<Iterator<SampleBlock>> recording) {
    double end = cues.stream().mapToDouble(Cue::end).max().orElse(0) + 1;
    CalibrationReplay replay =
        new CalibrationReplay(
            segment,
            List.copyOf(electrodes.values()),
            recording,
            Math.max(1, Math.min(end, MAX_SECONDS)));
    Map<Plan, Profile.Detector> learned = new LinkedHashMap<>();
    Map<Plan, List<double[]>> rows = replay.rowsOf(plans);
    for (Plan plan : plans) {
      attempt(
          plan.family(),
          () -> {
            plan.method().checkRate(segment.rate());
            learned.put(plan, plan.learn(requireNonNull(rows.get(plan)), cues));
          });
    }
    require(!learned.isEmpty(), String.join("; ", omissions));
    List<String> used =
        Stream.concat(
                learned.values().stream().flatMap(detector -> detector.electrodes().stream()),
                learned.keySet().stream()
                    .flatMap(plan -> plan.electrodes().stream())
                    .filter(mapped::contains))
            .distinct()
            .toList();
    return new Profile(
        used,
        used.stream().map(replay::labelOf).toList(),
        Json.MAPPER.valueToTree(replay.baseline(used.get(0), cues)),
        new CrossValidation(replay, cues, rows).judge(learned),
        omissions.isEmpty() ? null : List.copyOf(omissions));
  }

  private void attempt(Family family, Runnable work) {
    try {
      work.run();
    } catch (BadInputException e) {
      BadInputException refusal = e.in(family.id());
      if (methodIds.stream().anyMatch(id -> family.method(id).isPresent())) {
        throw refusal;
      }
      omissions.add(refusal.getMessage());
    }
  }

  private Plan plan(Family family, Montage montage) {
    List<Method<?>> chosen =
        family.methods().stream().filter(method -> methodIds.contains(method.id())).toList();
    require(chosen.size() <= 1, "choose one method");
    Method<?> method = (chosen.isEmpty() ? family.methods() : chosen).get(0);
    List<String> found =
        method instanceof ChoosingMethod<?> choosing
            ? montage.available(choosing.sites())
            : family.electrodes(montage);
    if (found.isEmpty() && montage.labels().size() != 1) {
      throw montage.missing(family.sites().get(0).get(0));
    }
    List<String> names = new ArrayList<>();
    for (String site : found.isEmpty() ? List.of(montage.loneName()) : found) {
      if (method instanceof ChoosingMethod || names.size() < method.maxElectrodes()) {
        names.add(electrodes.computeIfAbsent(montage.find(site).orElse(0), position -> site));
      }
    }
    return new Plan(family, method, names);
  }
}
