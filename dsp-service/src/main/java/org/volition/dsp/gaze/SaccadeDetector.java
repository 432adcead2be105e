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
 * Detects glances by the default method. A glance is an edge in a calibrated direction, followed by
 * an opposite edge after about the calibrated time. It is reported when the eyes come back, so a
 * mere shift of gaze commands nothing.
 */
final class SaccadeDetector implements Detector {
  private static final double MIN_COSINE = 0.8;
  private static final double WHOLLY = 0.8;

  /** Edges smaller than a glance's are followed too, as they may be a blink's. */
  private static final double NOTICED_SHARE = 0.6;

  /** After a return, the eyes correct themselves and an AC-coupled amplifier recovers. */
  private static final double SETTLING_SECONDS = 0.4;

  /** Each step of sensitivity accepts a glance that is this many times smaller. */
  private static final double SIZE_PER_STEP = 1.18;

  /** It also accepts one that is further off its direction, by this much of the cosine. */
  private static final double COSINE_PER_STEP = 0.04;

  private final SaccadeModel model;
  private final double smallest;
  private final double briefestDwell;
  private final double longestDwell;
  private final EdgeFinder finder;
  private final List<Edge> pending = new ArrayList<>();
  private double settledAt;
  private int step;
  private @Nullable String latest;

  SaccadeDetector(SaccadeModel model) {
    this.model = model;
    smallest = model.smallest();
    briefestDwell = model.briefestDwell();
    longestDwell = model.longestDwell();
    finder = new EdgeFinder(NOTICED_SHARE * smallest);
  }

  @Override
  public void accept(double[] values, double time, Findings findings) {
    Edge edge = finder.accept(values, time);
    latest = time < settledAt ? latest : null;
    if (edge == null || edge.time() < settledAt) {
      return;
    }
    pending.removeIf(old -> edge.time() - old.time() > longestDwell);
    List<Edge> outs =
        pending.stream()
            .filter(out -> out.isUndoneBy(edge))
            .sorted(Comparator.comparingDouble(Edge::size).reversed())
            .toList();
    for (Edge out : outs) {
      if (isBlink(out, edge) || isWobble(out, edge)) {
        pending.remove(out);
        return;
      }
    }
    for (Edge out : outs) {
      Direction direction = directionOf(out, edge);
      if (direction != null) {
        findings.add(
            new Gesture(
                direction.gesture(),
                time,
                Math.max(0, out.time() - 0.1),
                Angles.of(direction.angles(), Math.min(out.size(), edge.size()))));
        pending.clear();
        latest = direction.gesture();
        settledAt =
            Math.max(edge.time() + SETTLING_SECONDS, out.time() + 0.7 * direction.maxHold());
        return;
      }
    }
    // If this edge ends a large movement that was no glance, it must not start a glance.
    if (!pending.removeIf(
        out ->
            outs.contains(out)
                && out.size() > smallest
                && edge.size() > Math.max(smallest, 0.6 * out.size()))) {
      pending.add(edge);
    }
  }

  @Override
  public void setSensitivity(int step) {
    this.step = step;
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
   * Whether an edge was reversed at once and almost fully. A partial reversal does not count, as an
   * AC-coupled amplifier adds one to every edge.
   */
  private boolean isWobble(Edge out, Edge back) {
    return back.time() - out.time() < briefestDwell && back.size() > WHOLLY * out.size();
  }

  private boolean isBlink(Edge out, Edge back) {
    Direction blink = model.blink();
    return blink != null
        && back.time() - out.time() < blink.maxHold()
        && out.cosine(blink.x(), blink.y()) > MIN_COSINE
        && !isSideways(out, blink);
  }

  /**
   * Whether an edge is more like a glance to one side than like a blink, as it can be on one
   * channel.
   */
  private boolean isSideways(Edge out, Direction blink) {
    return model.directions().stream()
        .filter(
            each ->
                each.gesture().equals(Gesture.LOOK_LEFT)
                    || each.gesture().equals(Gesture.LOOK_RIGHT))
        .anyMatch(side -> out.cosine(side.x(), side.y()) > out.cosine(blink.x(), blink.y()));
  }

  private @Nullable Direction directionOf(Edge out, Edge back) {
    Direction nearest =
        Collections.max(
            model.directions(), Comparator.comparingDouble(each -> out.cosine(each.x(), each.y())));
    double size = Math.min(out.size(), back.size());
    double dwell = back.time() - out.time();
    boolean fits =
        out.cosine(nearest.x(), nearest.y()) > MIN_COSINE - COSINE_PER_STEP * step
            && size > nearest.minSize() / Math.pow(SIZE_PER_STEP, step)
            && size < nearest.maxSize()
            && dwell > nearest.minHold()
            && dwell < nearest.maxHold();
    return fits ? nearest : null;
  }
}
