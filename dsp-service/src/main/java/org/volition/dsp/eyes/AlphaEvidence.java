package org.volition.dsp.eyes;

/**
 * Sums the network's log odds over time (CUSUM): towards a closure while the eyes count as open,
 * and towards an opening while they count as closed. Each sum is given as a share of its threshold.
 */
final class AlphaEvidence {
  /** The thresholds, in log odds times seconds. */
  private static final double CLOSING = 1.9;

  private static final double OPENING = 1.6;

  /**
   * Log odds count towards a closure above a level made of these shares of the person's own with
   * closed eyes and with open ones. So bursts of alpha with open eyes do not count for a person who
   * has them, and weak alpha does for one who has not.
   */
  private static final double CLOSED_SHARE = 0.2;

  private static final double OPEN_SHARE = 0.5;

  /**
   * The log odds with closed eyes are taken to be this if they were not cued, and at most the next.
   */
  private static final double USUAL_CLOSED_ODDS = 1.5;

  private static final double MOST_CLOSED_ODDS = 4;

  /** Log odds below this count towards an opening. */
  private static final double OPEN_BELOW = 0.3;

  /**
   * For a person who closes their eyes often, and opens them as soon as they hear that it was
   * found.
   */
  private static final double BRIEF_CLOSING = 1.4;

  private static final double BRIEF_OPEN_BELOW = 1.5;

  private static final double BRIEF_OPENING = 0.6;

  /** No moment counts for more than these, so that one artefact cannot fill a sum. */
  private static final double MOST_CLOSED = 2.5;

  private static final double MOST_OPEN = 2;

  /**
   * From a change of the eyes until the log odds follow it. Alpha itself takes half of this to
   * come.
   */
  private static final double DELAY_SECONDS = 0.9;

  /** Very strong alpha is noticed earlier in its rise. */
  private static final double STRONG_DELAY_SECONDS = 0.6;

  private static final double STRONG_CONTRAST = 3.5;

  /** Alpha fades in long closures. After a longer one than this, opening needs more evidence. */
  static final int LONG_SECONDS = 8;

  private static final double LONG_OPENING = 3.2;

  /** After a shorter one the wait falls steeply, down to this share of the person's whole wait. */
  private static final double SHORT_SHARE = 0.25;

  /** The wait after the lids have opened or the signal was bad, while the log odds catch up. */
  private static final double SETTLING_SECONDS = 0.4;

  private final Network network;
  private final AlphaInputs inputs;
  private final Doubt doubt = new Doubt();
  private final double closedAbove;
  private final double delaySeconds;
  private double fadeSeconds;
  private boolean brief;
  private boolean guardsLevels;
  private boolean closed;
  private double closedSeconds;
  private double sum;
  private double since;

  AlphaEvidence(AlphaModel model, Odds odds, Network network) {
    this.network = network;
    inputs = new AlphaInputs(model);
    double closedOdds = model.closed() == null ? USUAL_CLOSED_ODDS : odds.closed();
    closedAbove =
        CLOSED_SHARE * Math.max(0, Math.min(MOST_CLOSED_ODDS, closedOdds))
            + OPEN_SHARE * Math.max(0, odds.open());
    fadeSeconds = model.fadeSeconds();
    delaySeconds =
        model.whole().contrast() > STRONG_CONTRAST ? STRONG_DELAY_SECONDS : DELAY_SECONDS;
  }

  /** Takes a tick, with NaN for a bad electrode. */
  void accept(double[] values, double time) {
    if (!inputs.add(values)) {
      sum = inputs.isReady() ? sum : 0;
      return;
    }
    double odds = network.logOdds(inputs.inputs());
    if (closed) {
      closedSeconds += ShortSpectra.HOP_SECONDS;
      add(Math.min(MOST_OPEN, (brief ? BRIEF_OPEN_BELOW : OPEN_BELOW) - odds), time);
      return;
    }
    doubt.accept(odds, Math.max(SETTLING_SECONDS, fadeSeconds));
    if (doubt.seconds() == 0) {
      // One who closes their eyes often, and again after a miss, would teach it their closed level.
      if (!guardsLevels || !inputs.isNearerClosed()) {
        inputs.learnLevels();
      }
      add(Math.min(MOST_CLOSED, odds - closedAbove), time);
    }
  }

  boolean isReady() {
    return inputs.isReady();
  }

  /** Whether alpha can be measured without the electrodes of {@link Masks a mask}. */
  boolean canDoWithout(int bad) {
    return inputs.viewWithin(~bad) >= 0;
  }

  /**
   * The evidence that the eyes have changed from how they count now, as a share of the threshold.
   */
  double change() {
    if (!closed) {
      return sum / (brief ? BRIEF_CLOSING : CLOSING);
    }
    return sum / (brief ? BRIEF_OPENING : closedSeconds > LONG_SECONDS ? LONG_OPENING : OPENING);
  }

  /** When that change began, in seconds. */
  double began() {
    return since - delaySeconds;
  }

  /** About how long the eyes must still be open before a closure can count. */
  double waitSeconds() {
    return doubt.seconds();
  }

  void countAsClosed() {
    closed = true;
    closedSeconds = 0;
    sum = 0;
  }

  /** {@code seen} is true if the lids showed it, and false if only alpha's absence did. */
  void countAsOpen(boolean seen) {
    if (closed) {
      doubt.atLeast(
          seen
              ? SETTLING_SECONDS
              : fadeSeconds
                  * Math.max(SHORT_SHARE, Math.min(1, Math.pow(closedSeconds / LONG_SECONDS, 3))));
    }
    closed = false;
    sum = 0;
  }

  /** {@code alone} is true if there are no lids to find the closures that alpha misses. */
  void expectBrief(boolean alone) {
    guardsLevels = alone;
    brief = true;
    fadeSeconds = 0;
  }

  /** Forgets the recent signal. */
  void restart() {
    inputs.restart();
    doubt.atLeast(SETTLING_SECONDS);
    sum = 0;
  }

  private void add(double evidence, double time) {
    since = sum == 0 ? time : since;
    sum = Math.max(0, sum + ShortSpectra.HOP_SECONDS * evidence);
  }
}
