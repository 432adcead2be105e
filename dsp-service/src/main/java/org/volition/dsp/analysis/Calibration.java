package org.volition.dsp.analysis;

import static java.util.Objects.requireNonNull;
import static org.volition.contracts.BadInputException.require;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.BadInputException;
import org.volition.contracts.calibration.Skipped;
import org.volition.contracts.codec.Json;
import org.volition.contracts.session.Origin;
import org.volition.contracts.session.Profile;
import org.volition.contracts.session.Sensitivity;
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
  public static final int PASSES = 2;

  private final List<Cue> cues;
  private final List<String> methodIds;
  private final List<Plan> plans = new ArrayList<>();
  private final List<String> omissions = new ArrayList<>();
  private final List<Skipped> skipped = new ArrayList<>();
  private final @Nullable Revision revision;

  /** The earlier profile's names for the source's channels, by their positions. */
  private final Map<Integer, String> earlierNames;

  /** Why families that had cues keep their earlier detectors. */
  private final List<String> unchanged = new ArrayList<>();

  /** The electrodes that kept detectors read, and that the source lacks. */
  private final Set<String> absent = new LinkedHashSet<>();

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
    this(montage, cues, methodIds, null, null);
  }

  /**
   * Chooses the methods and the electrodes, for some lessons or to add to a profile.
   *
   * @param lessons the only families to learn, besides those of {@code methodIds}; absent for all
   *     that have cues
   * @param base the profile whose other detectors and roles the new one keeps
   */
  public Calibration(
      Montage montage,
      List<Cue> cues,
      List<String> methodIds,
      @Nullable List<String> lessons,
      @Nullable Profile base) {
    this.methodIds = methodIds;
    revision = base == null ? null : new Revision(base);
    earlierNames = revision == null ? Map.of() : revision.electrodesIn(montage);
    this.cues = Cues.spans(cues, MAX_SECONDS);
    List<Family> taught = Families.taughtBy(this.cues, methodIds);
    require(!taught.isEmpty(), Cues.noneUsable(cues));
    for (Family family : taught) {
      if (isAskedFor(family)
          || (lessons == null ? losesNothing(family) : lessons.contains(family.id()))) {
        attempt(family, () -> plans.add(plan(family, montage)));
      }
    }
    require(
        !plans.isEmpty(),
        reasons().isEmpty()
            ? "the cues teach only "
                + taught.stream().map(Family::id).collect(Collectors.joining(", "))
            : String.join("; ", reasons()));
    listenWithKept();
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

  /**
   * The electrodes that the kept detectors read, and that this source lacks. The new profile needs
   * them as well as its own.
   */
  public List<String> absentElectrodes() {
    return List.copyOf(absent);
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
    List<Profile.Detector> kept = kept(learned.keySet());
    VerdictRules rules =
        crossValidate(
            replay,
            rows,
            learned.keySet(),
            kept.stream().filter(detector -> canRun(detector, segment.rate())).toList());
    List<Profile.Detector> judged = new ArrayList<>();
    learned.forEach(
        (plan, detector) ->
            judged.add(
                rules.judge(
                    revision == null ? detector : revision.doubt(detector, cues),
                    requireNonNull(rows.get(plan)))));
    var fresh =
        new Profile(
            used,
            used.stream().map(replay::labelOf).toList(),
            Json.MAPPER.valueToTree(replay.baseline(used.get(0), cues)),
            judged,
            reasons().isEmpty() ? null : reasons(),
            null,
            skipped.isEmpty() ? null : new Origin(null, null, List.copyOf(skipped), null));
    return revision == null
        ? fresh
        : revision.join(fresh, kept.stream().map(rules::update).toList());
  }

  private void attempt(Family family, Runnable work) {
    try {
      work.run();
    } catch (BadInputException e) {
      BadInputException refusal = e.in(family.id());
      if (isAskedFor(family)) {
        throw refusal;
      }
      omissions.add(refusal.getMessage());
      Families.deliberate(family).stream()
          .filter(gesture -> Cues.include(cues, gesture))
          .forEach(
              gesture ->
                  skipped.add(new Skipped(gesture, "it could not be learned: " + e.getMessage())));
    }
  }

  private boolean isAskedFor(Family family) {
    return methodIds.stream().anyMatch(id -> family.method(id).isPresent());
  }

  /** A lesson may borrow a few of another family's cues, which must not replace its detector. */
  private boolean losesNothing(Family family) {
    List<String> forgotten = revision == null ? List.of() : revision.forgotten(family, cues);
    if (!forgotten.isEmpty()) {
      unchanged.add(
          "%s: the earlier detector is kept, as there is no cue of %s; name the lesson to replace it anyway"
              .formatted(family.id(), String.join(", ", forgotten)));
    }
    return forgotten.isEmpty();
  }

  private List<String> reasons() {
    return Stream.concat(omissions.stream(), unchanged.stream()).toList();
  }

  /** Reads the kept detectors' electrodes too, to see which of the new gestures set them off. */
  private void listenWithKept() {
    for (Profile.Detector detector : kept(plans)) {
      detector.electrodes().stream()
          .filter(name -> !earlierNames.containsValue(name))
          .filter(name -> detector.spare() == null || !detector.spare().contains(name))
          .forEach(absent::add);
      earlierNames.forEach(
          (position, name) -> {
            if (detector.electrodes().contains(name)) {
              electrodes.put(position, name);
            }
          });
    }
  }

  private List<Profile.Detector> kept(Collection<Plan> learned) {
    return revision == null
        ? List.of()
        : revision.kept(learned.stream().map(Plan::family).toList());
  }

  private boolean canRun(Profile.Detector detector, double rate) {
    try {
      Families.methodOf(detector).checkRate(rate);
      return electrodes.values().containsAll(detector.electrodes());
    } catch (BadInputException tooSlow) {
      return false;
    }
  }

  private VerdictRules crossValidate(
      CalibrationReplay replay,
      Map<Plan, List<double[]>> rows,
      Set<Plan> learned,
      List<Profile.Detector> kept) {
    boolean stepped = learned.stream().anyMatch(plan -> plan.method().hasSensitivity());
    return new VerdictRules(
        new CrossValidation(replay, cues)
            .run(
                taught ->
                    Stream.concat(
                            kept.stream(),
                            learned.stream()
                                .flatMap(
                                    plan ->
                                        relearn(plan, requireNonNull(rows.get(plan)), taught)
                                            .stream()))
                        .toList(),
                stepped ? Sensitivity.STEPS : List.of(0)),
        cues);
  }

  private static Optional<Profile.Detector> relearn(
      Plan plan, List<double[]> rows, List<Cue> cues) {
    try {
      return Optional.of(plan.learn(rows, cues));
    } catch (BadInputException tooLittleLeft) {
      return Optional.empty();
    }
  }

  private Plan plan(Family family, Montage montage) {
    List<Method<?>> chosen =
        family.methods().stream().filter(method -> methodIds.contains(method.id())).toList();
    require(chosen.size() <= 1, "choose one method");
    Method<?> method = (chosen.isEmpty() ? family.methods() : chosen).get(0);
    // This also refuses a usual electrode that is mapped wrongly, or that several channels could
    // be.
    List<String> found = family.electrodes(montage);
    if (method instanceof ChoosingMethod<?> choosing) {
      found = montage.candidates(choosing.sites());
    }
    if (found.isEmpty() && montage.labels().size() != 1) {
      throw montage.missing(family.sites().get(0).get(0));
    }
    List<String> names = new ArrayList<>();
    for (String site : found.isEmpty() ? List.of(montage.loneName()) : found) {
      if (method instanceof ChoosingMethod || names.size() < method.maxElectrodes()) {
        names.add(
            electrodes.computeIfAbsent(
                montage.find(site).orElse(0),
                position -> earlierNames.getOrDefault(position, site)));
      }
    }
    return new Plan(family, method, names);
  }
}
