package org.volition.simulator.person;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/**
 * A person's EEG in microvolts, a sample at a time: background, alpha, blinks, muscle, head
 * movement, drift of level and offset, and mains hum.
 */
public final class Person {
  public static final List<String> ELECTRODES = List.of("Fp1", "O1", "O2");

  /** How much of the alpha rhythm, and of a blink, each electrode gets. */
  private static final double[] ALPHA_SHARE = {0.15, 0.85, 1};

  private static final double[] BLINK_SHARE = {1, 0.06, 0.06};

  private final Random random;
  private final double rate;
  private final double mainsHertz;
  private final double backgroundSize;
  private final double alphaSize;
  private final Background common;
  private final List<Background> local;
  private final List<Noise> offsets;
  private final AlphaRhythm alpha;
  private final Noise gain;
  private final Bursts blinks;
  private final Bursts muscle;
  private final Bursts movement;
  private long index;

  public Person(Script script) {
    Random traits = new Random(new SplittableRandom(script.person()).nextLong());
    backgroundSize = traits.nextDouble(10, 16);
    alphaSize = script.alpha() * backgroundSize * traits.nextDouble(1.3, 2);
    random = new Random(new SplittableRandom(traits.nextLong() + script.take()).nextLong());
    rate = script.rate();
    mainsHertz = script.mains();
    alpha = new AlphaRhythm(random, rate, traits.nextDouble(8.5, 11.25));
    common = new Background(random, rate);
    local = ELECTRODES.stream().map(electrode -> new Background(random, rate)).toList();
    offsets = ELECTRODES.stream().map(electrode -> new Noise(random, rate, 0.0005)).toList();
    gain = new Noise(random, rate, 0.002);
    blinks = new Bursts(random, rate, traits.nextDouble(10, 22), 0.35);
    muscle = new Bursts(random, rate, 2, 1);
    movement = new Bursts(random, rate, 1, 0.8);
  }

  /** The next sample of each electrode. */
  public float[] next(boolean eyesClosed) {
    double level = Math.exp(0.15 * gain.next());
    double shared = common.next();
    double rhythm = alphaSize * alpha.next(eyesClosed);
    double blink = 150 * blinks.next(!eyesClosed);
    double tension = 1.5 + 20 * muscle.next(true);
    double sway = 80 * movement.next(true);
    double hum = 15 * Math.sin(2 * Math.PI * mainsHertz * index++ / rate);
    float[] sample = new float[ELECTRODES.size()];
    for (int e = 0; e < sample.length; e++) {
      double brain =
          backgroundSize * (0.7 * shared + 0.7 * local.get(e).next()) + ALPHA_SHARE[e] * rhythm;
      double artefacts = BLINK_SHARE[e] * blink + tension * random.nextGaussian() + sway + hum;
      sample[e] = (float) (level * brain + artefacts + 200 * offsets.get(e).next());
    }
    return sample;
  }
}
