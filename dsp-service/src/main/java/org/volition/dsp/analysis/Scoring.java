package org.volition.dsp.analysis;

import static org.volition.contracts.BadInputException.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.catalog.Catalog;
import org.volition.contracts.catalog.GestureEntry;
import org.volition.contracts.frame.Epoch;
import org.volition.contracts.frame.Frame;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.session.Profile;
import org.volition.contracts.signal.Cue;
import org.volition.dsp.detector.Family;
import org.volition.dsp.detector.Findings;
import org.volition.dsp.detector.Numbers;

/**
 * Gathers the gestures and epochs of some frames, and scores them against cues. A cue is found by
 * the first such gesture within it, and within {@link #DEADLINE_SECONDS} of its start; every other
 * one is false, and in everyday movement none is excused. A mental state's cue is found if its
 * epochs favour that state.
 */
public final class Scoring {
  public static final int DEADLINE_SECONDS = 10;

  /** A brief gesture is recognised only once it is over, which may be after its cue. */
  private static final double SLACK_SECONDS = 0.5;

  /** A cue that ends this near the end of the recording leaves no time to see its release. */
  private static final int RELEASE_ROOM_SECONDS = 5;

  /**
   * How reports and cues pair up.
   *
   * @param uncued the times of the reports that have no cue, whether they are excused or wrong
   */
  private record Matches(
      int found, int wrong, List<Double> delays, List<Double> releases, List<Double> uncued) {}

  private final List<Cue> cues;
  private final double seconds;
  private final Findings findings = Findings.none();

  /** For a recording of {@code seconds}. */
  public Scoring(List<Cue> cues, double seconds) {
    this.cues = Cues.spans(cues, seconds).stream().filter(cue -> cue.onset() < seconds).toList();
    this.seconds = seconds;
    require(!this.cues.isEmpty(), Cues.noneUsable(cues));
  }

  public void accept(Frame frame) {
    frame.gestures().forEach(findings::add);
    frame.epochs().forEach(findings::add);
  }

  /** Scores whatever these detectors were cued for or reported. */
  public List<Score> of(List<Profile.Detector> detectors) {
    return detectors.stream()
        .map(detector -> Families.named(detector.family()))
        .flatMap(family -> family.scored().stream().map(type -> of(family, type)))
        .filter(score -> score.cued() + score.falseDetections() > 0)
        .toList();
  }

  void accept(Findings more) {
    more.gestures().forEach(findings::add);
    more.epochs().forEach(findings::add);
  }

  /** The counts for one gesture or state, of which {@code scoredSeconds} were given to it. */
  Tally tally(Family family, String type, double scoredSeconds) {
    Matches matches = match(family, type);
    List<Cue> strayIn =
        family.scoresEpochs()
            ? List.of()
            : cues.stream()
                .filter(cue -> matches.uncued().stream().anyMatch(time -> isWithin(time, cue)))
                .toList();
    return new Tally(
        cuesOf(type).size(),
        matches.found(),
        matches.wrong(),
        scoredSeconds,
        matches.delays(),
        (int) matches.uncued().stream().filter(this::isEveryday).count(),
        Catalog.current().gestures().values().stream()
            .filter(other -> !other.name().equals(type) && !type.equals(other.alsoCountsAs()))
            .map(GestureEntry::name)
            .flatMap(other -> strayIn.stream().filter(cue -> cue.names(other)).map(cue -> other))
            .toList());
  }

  Score of(Family family, String type) {
    Matches matches = match(family, type);
    int cued = cuesOf(type).size();
    int found = matches.found();
    int wrong = matches.wrong();
    return new Score(
        type,
        cued,
        found,
        wrong,
        finite((double) found / cued),
        finite((double) found / (found + wrong)),
        wrong / (seconds / 60),
        finite(Numbers.median(matches.delays(), delay -> delay)),
        finite(Numbers.median(matches.releases(), delay -> delay)));
  }

  private Matches match(Family family, String type) {
    return family.scoresEpochs() ? ofState(family, type) : ofGesture(family, type);
  }

  private Matches ofState(Family family, String state) {
    int found = 0;
    int wrong = 0;
    for (Cue cue : cues) {
      List<Epoch> epochs =
          findings.epochs().stream()
              .filter(
                  epoch ->
                      epoch.family().equals(family.id())
                          && epoch.liesWithin(cue.onset(), cue.end()))
              .toList();
      if (family.cues().stream().anyMatch(cue::names)
          && Epoch.likeliest(epochs).equals(Optional.of(state))) {
        found += cue.names(state) ? 1 : 0;
        wrong += cue.names(state) ? 0 : 1;
      }
    }
    return new Matches(found, wrong, List.of(), List.of(), List.of());
  }

  private Matches ofGesture(Family family, String type) {
    String release =
        family.gestures().stream()
            .filter(gesture -> gesture.name().equals(type))
            .findFirst()
            .map(GestureEntry::release)
            .orElse(null);
    List<Cue> open = new ArrayList<>(cuesOf(type));
    List<Double> delays = new ArrayList<>();
    List<Double> releases = new ArrayList<>();
    List<Double> uncued = new ArrayList<>();
    int wrong = 0;
    for (double time : timesOf(type).toArray()) {
      Cue cue =
          open.stream()
              .filter(
                  each ->
                      time >= each.onset()
                          && time
                              <= each.onset()
                                  + Math.min(each.duration() + SLACK_SECONDS, DEADLINE_SECONDS))
              .findFirst()
              .orElse(null);
      if (cue == null) {
        wrong += isExcused(family, type, time) ? 0 : 1;
        uncued.add(time);
        continue;
      }
      open.remove(cue);
      delays.add(time - cue.onset());

      if (release != null && cue.end() < seconds - RELEASE_ROOM_SECONDS) {
        releases.add(
            timesOf(release)
                    .filter(later -> later > time)
                    .findFirst()
                    .orElse(Double.POSITIVE_INFINITY)
                - cue.end());
      }
    }
    return new Matches(delays.size(), wrong, delays, releases, uncued);
  }

  private boolean isExcused(Family family, String type, double time) {
    return !isEveryday(time)
        && cues.stream()
            .filter(cue -> time >= cue.onset() && time <= cue.end() + SLACK_SECONDS)
            .anyMatch(cue -> cue.names(Cue.UNSCORED) || family.excuses(type, cue));
  }

  private boolean isEveryday(double time) {
    return cues.stream().anyMatch(cue -> isWithin(time, cue) && cue.names(Cue.EVERYDAY));
  }

  private static boolean isWithin(double time, Cue cue) {
    return time >= cue.onset() && time < cue.end();
  }

  private List<Cue> cuesOf(String type) {
    return cues.stream().filter(cue -> cue.names(type)).toList();
  }

  private DoubleStream timesOf(String type) {
    return findings.gestures().stream()
        .filter(gesture -> gesture.type().equals(type))
        .mapToDouble(Gesture::time);
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
