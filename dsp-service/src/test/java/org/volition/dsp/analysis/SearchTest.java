package org.volition.dsp.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.volition.contracts.calibration.Protocol;
import org.volition.contracts.calibration.Search;
import org.volition.contracts.calibration.Skipped;
import org.volition.contracts.catalog.Catalog;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.session.CalibrationSettings;
import org.volition.contracts.session.Profile;
import org.volition.contracts.session.RankedGesture;
import org.volition.contracts.session.Readiness;
import org.volition.contracts.session.Roles;
import org.volition.contracts.signal.Channel;
import org.volition.contracts.signal.Cue;
import org.volition.contracts.signal.Montage;

/** "Find the best gesture", with every family that dsp-service has. */
class SearchTest {
  @ParameterizedTest
  @CsvSource({
    "Fp1, 512, false",
    "TP9 AF7 AF8 TP10, 256, true",
    "AF3 F7 F3 FC5 T7 P7 O1 O2 P8 T8 FC6 F4 F8 AF4, 128, true",
    "Fp1 Fp2 O1 O2 F8 T7 HEOG VEOG, 250, true"
  })
  void cuesWhatAHeadsetShowsThreeTimesOrMoreWithinFourMinutes(
      String electrodes, int rate, boolean glances) {
    Search search = on(electrodes, rate);
    List<Cue> cues = search.cues();
    List<String> skipped = search.skipped().stream().map(Skipped::gesture).toList();

    assertThat(cues.get(cues.size() - 1).end()).isLessThanOrEqualTo(240);
    assertThat(cues).filteredOn(cue -> cue.names(Cue.EVERYDAY)).hasSize(1);
    assertThat(skipped.contains(Gesture.LOOK_LEFT)).isNotEqualTo(glances);
    assertThat(search.skipped()).noneMatch(each -> each.reason().contains("no time"));
    for (String gesture : Catalog.current().gestures().keySet()) {
      long count = cues.stream().filter(cue -> cue.names(gesture)).count();
      assertThat(skipped.contains(gesture) ? count == 0 : count >= 3).as(gesture).isTrue();
    }
  }

  @Test
  void leavesOutWhatThePersonCannotDoAndSaysSo() {
    Search search = Search.anywhere(List.of("gaze", Gesture.TRIPLE_BLINK));

    assertThat(search.cues())
        .map(Cue::label)
        .contains(Gesture.DOUBLE_BLINK)
        .doesNotContain(Gesture.TRIPLE_BLINK, Gesture.LOOK_UP);
    assertThat(search.skipped())
        .hasSize(5)
        .allMatch(each -> each.reason().equals("it was left out on request"));
  }

  @Test
  void triesEveryFamilyOnALoneChannelWithNoKnownName() {
    assertThat(on("Channel", 250).lessons()).containsAll(Search.anywhere(List.of()).lessons());
  }

  @Test
  void refusesAnUnknownGestureAndAHeadsetThatShowsNone() {
    assertThatThrownBy(() -> Search.anywhere(List.of("wink")))
        .hasMessageContaining("no gesture or family 'wink'");
    assertThatThrownBy(() -> on("ECG Pulse", 250))
        .hasMessageContaining("no gesture is left to try");
  }

  @Test
  void ranksWhatThePersonDidAndReportsWhatTheyCouldNotDo() {
    Set<String> cannot = Set.of(Gesture.JAW_CLENCH, Gesture.TRIPLE_BLINK);

    Profile profile =
        new Sitting(cannot, 1).calibrate("'for':'best-gesture','without':['look-down']", null);

    List<String> usable =
        RankedGesture.of(profile).stream()
            .filter(ranked -> ranked.grade() != Profile.Rating.UNUSABLE)
            .map(RankedGesture::gesture)
            .toList();
    assertThat(usable)
        .contains(Gesture.EYES_CLOSED, Gesture.DOUBLE_BLINK, Gesture.LOOK_LEFT)
        .doesNotContainAnyElementsOf(cannot);
    assertThat(
            Stream.concat(
                RankedGesture.of(profile).stream().map(RankedGesture::gesture),
                profile.originOrNone().skipped().stream().map(Skipped::gesture)))
        .containsExactlyInAnyOrderElementsOf(Catalog.current().gestures().keySet());
    assertThat(Readiness.proposedFor(profile))
        .filteredOn(proposal -> proposal.application().equals("wheelchair"))
        .singleElement()
        .satisfies(
            chair ->
                assertThat(chair.gestures().get("drive"))
                    .isNotIn(Gesture.EYES_CLOSED, Gesture.JAW_CLENCH));
  }

  @Test
  void countsEveryGestureInEverydayMovementAsFalse() {
    List<Cue> cued = Protocol.cues(List.of("gaze"), List.of());
    double end = cued.get(cued.size() - 1).end();
    List<Cue> done = new ArrayList<>(cued);
    done.addAll(
        List.of(
            new Cue(end + 2, 3, Gesture.LOOK_LEFT),
            new Cue(end + 5, 3, Gesture.BLINK),
            new Cue(end + 8, 4, Cue.UNSCORED)));
    CuedSignal signal = CuedSignal.noisy(done, Sitting.RATE);
    var take =
        new Take(
            new CalibrationSettings(
                Stream.concat(cued.stream(), Stream.of(new Cue(end, 12, Cue.EVERYDAY))).toList(),
                List.of()),
            signal.segment());
    signal.samples().split(Sitting.RATE).forEach(take::add);

    Profile profile = take.learn();

    assertThat(RankedGesture.of(profile))
        .filteredOn(ranked -> ranked.inEveryday() > 0)
        .extracting(RankedGesture::gesture, RankedGesture::grade)
        .containsExactly(
            tuple(Gesture.LOOK_LEFT, Profile.Rating.WEAK),
            tuple(Gesture.BLINK, Profile.Rating.WEAK));
    assertThat(Roles.detectorOf("gaze", profile).orElseThrow().verdict().advice())
        .startsWith("Everyday movement was taken for look-left,");
  }

  @Test
  void givesAdviceAboutTheElectrodesThatAreInUse() {
    assertThat(Families.named("blink").remedy(List.of("VEOG")))
        .contains("around the eyes (VEOG)")
        .doesNotContain("forehead");
    assertThat(Families.named("gaze").remedy(List.of("AF7", "AF8")))
        .contains("on the forehead (AF7, AF8)");
  }

  @Test
  void saysWhenAGestureWasMissedBecauseItsSignalWasBad() {
    List<Cue> cues = Protocol.cues(List.of("blink"), List.of());
    CuedSignal signal = CuedSignal.noisy(cues, Sitting.RATE);
    for (Cue cue : cues.stream().filter(each -> each.names(Gesture.TRIPLE_BLINK)).toList()) {
      signal.samples().channels()[0][(int) ((cue.onset() + 0.5) * Sitting.RATE)] = Float.NaN;
    }

    assertThat(signal.calibrate().detectors().get(0).verdict().advice())
        .contains("Redo triple-blink", "The signal was bad in 6 of those 6 cues");
  }

  private static Search on(String electrodes, int rate) {
    List<Channel> channels =
        Stream.of(electrodes.split(" "))
            .map(label -> new Channel(label, Channel.MICROVOLTS, rate, -1000, 1000))
            .toList();
    return Search.on(new Montage(channels, Map.of()), rate, List.of());
  }
}
