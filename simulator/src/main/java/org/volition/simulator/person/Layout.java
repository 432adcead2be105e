package org.volition.simulator.person;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.volition.contracts.BadInputException;

/**
 * What a synthetic person can wear. {@link #LAB} is a clean signal for demos and tests. The others
 * are modelled on real recordings, with the wearer's {@link Habits} as uneven as they are there.
 */
enum Layout {
  LAB(250, 187_500, false, 0, 0, 15),
  MUSE(256, 1000, true, 95, 0.12, 2),
  /** Cut off at 50 Hz, like the only real recordings of clenches and brows on a forehead. */
  MINDWAVE(512, 450, true, 50, 1, 15),
  CYTON(250, 187_500, false, 0, 1, 40);

  private final double rate;
  private final double limit;
  private final boolean acCoupled;
  private final double cutoff;
  private final double unrest;
  private final double hum;

  Layout(double rate, double limit, boolean acCoupled, double cutoff, double unrest, double hum) {
    this.rate = rate;
    this.limit = limit;
    this.acCoupled = acCoupled;
    this.cutoff = cutoff;
    this.unrest = unrest;
    this.hum = hum;
  }

  static Layout named(String name) {
    return Arrays.stream(values())
        .filter(layout -> layout.id().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "there is no montage '"
                        + name
                        + "'; choose from "
                        + Arrays.stream(values())
                            .map(Layout::id)
                            .collect(Collectors.joining(", "))));
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The electrodes. The lab's end with two channels or six electrodes around the eyes. */
  List<Site> sites(int aroundEyes) {
    List<Site> eyes = aroundEyes == Site.SIX.size() ? Site.SIX : Site.BIPOLAR;
    return switch (this) {
      case LAB -> Stream.concat(Site.SCALP.stream(), eyes.stream()).toList();
      case MUSE -> Site.MUSE;
      case MINDWAVE -> Site.MINDWAVE;
      case CYTON -> Site.CYTON;
    };
  }

  double rate() {
    return rate;
  }

  /** The converter's range on either side of zero, in microvolts. */
  double limit() {
    return limit;
  }

  boolean isAcCoupled() {
    return acCoupled;
  }

  /** The highest frequency that the amplifier passes, in hertz; 0 if it passes all. */
  double cutoff() {
    return cutoff;
  }

  /** How much its electrodes drift and jump, where 1 is a dry electrode on the forehead. */
  double unrest() {
    return unrest;
  }

  /** The size of the mains hum, in microvolts. */
  double hum() {
    return hum;
  }
}
