package org.volition.dsp.eyes;

import org.jspecify.annotations.Nullable;

/** Follows the lids' edges, to tell a closing that lasts from a blink. */
final class LidEvidence {
  /** By then a blink has opened again. It is counted from the step filter's peak. */
  static final double HOLD_SECONDS = 0.6;

  /** The size of an edge that shows that the eyes have opened. */
  private static final double OPENING = 0.45;

  /** After a smaller closing than this, a smaller opening is enough. */
  private static final double USUAL = 0.8;

  /**
   * A closing is forgotten if an opening of this share of it follows, or this much of it is undone.
   */
  private static final double REOPENED = 0.4;

  private static final double UNDONE = 0.45;
  private static final double MIN_AGREEMENT = 0.3;

  /** Anything larger is an electrode that moved. */
  private static final double LARGEST = 2.2;

  /** For how long after the hold a closing may still be confirmed by alpha. */
  private static final double KEPT_SECONDS = 2.5;

  private final Lids lids;
  private final double holdSeconds;
  private Lids.@Nullable Edge closing;
  private Lids.@Nullable Edge opening;
  private boolean checked;

  /** The size of the closing that was counted as a closure, while that lasts. */
  private double counted = USUAL;

  /** A closing must last for {@code holdSeconds}, which is {@link #HOLD_SECONDS} or more. */
  LidEvidence(LidModel model, double holdSeconds) {
    lids = new Lids(model);
    this.holdSeconds = holdSeconds;
  }

  /** Takes a tick, with NaN for a bad electrode. */
  void accept(double[] values, double time) {
    Lids.Edge edge = lids.accept(values, time);
    opening = edge != null && edge.size() < -OPENING * Math.min(1, counted / USUAL) ? edge : null;
    if (edge != null) {
      follow(edge);
    }
    if (closing != null && !checked && lids.secondsSince(closing) >= HOLD_SECONDS) {
      checked = true;
      closing = lids.undone(closing) > UNDONE ? null : closing;
    }
    if (closing != null
        && (!lids.isReady() || lids.secondsSince(closing) > holdSeconds + KEPT_SECONDS)) {
      closing = null;
    }
  }

  boolean isReady() {
    return lids.isReady();
  }

  /** The recent closing, whether or not it has lasted yet. */
  Lids.@Nullable Edge closing() {
    return closing;
  }

  /** How much of the hold the closing has lasted, from 0 to 1. */
  double lasted() {
    return closing == null ? 0 : Math.min(1, lids.secondsSince(closing) / holdSeconds);
  }

  /** The opening that the last tick completed, if any. */
  Lids.@Nullable Edge opening() {
    return opening;
  }

  /** Notes that a closure has been reported, by the recent closing if there is one. */
  void countAsClosed() {
    counted = closing == null ? USUAL : closing.size();
    closing = null;
  }

  void countAsOpen() {
    counted = USUAL;
    closing = null;
  }

  void restart() {
    lids.restart();
    closing = null;
  }

  private void follow(Lids.Edge edge) {
    double before = closing == null ? 0 : closing.size();
    if (-edge.size() > REOPENED * before) {
      closing = null;
    } else if (edge.size() > before && edge.size() < LARGEST && edge.agreement() >= MIN_AGREEMENT) {
      closing = edge;
      checked = false;
    }
  }
}
