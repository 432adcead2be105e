package org.volition.dsp.analysis;

import static java.util.Objects.requireNonNull;
import static org.volition.contracts.BadInputException.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.BadInputException;
import org.volition.contracts.calibration.Checkup;
import org.volition.contracts.codec.Json;
import org.volition.contracts.session.Origin;
import org.volition.contracts.session.Origin.CheckResult;
import org.volition.contracts.session.Profile;
import org.volition.contracts.session.RankedGesture;
import org.volition.contracts.session.Roles;
import org.volition.contracts.signal.Cue;
import org.volition.contracts.signal.Montage;
import org.volition.contracts.signal.SampleBlock;
import org.volition.contracts.signal.Segment;
import org.volition.dsp.detector.Lesson;
import org.volition.dsp.detector.Method;
import tools.jackson.databind.JsonNode;

/**
 * Tries an earlier profile on a short cued signal from today, and adapts it if it still fits. Each
 * detector is tried as it was, and adapted. The adapted one is judged by cross-validation, and is
 * taken unless it does worse.
 */
public final class ProfileCheck {
  /** How many times a check reads its recording. */
  public static final int PASSES = 3;

  /** A detector fits if it finds this share of what its calibration promised. */
  private static final double FITTING_SHARE = 2.0 / 3;

  /** In a longer recording, the check starts this long before a gesture's cue. */
  private static final double QUIET_SECONDS = 5;

  /**
   * What a check found.
   *
   * @param results one for each detector whose gestures were cued
   * @param profile the adapted profile; absent unless every result fits
   * @param verdict what that means, and what to do
   */
  public record Outcome(List<CheckResult> results, @Nullable Profile profile, String verdict) {
    /** The adapted profile, or else a refusal with the verdict. */
    public Profile orRefuse() {
      if (profile == null) {
        throw new BadInputException(verdict);
      }
      return profile;
    }
  }

  private final Profile earlier;

  /** The profile's electrodes, without the spare ones that the source lacks. */
  private final List<String> present;

  private final List<Integer> positions;
  private final double start;

  /** The cues of the check, counted from its {@link #start}. */
  private final List<Cue> cues;

  /**
   * Plans a check. Of a longer recording it takes the first 30 s that have the most kinds of
   * gesture.
   *
   * @throws BadInputException if the source lacks an electrode, or a cue of the profile's gestures
   */
  public ProfileCheck(Montage montage, List<Cue> all, Profile earlier) {
    this.earlier = earlier;
    Set<String> located = Set.copyOf(new Revision(earlier).electrodesIn(montage).values());
    present =
        earlier.electrodes().stream()
            .filter(name -> located.contains(name) || !earlier.canSpare(name))
            .toList();
    positions =
        montage.locate(present, present.stream().map(new Revision(earlier)::labelOf).toList());
    List<Cue> spans = Cues.spans(all, Calibration.MAX_SECONDS);
    List<String> gestures =
        earlier.detectors().stream().flatMap(each -> gesturesOf(each).stream()).toList();
    start = startOf(spans, gestures);
    cues = window(spans, start, gestures);
    require(
        gestures.stream().anyMatch(gesture -> Cues.include(cues, gesture)),
        gestures.isEmpty()
            ? "the profile has no usable gesture to check; calibrate again"
            : "a check needs a cue of one of the profile's gestures: "
                + String.join(", ", gestures));
  }

  /** The positions, in the montage, of the channels that {@link #run} must be given. */
  public List<Integer> positions() {
    return positions;
  }

  /** The second of the recording at which the check begins. */
  public double start() {
    return start;
  }

  /** Refuses a rate at which the profile cannot run. */
  void checkRate(double rate) {
    earlier.detectors().forEach(detector -> Families.methodOf(detector).checkRate(rate));
  }

