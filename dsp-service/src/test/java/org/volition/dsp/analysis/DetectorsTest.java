package org.volition.dsp.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.volition.contracts.calibration.Protocol;
import org.volition.contracts.frame.Epoch;
import org.volition.contracts.frame.Frame;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.session.Profile;
import org.volition.contracts.signal.Cue;
import org.volition.dsp.detector.Family;

/**
 * Calibrates every method of every family, and tries it on another signal of the same kind. A new
 * method is tested as soon as its family lists it.
 */
class DetectorsTest {
  private static final int RATE = 250;
  private static final int ROUNDS = 2;

  /** The gesture that ends each held one. */
  private static final Map<String, String> RELEASES =
      Map.of(
          Gesture.EYES_CLOSED,
          Gesture.EYES_OPEN,
          Gesture.JAW_CLENCH,
          Gesture.JAW_RELEASE,
          Gesture.BROW_RAISE,
          Gesture.BROW_RELEASE);

  /** Each blink of a run is reported too, before the run. */
  private static final Map<String, Integer> BLINKS_IN =
      Map.of(Gesture.DOUBLE_BLINK, 2, Gesture.TRIPLE_BLINK, 3);

  private static final Map<Subject, Profile> PROFILES = new HashMap<>();

  /** One method of one family. */
  record Subject(Family family, String method) {
    Profile profile() {
      return PROFILES.computeIfAbsent(this, Subject::calibrate);
    }

    /** Leaves out the detectors of other families that the same cues teach. */
    private Profile calibrate() {
      List<String> lessons =
          family.replaces().isEmpty()
              ? List.of(family.id())
              : family.replaces().stream().sorted().toList();
      Profile all = lessons(RATE, lessons.toArray(String[]::new)).calibrate(method);
      var own = all.detectors().stream().filter(each -> each.method().equals(method)).toList();
      return new Profile(all.electrodes(), all.labels(), all.baseline(), own, null);
    }

    boolean scoresStates() {
      return family.scoresEpochs();
    }

    /** Each of its states in turn, or each of its gestures between rests. */
    CuedSignal trial(int rate) {
      List<Cue> cues = new ArrayList<>();
      for (int round = 0; round < ROUNDS; round++) {
        for (String label : scoresStates() ? family.cues() : family.scored()) {
          if (!scoresStates()) {
            append(cues, Epoch.REST, 8);
          }
          append(cues, label, scoresStates() || RELEASES.containsKey(label) ? 10 : 4);
        }
      }
      append(cues, scoresStates() ? family.cues().get(0) : Epoch.REST, 8);
      return CuedSignal.steady(cues, rate);
    }

    @Override
    public String toString() {
      return family.id() + " by " + method;
    }
  }

  static Stream<Subject> all() {
    return Families.ALL.stream()
        .flatMap(family -> family.methods().stream().map(each -> new Subject(family, each.id())));
  }

  static Stream<Subject> ofGestures() {
    return all().filter(subject -> !subject.scoresStates());
  }

  static Stream<Subject> ofStates() {
    return all().filter(Subject::scoresStates);
  }

