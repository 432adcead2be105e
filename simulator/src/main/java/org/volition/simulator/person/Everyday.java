package org.volition.simulator.person;

import static org.volition.simulator.person.Habits.between;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.volition.contracts.frame.Gesture;
import org.volition.simulator.person.Movement.Part;

/** Movements that mean nothing: glances, head turns and talking. */
final class Everyday {
  private final Random random;
  private final Habits habits;

  Everyday(Random random, Habits habits) {
    this.random = random;
    this.habits = habits;
  }

  /** One of the three, beginning at {@code start}. */
  List<Movement> any(double start) {
    double choice = random.nextDouble();
    if (choice < 0.45) {
      return List.of(glance(start, random.nextDouble(12, 35)));
    }
    return choice < 0.8 ? headTurn(start) : phrase(start);
  }

  /** Up or down, a glance and its return have the same two edges as the lids have. */
  Movement glance(double start, double degrees) {
    return Movement.glance(
        Gesture.LOOKS.get(random.nextInt(4)), start, degrees, between(random, 0.25, 2));
  }

  /** The eyes lead, the neck tenses, and the headset drags on the skin. */
  private List<Movement> headTurn(double start) {
    double seconds = random.nextDouble(0.3, 0.7);
    double side = random.nextBoolean() ? 1 : -1;
    return List.of(
        new Movement(Part.RIGHT, start, 0.08, 0.05, seconds, side * random.nextDouble(10, 30)),
        new Movement(Part.NECK, start, 0.1, seconds, 0.15, between(random, 0.08, 0.45)),
        new Movement(Part.SKIN, start, seconds, 0.05, seconds, side * between(random, 80, 600)));
  }

  /** A burst of the jaw's muscle for each syllable. */
  private List<Movement> phrase(double start) {
    List<Movement> syllables = new ArrayList<>();
    double time = start;
    for (int left = random.nextInt(4, 12); left > 0; left--) {
      double strength = habits.clench() * between(random, 0.08, 0.35);
      syllables.add(new Movement(Part.NECK, time, 0.05, 0.05, 0.08, strength));
      syllables.add(new Movement(Part.SKIN, time, 0.1, 0, 0.12, 25 * random.nextGaussian()));
      time += random.nextDouble(0.17, 0.3);
    }
    return syllables;
  }
}
