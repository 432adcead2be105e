package org.volition.decision.speller;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.volition.contracts.codec.Json;
import org.volition.contracts.session.Control;
import org.volition.decision.Bench;

class SpellerTest {
  private Bench speller = new Bench("{'type':'speller','phrases':['Good night!']}");

  @Test
  void creditsThePartThatWasLitWhenTheClosureBegan() {
    speller = new Bench("{'type':'speller','layout':'three-layer'}");

    select(0).select(2).select(1);

    assertThat(view().text()).isEqualTo("h");
  }

  @Test
  void signalsAndWaitsUntilTheEyesHaveOpened() {
    speller.rest(1.1).make("eyes-closed").hold("eyes-closed", 5);

    assertThat(view().phase()).isEqualTo(SpellerState.Phase.CHOSEN);
    speller.rest(0.1);
    assertThat(view().phase()).isEqualTo(SpellerState.Phase.SCANNING);
  }

  @Test
  void undoesAWholeCompletionAndThenSingleCharacters() {
    take("a").take("and");
    assertThat(view().text()).isEqualTo("and ");

    speller.rest(1.1).make("double-blink");
    assertThat(view().text()).isEqualTo("a");
    speller.rest(1.1).make("double-blink");
    assertThat(view().text()).isEmpty();
  }

  @Test
  void reachesDigitsMarksPhrasesPaceAndHelp() {
    take("more").take("digits").take("7").take("more").take("marks").take("?");
    take("more")
        .take("phrases")
        .take("Good night!")
        .take("more")
        .take("pace")
        .take("SLOWER")
        .take("more")
        .take("HELP");

    assertThat(view().text()).isEqualTo("7? Good night! ");
    assertThat(view().pace()).isEqualTo(2.25);
    assertThat(speller.events()).endsWith("help");
    assertThat(view().calling()).isTrue();
    speller.control(Control.Kind.ACKNOWLEDGE);
    assertThat(view().calling()).isFalse();
  }

  @Test
  void learnsAPersonsOwnWordAndKeepsTheirTextThroughRestarts() {
    "zyqx ".chars().forEach(letter -> take(Character.toString(letter)));

    speller.takeOver().rest(1).nextSession();

    assertThat(view().text()).isEqualTo("zyqx ");
    take("z").take("zyqx");
    assertThat(view().text()).isEqualTo("zyqx zyqx ");
  }

  @Test
  void restsWhenUnusedAndWakesWithoutChoosing() {
    speller.rest(60);
    assertThat(view().phase()).isEqualTo(SpellerState.Phase.RESTING);

    speller.make("eyes-closed").rest(1.1);

    assertThat(view().phase()).isEqualTo(SpellerState.Phase.SCANNING);
    assertThat(speller.events()).containsExactly("wake");
  }

  /** Selects, round by round, the choice with this text or of this kind. */
  private SpellerTest take(String name) {
    while (true) {
      var parts = view().parts();
      var wanted =
          parts.stream()
              .flatMap(List::stream)
              .filter(choice -> choice.text().equals(name) || choice.kind().name().equals(name))
              .min(Comparator.comparing(Choice::kind))
              .orElseThrow(() -> new AssertionError(name + " is not among " + parts));
      var part = parts.stream().filter(each -> each.contains(wanted)).findFirst().orElseThrow();
      select(parts.indexOf(part));
      if (part.size() == 1) {
        return this;
      }
    }
  }

  /** Closes the eyes while a part is lit; that is recognised only in the next part's time. */
  private SpellerTest select(int part) {
    speller.rest(1.04).rest(part * view().pace() + 3).make("eyes-closed", 2.5);
    return this;
  }

  private Speller.View view() {
    return Json.convert(speller.view(), Speller.View.class);
  }
}