  /**
   * Makes the check.
   *
   * @param recording gives the signal from its start each time
   */
  public Outcome run(Segment segment, Supplier<Iterator<SampleBlock>> recording) {
    long first = Math.round(start * segment.rate());
    var replay =
        new CalibrationReplay(
            segment,
            present,
            () -> from(first, recording.get()),
            Math.min(
                Checkup.MAX_SECONDS,
                cues.stream().mapToDouble(Cue::end).max().orElseThrow() + QUIET_SECONDS));
    Map<String, List<double[]>> rows = new HashMap<>();
    replay
        .rowsOf(
            earlier.detectors().stream()
                .filter(each -> present.containsAll(each.electrodes()))
                .map(ProfileCheck::planOf)
                .toList())
        .forEach((plan, own) -> rows.put(plan.family().id(), own));
    Function<List<Cue>, List<Profile.Detector>> adapter =
        taught -> earlier.detectors().stream().map(each -> adapt(each, rows, taught)).toList();
    var validation = new CrossValidation(replay, cues);
    Map<String, Tally> before =
        atCalibrated(validation.run(taught -> earlier.detectors(), List.of(0)));
    Map<String, Tally> after = atCalibrated(validation.run(adapter, List.of(0)));
    List<CheckResult> results = new ArrayList<>();
    List<Profile.Detector> detectors = new ArrayList<>();
    for (Profile.Detector detector : earlier.detectors()) {
      Profile.Detector adapted = adapt(detector, rows, cues);
      CheckResult asItWas = resultOf(detector, before, false);
      CheckResult changed = resultOf(detector, after, true);
      boolean adapts = !adapted.equals(detector) && errorsOf(changed) <= errorsOf(asItWas);
      detectors.add(adapts ? adapted : detector);
      if (asItWas.cued() > 0) {
        results.add(adapts ? changed : asItWas);
      }
    }
    return outcomeOf(results, detectors);
  }

  private Outcome outcomeOf(List<CheckResult> results, List<Profile.Detector> detectors) {
    List<CheckResult> unfit = results.stream().filter(result -> !result.fits()).toList();
    if (!unfit.isEmpty()) {
      return new Outcome(
          results,
          null,
          unfit.stream()
              .map(this::complaintOf)
              .collect(
                  Collectors.joining(
                      " ", "the profile no longer fits, so no new one was made. ", "")));
    }
    Origin origin = earlier.originOrNone();
    List<String> unchecked =
        earlier.detectors().stream()
            .filter(detector -> !gesturesOf(detector).isEmpty())
            .map(Profile.Detector::family)
            .filter(family -> results.stream().noneMatch(result -> result.family().equals(family)))
            .toList();
    return new Outcome(
        results,
        new Profile(
            earlier.electrodes(),
            earlier.labels(),
            earlier.baseline(),
            detectors,
            earlier.omissions(),
            earlier.roles(),
            new Origin(origin.purpose(), null, origin.skipped(), results)),
        unchecked.isEmpty()
            ? "The profile still fits."
            : "What was checked still fits. There was no cue for "
                + String.join(", ", unchecked)
                + ".");
  }

  private String complaintOf(CheckResult result) {
    List<String> electrodes = Roles.detectorOf(result.family(), earlier).orElseThrow().electrodes();
    return "Its %s detector found %d of %d, with %d false. %s Then check again, or redo the lesson %s."
        .formatted(
            result.family(),
            result.found(),
            result.cued(),
            result.falseCommands(),
            Families.named(result.family()).remedy(electrodes),
            result.family());
  }

  /**
   * One false gesture in half a minute may be chance, so it is allowed if nothing was missed. A
   * confusion that calibration had shown already is no news, and is not counted.
   */
  private CheckResult resultOf(
      Profile.Detector detector, Map<String, Tally> tallies, boolean adapted) {
    int cued = 0;
    int found = 0;
    int wrong = 0;
    double promised = 0;
    for (RankedGesture known : RankedGesture.of(earlier)) {
      Tally tally = tallies.getOrDefault(known.gesture(), Tally.NONE);
      if (tally.cued() > 0 && gesturesOf(detector).contains(known.gesture())) {
        long foreseen = tally.confusions().stream().filter(known.setOffBy()::contains).count();
        cued += tally.cued();
        found += tally.found();
        wrong += (int) Math.max(0, tally.wrong() - foreseen);
        promised += tally.cued() * (known.cued() == 0 ? 1 : (double) known.found() / known.cued());
      }
    }
    boolean fits =
        found > 0 && found >= FITTING_SHARE * promised && wrong <= (found == cued ? 1 : 0);
    return new CheckResult(detector.family(), cued, found, wrong, fits, adapted);
  }

  /** A false gesture costs more than a missed one. */
  private static int errorsOf(CheckResult result) {
    return result.cued() - result.found() + 2 * result.falseCommands();
  }

