package org.volition.simulator.person;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.volition.contracts.BadInputException;
import org.volition.contracts.signal.Channel;
import org.volition.contracts.signal.Cue;
import org.volition.dsp.detector.Numbers;
import org.volition.dsp.filter.Filter;

/** The signal itself, with no detector. A cue of {@code do} comes after 4 s of rest. */
class MontagesTest {
  @ParameterizedTest
  @CsvSource({
    "lab, Fp1 O1 O2 Fz F8 HEOG VEOG, 250",
    "muse, TP9 AF7 AF8 TP10, 256",
    "MindWave, Fp1, 512",
    "cyton, Fp1 Fp2 O1 O2, 250"
  })
  void hasTheElectrodesAndRateOfItsHeadset(String montage, String labels, double rate) {
    List<Channel> channels = new SyntheticSource(Script.parse("montage=" + montage)).channels();

    assertThat(channels).extracting(Channel::label).containsExactly(labels.split(" "));
    assertThat(channels).extracting(Channel::rate).containsOnly(rate);
  }

  @Test
  void holdsTheLidsStepOnAForeheadWithoutAnyAlpha() {
    String script = "montage=cyton,alpha=0,artefacts=0,seconds=100,open=5,closed=5";

    assertThat(step(Recording.of(script))).isBetween(-800.0, -250.0);
    assertThat(step(Recording.of(script + ",step=0"))).isBetween(-80.0, 80.0);
    assertThat(step(Recording.of(script + ",cannot=eyes-closed"))).isBetween(-80.0, 80.0);
  }

  @Test
  void showsALongBlinkOnAMuseAsTwoOppositePulsesBehindTheEars() {
    var muse = Recording.of("montage=muse,artefacts=0,seconds=70,do=long-blink");

    assertThat(typical(n -> span(muse, 0, 7 * n + 4.2, 7 * n + 4.8).getMin())).isLessThan(-100);
    assertThat(typical(n -> span(muse, 0, 7 * n + 4.2, 7 * n + 4.8).getMax())).isLessThan(70);
    assertThat(typical(n -> span(muse, 0, 7 * n + 4.8, 7 * n + 6).getMax())).isGreaterThan(100);
    assertThat(typical(n -> span(muse, 1, 7 * n + 4.2, 7 * n + 4.8).getMax()))
        .isBetween(25.0, 99.0);
  }

  @Test
  void oftenGivesABrowMoreMuscleThanAClenchAndTalkingLess() {
    int strongerBrows = 0;
    for (int person = 1; person <= 10; person++) {
      String who = "montage=mindwave,seconds=70,person=" + person + ",do=";
      double clench = muscle(Recording.of(who + "jaw-clench"));
      strongerBrows += muscle(Recording.of(who + "brow-raise")) > clench ? 1 : 0;

      assertThat(muscle(Recording.of(who + "everyday@3")))
          .isBetween(muscle(Recording.of(who + "jaw-clench,cannot=jaw-clench")), clench);
    }
    assertThat(strongerBrows).isBetween(4, 9);
  }

  @Test
  void failsOnlyTheElectrodeThatIsNamedAndOnlyThen() {
    String script = "montage=muse,seconds=30,closed=0";
    var sound = Recording.of(script);
    var faulty = Recording.of(script + ",railed=tp9@10-20,loose=TP10@15");

    assertThat(span(faulty, 0, 10, 20).getMin()).isEqualTo(1000);
    assertThat(span(faulty, 0, 20, 30).getMax()).isEqualTo(span(sound, 0, 20, 30).getMax());
    assertThat(span(faulty, 3, 0, 15).getMin()).isEqualTo(span(sound, 3, 0, 15).getMin());
    assertThat(span(faulty, 3, 15, 30).getMin()).isEqualTo(-1000);
    assertThat(faulty.samples()[1]).isEqualTo(sound.samples()[1]);
  }

  @Test
  void railsTheForeheadOfAMuseInSomeSittings() {
    assertThat(
            IntStream.rangeClosed(1, 20).mapToObj(take -> "montage=muse,seconds=60,take=" + take))
        .filteredOn(script -> span(Recording.of(script), 1, 0, 60).getMax() == 1000)
        .hasSizeBetween(2, 10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "montage=emotiv | choose from lab, muse, mindwave, cyton",
        "montage=muse,eog=6 | leave out eog",
        "montage=muse,railed=O1 | choose from TP9, AF7, AF8, TP10",
        "loose=Fp1@soon | such as Fp1, Fp1@30 or Fp1@30-45",
        "loose=Fp1@30-10 | must end after it begins",
        "cannot=fly | is not among blink",
        "do=brow-raise@0 | from 1 to 3600 seconds",
        "artefacts=5 | from 0 to 4"
      })
  void saysWhatIsWrongWithAnAddress(String address, String message) {
    assertThatThrownBy(() -> Script.parse(address))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "montage=muse, rest eyes-closed rest long-blink",
    "do=cues+blink, rest eyes-closed rest long-blink",
    "for=speller, rest eyes-closed rest long-blink",
    "do=blink, rest blink rest",
    "closed=0, eyes-open"
  })
  void followsALiveCalibrationUnlessGivenSomethingElseToDo(String address, String labels) {
    var source = new SyntheticSource(Script.parse(address + ",seconds=10"));

    source.follow(List.of(new Cue(7, 3, "long-blink"), new Cue(1, 4, "eyes-closed")));

    assertThat(source.cues()).extracting(Cue::label).containsExactly(labels.split(" "));
  }

  private static double step(Recording recording) {
    return typical(
        n ->
            span(recording, 0, 10 * n + 7, 10 * n + 10).getAverage()
                - span(recording, 0, 10 * n + 2, 10 * n + 5).getAverage());
  }

  /** The level from 20 to 45 Hz late in the cues. */
  private static double muscle(Recording recording) {
    Filter band = Filter.bandPass(4, 512, 20, 45);
    recording.change(0, 70, value -> Math.pow(band.apply(value), 2));
    return Math.sqrt(typical(n -> span(recording, 0, 7 * n + 5.5, 7 * n + 6.9).getAverage()));
  }

  /** The median over ten rounds. */
  private static double typical(IntToDoubleFunction ofRound) {
    return Numbers.percentile(IntStream.range(0, 10).mapToDouble(ofRound).toArray(), 50);
  }

  private static DoubleSummaryStatistics span(
      Recording recording, int channel, double from, double to) {
    double rate = recording.source().channels().get(0).rate();
    return IntStream.range((int) (from * rate), (int) (to * rate))
        .mapToDouble(i -> recording.samples()[channel][i])
        .summaryStatistics();
  }
}
