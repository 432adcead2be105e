package org.volition.dsp.gaze;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.frame.Evidence;
import org.volition.contracts.frame.Gesture;
import org.volition.dsp.detector.Detector;
import org.volition.dsp.detector.Findings;
import org.volition.dsp.gaze.SaccadeModel.Direction;

/**
 * Runs the default method. A glance is a step in a taught direction that an opposite step undoes at
 * about the taught pace. So it is reported on its return, and a mere shift of gaze commands
 * nothing.
 */
final class SaccadeDetector implements Detector {
  private static final double MIN_COSINE = 0.8;
  private static final double WHOLLY = 0.8;

  /** Steps smaller than a glance's are followed too, as they may be a blink's. */
  private static final double NOTICED_SHARE = 0.6;

  /** After a return, the eyes correct themselves and an AC-coupled amplifier recovers. */
  private static final double SETTLING_SECONDS = 0.4;

  private final SaccadeModel model;
  private final double smallest;
  private final double briefestHold;
  private final double longestHold;
  private final StepFinder finder;
  private final List<Step> pending = new ArrayList<>();
  private double settledAt;
  private @Nullable String latest;

  SaccadeDetector(SaccadeModel model) {
    this.model = model;
    smallest = model.smallest();
    briefestHold = model.briefestHold();
    longestHold = model.longestHold();
    finder = new StepFinder(NOTICED_SHARE * smallest);
  }

  @Override
  public void accept(double[] values, double time, Findings findings) {
    Step step = finder.accept(values, time);
    latest = time < settledAt ? latest : null;
    if (step == null || step.time() < settledAt) {
      return;
    }
    pending.removeIf(old -> step.time() - old.time() > longestHold);
    List<Step> outs =
        pending.stream()
            .filter(out -> out.isUndoneBy(step))
            .sorted(Comparator.comparingDouble(Step::size).reversed())
            .toList();
    for (Step out : outs) {
      if (isBlink(out, step) || isWobble(out, step)) {
        pending.remove(out);
        return;
      }
    }
    for (Step out : outs) {
      Direction direction = directionOf(out, step);
      if (direction != null) {
        findings.add(
            new Gesture(
                direction.gesture(),
                time,
                Math.max(0, out.time() - 0.1),
                Angles.of(direction.angles(), Math.min(out.size(), step.size()))));
        pending.clear();
        latest = direction.gesture();
        settledAt =
            Math.max(step.time() + SETTLING_SECONDS, out.time() + 0.7 * direction.maxHold());
        return;
      }
    }
    // A large movement that was no glance has come back, and its return must not start one.
    if (!pending.removeIf(
        out ->
            outs.contains(out)
                && out.size() > smallest
                && step.size() > Math.max(smallest, 0.6 * out.size()))) {
      pending.add(step);
    }
  }

  @Override
  public void interrupt() {
    finder.restart();
    pending.clear();
    latest = null;
  }

  @Override
  public Optional<Evidence> evidence() {
    return Optional.of(new Evidence(finder.change() / smallest, 1, null));
  }

  /** A glance lasts until the eyes have settled. */
  @Override
  public @Nullable String held() {
    return latest;
  }

  /**
   * Whether a step was wholly undone at once. An AC-coupled amplifier undoes a part of every step.
   */
  private boolean isWobble(Step out, Step back) {
    return back.time() - out.time() < briefestHold && back.size() > WHOLLY * out.size();
  }

  private boolean isBlink(Step out, Step back) {
    Direction blink = model.blink();
    return blink != null
        && back.time() - out.time() < blink.maxHold()
        && out.cosine(blink.x(), blink.y()) > MIN_COSINE
        && !isSideways(out, blink);
  }

  /**
   * Whether a step is more like a glance to one side than like a blink, as it can be on one
   * channel.
   */
  private boolean isSideways(Step out, Direction blink) {
    return model.directions().stream()
        .filter(
            each ->
                each.gesture().equals(Gesture.LOOK_LEFT)
                    || each.gesture().equals(Gesture.LOOK_RIGHT))
        .anyMatch(side -> out.cosine(side.x(), side.y()) > out.cosine(blink.x(), blink.y()));
  }

  private @Nullable Direction directionOf(Step out, Step back) {
    Direction nearest =
        Collections.max(
            model.directions(), Comparator.comparingDouble(each -> out.cosine(each.x(), each.y())));
    double size = Math.min(out.size(), back.size());
    double hold = back.time() - out.time();
    boolean fits =
        out.cosine(nearest.x(), nearest.y()) > MIN_COSINE
            && size > nearest.minSize()
            && size < nearest.maxSize()
            && hold > nearest.minHold()
            && hold < nearest.maxHold();
    return fits ? nearest : null;
  }
}
