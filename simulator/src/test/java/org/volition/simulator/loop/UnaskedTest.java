package org.volition.simulator.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.session.WheelchairSettings;
import org.volition.contracts.signal.Cue;
import org.volition.contracts.source.Source;
import org.volition.dsp.detector.Numbers;
import org.volition.simulator.person.RecordedFace;
import org.volition.simulator.person.RecordedLids;
import org.volition.simulator.person.Script;
import org.volition.simulator.person.SyntheticSource;

/** A resting user into whose signal recordings are mixed. Another synthetic person made those. */
class UnaskedTest {
  private static final String DONOR = "person=7,montage=cyton,artefacts=0,";
  private static final Volunteer USER =
      Volunteer.of("person=2", List.of("jaw"), List.of(), lids(1), face("lessons=jaw"));

  @Test
  void leavesTheChairStillThroughBlinkingAndEverydayMovement() {
    Rig rig = chair(face("take=2,lessons=jaw"));

    assertThat(Trials.resting(rig, new Fidget(), 300)).containsEntry("movingSeconds", 0.0);
  }

  @Test
  void countsTheMovementIfTheRecordedTrialsAreClenches() {
    Source clenching = source("take=2,seconds=70,do=jaw-clench");
    List<Cue> mislabelled =
        clenching.cues().stream()
            .filter(cue -> cue.names(Gesture.JAW_CLENCH))
            .map(cue -> new Cue(cue.onset(), Math.min(3, cue.duration()), Cue.EVERYDAY))
            .toList();
    Rig rig = chair(new RecordedFace(clenching, mislabelled));

    Trials.resting(rig, new Fidget(), 60);

    assertThat(rig.movingSeconds()).isGreaterThan(5);
    assertThat(rig.gestures()).containsKey(Gesture.JAW_CLENCH);
  }

  @Test
  void turnsRecordedBlinksUprightAndScalesThemToOne() {
    RecordedLids downwards = lids(2);

    double[] values =
        IntStream.range(0, 6000).mapToDouble(i -> downwards.applyAsDouble(i / 100.0)).toArray();

    assertThat(Numbers.percentile(values, 99)).isBetween(0.5, 1.5);
    assertThat(Numbers.percentile(values, 1)).isGreaterThan(-0.5);
  }

  @Test
  void refusesARecordingWithoutEverydayMovement() {
    assertThatThrownBy(() -> face("seconds=20")).hasMessageContaining("no cue 'everyday'");
  }

  private static Rig chair(RecordedFace face) {
    return new Rig(
        USER.sitting(2, RecordedLids.inTurn(List.of(lids(2), lids(3))), face),
        USER.profile(),
        WheelchairSettings.of(null, null, null, null, null),
        null);
  }

  private static RecordedLids lids(int take) {
    return new RecordedLids(source("seconds=60,closed=0,take=" + take));
  }

  private static RecordedFace face(String script) {
    Source source = source(script);
    return new RecordedFace(source, source.cues());
  }

  private static Source source(String script) {
    return new SyntheticSource(Script.parse(DONOR + script));
  }
}