  /**
   * A detector stays as it is if it lacks an electrode today, or if none of its gestures is cued.
   */
  private Profile.Detector adapt(
      Profile.Detector detector, Map<String, List<double[]>> rows, List<Cue> taught) {
    if (!rows.containsKey(detector.family())
        || gesturesOf(detector).stream().noneMatch(gesture -> Cues.include(cues, gesture))) {
      return detector;
    }

    var lesson =
        new Lesson(requireNonNull(rows.get(detector.family())), taught, detector.electrodes());
    try {
      return adapt(Families.methodOf(detector), detector, lesson);
    } catch (BadInputException tooLittleSignal) {
      return detector;
    }
  }

  private static <P> Profile.Detector adapt(
      Method<P> method, Profile.Detector detector, Lesson lesson) {
    P parameters = Json.convert(detector.parameters(), method.parameterType());
    JsonNode adapted = Json.MAPPER.valueToTree(method.adapt(parameters, lesson));
    return adapted.equals(Json.MAPPER.valueToTree(parameters))
        ? detector
        : new Profile.Detector(
            detector.family(),
            detector.method(),
            detector.electrodes(),
            adapted,
            detector.verdict(),
            detector.spare());
  }

  /** A detector's gestures that are made on purpose, and that were of use in its calibration. */
  private List<String> gesturesOf(Profile.Detector detector) {
    List<String> deliberate = Families.deliberate(Families.named(detector.family()));
    return RankedGesture.of(earlier).stream()
        .filter(each -> each.grade() != Profile.Rating.UNUSABLE)
        .map(RankedGesture::gesture)
        .filter(deliberate::contains)
        .toList();
  }

  private static Plan planOf(Profile.Detector detector) {
    return new Plan(
        Families.named(detector.family()), Families.methodOf(detector), detector.electrodes());
  }

  private static Map<String, Tally> atCalibrated(Map<Integer, Map<String, Tally>> bySteps) {
    return bySteps.getOrDefault(0, Map.of());
  }

  private static double startOf(List<Cue> spans, List<String> gestures) {
    double best = 0;
    long most = 0;
    boolean brief = spans.stream().allMatch(cue -> cue.end() <= Checkup.MAX_SECONDS);
    for (Cue cue : brief ? List.<Cue>of() : spans) {
      if (most < gestures.size() && gestures.stream().anyMatch(cue::names)) {
        double from = Math.max(0, cue.onset() - QUIET_SECONDS);
        List<Cue> own = window(spans, from, gestures);
        long kinds = gestures.stream().filter(gesture -> Cues.include(own, gesture)).count();
        best = kinds > most ? from : best;
        most = Math.max(most, kinds);
      }
    }
    return best;
  }

  /** The cues of 30 s. A gesture that is cut too short to be found there is not scored. */
  private static List<Cue> window(List<Cue> spans, double from, List<String> gestures) {
    List<Cue> own = new ArrayList<>();
    for (Cue cue : spans) {
      double onset = Math.max(0, cue.onset() - from);
      double seconds = Math.min(Checkup.MAX_SECONDS, cue.end() - from) - onset;
      if (seconds > 0) {
        boolean cut =
            cue.onset() < from
                || (cue.end() - from > Checkup.MAX_SECONDS && seconds < Scoring.DEADLINE_SECONDS);
        boolean spoilt = cut && gestures.stream().anyMatch(cue::names);
        own.add(new Cue(onset, seconds, spoilt ? Cue.UNSCORED : cue.label()));
      }
    }
    return own;
  }

  /** The signal from sample {@code first} on, counted from there. */
  private static Iterator<SampleBlock> from(long first, Iterator<SampleBlock> blocks) {
    return StreamSupport.stream(
            Spliterators.spliteratorUnknownSize(blocks, Spliterator.ORDERED), false)
        .filter(block -> block.endIndex() > first)
        .map(
            block -> {
              int skip = (int) Math.max(0, first - block.firstIndex());
              return new SampleBlock(
                  block.firstIndex() + skip - first,
                  Stream.of(block.channels())
                      .map(channel -> Arrays.copyOfRange(channel, skip, channel.length))
                      .toArray(float[][]::new));
            })
        .iterator();
  }
}
