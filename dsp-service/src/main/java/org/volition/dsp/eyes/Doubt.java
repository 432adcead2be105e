package org.volition.dsp.eyes;

/**
 * Alpha that fades looks the same as opening the eyes, so one closure could switch twice. After an
 * opening, alpha therefore counts again only once it has stayed near its level with open eyes for a
 * while. If it comes back sooner, the eyes were closed all along, and the wait starts again.
 */
final class Doubt {
  /** The wait runs while the log odds are less than this above their level with open eyes. */
  private static final double MARGIN = 1.5;

  /** This far below that limit, it runs as fast as the clock. */
  private static final double CLEARLY_OPEN = 2;

  /** Alpha that comes back lengthens it at up to this many times the clock's speed. */
  private static final double RETURNING = 4;

  private static final double LEVEL_HOPS = 120;

  private double openOdds = -1;
  private double seconds;

  /** How long the eyes must still be clearly open. */
  double seconds() {
    return seconds;
  }

  void atLeast(double waitSeconds) {
    seconds = Math.max(seconds, waitSeconds);
  }

  /**
   * Takes a hop's log odds. Alpha that comes back lengthens the wait to {@code longest} at most.
   */
  void accept(double odds, double longest) {
    if (seconds == 0) {
      openOdds += Math.max(-1, Math.min(1, odds - openOdds)) / LEVEL_HOPS;
      return;
    }
    double speed = Math.max(-RETURNING, Math.min(1, (openOdds + MARGIN - odds) / CLEARLY_OPEN));
    seconds = Math.max(0, Math.min(longest, seconds - speed * ShortSpectra.HOP_SECONDS));
  }
}
