package org.volition.simulator.person;

import java.util.List;
import java.util.Random;

/**
 * The way from the skin to one channel's samples. A dry electrode drifts, swells, slips and pops,
 * and any electrode can rail or come loose.
 */
final class Contact {
  /** The chance that a Muse's forehead electrode touches badly throughout a sitting. */
  private static final double BAD_FOREHEAD_CHANCE = 0.25;

  private static final double SLIPS_A_MINUTE = 1;

  private final Random random;
  private final double rate;
  private final double mainsHertz;
  private final double unrest;
  private final boolean flaky;
  private final List<Fault> faults;
  private final Amplifier amplifier;
  private final Noise slope;
  private final Noise grip;
  private final Bursts swells;
  private final Bursts pops;
  private double drift;
  private double slipped;
  private double slipping;

  /** {@code fit} is how restless all the electrodes are in this sitting, where 1 is bad. */
  Contact(Script script, Site site, double fit, Random random) {
    Gear gear = script.gear();
    this.random = random;
    rate = script.rate();
    mainsHertz = script.mains();
    unrest = fit * gear.artefacts() * gear.layout().unrest() * Math.max(0.1, Math.abs(site.skin()));
    flaky =
        random.nextDouble() < BAD_FOREHEAD_CHANCE * gear.artefacts()
            && site.label().startsWith("AF");
    faults =
        gear.faults().stream()
            .filter(fault -> fault.electrode().equalsIgnoreCase(site.label()))
            .toList();
    amplifier = new Amplifier(gear, rate);
    slope = new Noise(random, rate, 0.2);
    grip = new Noise(random, rate, 0.05);
    swells = new Bursts(random, rate, 4, 2.5);
    pops = new Bursts(random, rate, 4, 0.05);
  }

  /** The sample that the headset gives when the skin is at {@code microvolts}. */
  double next(double microvolts, double time) {
    double value = unrest > 0 ? microvolts + unrest * wander() : microvolts;
    double looseness = flaky ? grip.next() : Double.NEGATIVE_INFINITY;
    if (looseness > -0.5 || has(Fault.Kind.LOOSE, time)) {
      value = 0.2 * value + pickUp(time, flaky ? looseness : grip.next());
    }
    double sample = amplifier.next(value);
    return looseness > 0.5 || has(Fault.Kind.RAILED, time) ? amplifier.limit() : sample;
  }

  private boolean has(Fault.Kind kind, double time) {
    for (Fault fault : faults) {
      if (fault.kind() == kind && fault.covers(time)) {
        return true;
      }
    }
    return false;
  }

  /** A slip is a step as quick and as high as that of the lids, which fades within a minute. */
  private double wander() {
    drift += (350 * slope.next() - drift / 30) / rate;
    if (random.nextDouble() < SLIPS_A_MINUTE / 60 / rate) {
      slipped += 600 * random.nextGaussian();
    }
    slipped -= slipped / (30 * rate);
    slipping += (slipped - slipping) / (0.08 * rate);
    return drift + slipping + 2500 * swells.next(true) - 2000 * pops.next(true);
  }

  private double pickUp(double time, double looseness) {
    double hum = Math.sin(2 * Math.PI * mainsHertz * time);
    return Math.exp(0.3 * looseness)
        * (1200 * hum + 120 * random.nextGaussian() + 1000 * slope.next());
  }
}