  @ParameterizedTest
  @MethodSource("ofGestures")
  void reportsEachGestureOnceAndNothingElseAtAnyRate(Subject subject) {
    for (int rate : ratesFor(subject)) {
      CuedSignal trial = subject.trial(rate);
      List<Frame> frames = trial.analyse(subject.profile(), 1000);

      List<String> expected = new ArrayList<>();
      for (Cue cue : trial.cues) {
        if (subject.family().scored().contains(Gesture.BLINK)) {
          int blinks = BLINKS_IN.getOrDefault(cue.label(), 0);
          expected.addAll(Collections.nCopies(blinks, "blink in the cue at " + cue.onset()));
        }
        if (!cue.names(Epoch.REST)) {
          expected.add(cue.label() + " in the cue at " + cue.onset());
        }
        if (RELEASES.containsKey(cue.label())) {
          expected.add(RELEASES.get(cue.label()) + " in the cue at " + cue.end());
        }
      }
      assertThat(gestures(frames))
          .as("%s at %d Hz", subject, rate)
          .map(gesture -> gesture.type() + " in the cue at " + cueAt(gesture.time(), trial).onset())
          .isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @MethodSource("ofGestures")
  void holdsAGestureFromItsReportToItsReleaseAndAtNoOtherTime(Subject subject) {
    Set<String> lasting = new HashSet<>();
    for (Frame frame : subject.trial(RATE).analyse(subject.profile(), 1000)) {
      for (Gesture gesture : frame.gestures()) {
        lasting.removeIf(held -> RELEASES.get(held).equals(gesture.type()));
        if (RELEASES.containsKey(gesture.type())) {
          lasting.add(gesture.type());
        }
      }
      assertThat(frame.held())
          .as("%s at %s s", subject, frame.time())
          .filteredOn(RELEASES::containsKey)
          .hasSameElementsAs(lasting);
    }
  }

  @ParameterizedTest
  @MethodSource("ofGestures")
  void reportsAndHoldsNothingThroughAMinuteOfRest(Subject subject) {
    List<Frame> frames =
        CuedSignal.steady(List.of(new Cue(0, 60, Epoch.REST)), RATE)
            .analyse(subject.profile(), 1000);

    assertThat(gestures(frames)).as("%s", subject).isEmpty();
    assertThat(frames).flatMap(Frame::held).as("%s", subject).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("ofStates")
  void favoursTheStateOfEachCueAtAnyRate(Subject subject) {
    for (int rate : ratesFor(subject)) {
      CuedSignal trial = subject.trial(rate);
      List<Epoch> epochs = epochs(trial.analyse(subject.profile(), 1000));

      for (Cue cue : trial.cues) {
        var within = epochs.stream().filter(epoch -> epoch.liesWithin(cue.onset(), cue.end()));
        assertThat(Epoch.likeliest(within.toList()))
            .as("%s at %d Hz, in %s", subject, rate, cue)
            .contains(cue.label());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void findsTheSameHoweverTheSamplesAreCutIntoChunks(Subject subject) {
    CuedSignal trial = subject.trial(RATE);
    List<Frame> whole = trial.analyse(subject.profile(), Integer.MAX_VALUE / 2);
    List<Frame> cut = trial.analyse(subject.profile(), 7);

    assertThat(gestures(cut)).as("%s", subject).isEqualTo(gestures(whole));
    assertThat(epochs(cut)).as("%s", subject).isEqualTo(epochs(whole));
  }

  @Test
  void refusesAMethodAtARateTooLowForIt() {
    String reason = "sampled at 200 Hz or more, and this one has 128 Hz";
    Profile jaw = lessons(RATE, "jaw").calibrate("muscle-level");

    assertThatThrownBy(() -> lessons(128, "jaw").calibrate("muscle-level"))
        .hasMessageContaining(reason);
    assertThatThrownBy(() -> lessons(128, "jaw").analyse(jaw, 1000)).hasMessageContaining(reason);
  }

  @Test
  void saysHowMuchSignalACalibrationLacks() {
    var brief = CuedSignal.noisy(List.of(new Cue(0, 6, Gesture.EYES_OPEN)), RATE);

    assertThatThrownBy(brief::calibrate).hasMessageContaining("needs 10 s");
  }

  private static int[] ratesFor(Subject subject) {
    return new int[] {
      Set.of("jaw", "brow").contains(subject.family().id()) ? 200 : 128, RATE, 512, 1024
    };
  }

  private static CuedSignal lessons(int rate, String... lessons) {
    return CuedSignal.noisy(Protocol.cues(List.of(lessons), List.of()), rate);
  }

  private static void append(List<Cue> cues, String label, double seconds) {
    cues.add(new Cue(cues.isEmpty() ? 0 : cues.get(cues.size() - 1).end(), seconds, label));
  }

  private static Cue cueAt(double time, CuedSignal signal) {
    return signal.cues.stream().filter(cue -> cue.contains(time)).findFirst().orElseThrow();
  }

  private static List<Gesture> gestures(List<Frame> frames) {
    return frames.stream().flatMap(frame -> frame.gestures().stream()).toList();
  }

  private static List<Epoch> epochs(List<Frame> frames) {
    return frames.stream().flatMap(frame -> frame.epochs().stream()).toList();
  }
}
