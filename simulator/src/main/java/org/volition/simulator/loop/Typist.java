package org.volition.simulator.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.codec.Json;
import org.volition.contracts.frame.Gesture;
import org.volition.decision.speller.Choice;
import org.volition.decision.speller.Speller;
import org.volition.decision.speller.SpellerState.Phase;
import tools.jackson.databind.JsonNode;

/**
 * A user who types a text, and mends every mistake. They need a second to read a round, and a
 * moment to react to the light and to the tone.
 */
public final class Typist implements User {
  private static final double READING_SECONDS = 1;
  private static final double PATIENCE_SECONDS = 8;

  private final String goal;
  private final boolean canUndo;
  private final Random random;
  private Speller.@Nullable View seen;
  private @Nullable JsonNode seenAs;
  private double reaction = 0.35;
  private double closedAt = Double.NaN;
  private double openAt;
  private double readyAt;

  /** Without {@code canUndo}, they mend mistakes by selecting alone. */
  public Typist(String goal, boolean canUndo, long seed) {
    this.goal = goal;
    this.canUndo = canUndo;
    random = new Random(seed);
  }

  /** How many characters of a view's text are right. */
  public int progress(JsonNode view) {
    int wrong = Arrays.mismatch(view.path("text").asString().toCharArray(), goal.toCharArray());
    return wrong < 0 ? goal.length() : wrong;
  }

  @Override
  public void act(double time, JsonNode view, Self self) {
    if (seen == null || !view.equals(seenAs)) {
      seenAs = view;
      seen = Json.convert(view, Speller.View.class);
      if (seen.phase() == Phase.CHOSEN) {
        openAt = Math.min(openAt, time + reaction);
        readyAt = time + reaction + READING_SECONDS;
      }
    }
    if (Double.isNaN(closedAt)) {
      if (time >= readyAt) {
        choose(seen, time, self);
      }
    } else if (time >= openAt) {
      self.begin(Gesture.EYES_OPEN, 0);
      closedAt = Double.NaN;
      readyAt = Math.max(readyAt, time + READING_SECONDS);
    }
  }

  private void choose(Speller.View view, double time, Self self) {
    int wanted = view.phase() == Phase.RESTING ? 0 : wanted(view);
    double turn =
        (time - view.since()) % (view.pace() * view.parts().size()) - wanted * view.pace();
    if (view.phase() == Phase.SCANNING && wanted < 0) {
      self.begin(Gesture.DOUBLE_BLINK, 2);
      readyAt = time + 4;
    } else if (view.phase() == Phase.RESTING
        || (view.phase() == Phase.SCANNING && turn >= reaction && turn < 0.4 * view.pace())) {
      self.begin(Gesture.EYES_CLOSED, 0);
      closedAt = time;
      openAt = time + PATIENCE_SECONDS;
      reaction = random.nextDouble(0.2, 0.5);
    }
  }

  /** The part to select; negative to undo. */
  private int wanted(Speller.View view) {
    String text = view.text();
    List<Predicate<Choice>> fromBest = new ArrayList<>();
    if (goal.startsWith(text)) {
      for (Choice.Kind kind : List.of(Choice.Kind.WORD, Choice.Kind.TEXT)) {
        fromBest.add(choice -> choice.kind() == kind && goal.startsWith(choice.applyTo(text)));
      }
    }
    if (!canUndo) {
      fromBest.add(choice -> choice.kind() == Choice.Kind.DELETE && !goal.startsWith(text));
      fromBest.add(choice -> choice.kind() == Choice.Kind.BACK);
    }
    return fromBest.stream()
        .flatMapToInt(
            suits ->
                IntStream.range(0, view.parts().size())
                    .filter(part -> view.parts().get(part).stream().anyMatch(suits)))
        .findFirst()
        .orElse(-1);
  }
}
