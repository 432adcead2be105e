package org.volition.dsp.eyes;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.frame.Trace;
import org.volition.contracts.session.Profile;
import org.volition.contracts.signal.Cue;
import org.volition.dsp.detector.Lesson;
import org.volition.dsp.detector.Numbers;

/**
 * How a detector did in the tests of some cases. A closure is found if it is reported in its first
 * 10 s, and no later than 0.75 s after its end. Every other report is false.
 */
record Outcome(
    int cued,
    List<Double> delays,
    List<Double> releases,
    List<Double> datings,
    int wrong,
    double minutes,
    boolean good) {
  static final Outcome NONE = new Outcome(0, List.of(), List.of(), List.of(), 0, 0, true);

  /** Calibrates a case, and runs its test. */
  static Outcome of(Case tried, Network network) {
    var taught = Taught.by(new LidsAlpha(network), tried.calibration());
    return of(
        tried.test(),
        taught.detect(tried.test()),
        taught.verdict().rating() == Profile.Rating.GOOD);
  }

  private static Outcome of(Lesson test, List<Gesture> gestures, boolean good) {
    double seconds = (double) test.rows().get(0).length / Trace.RATE;
    List<Cue> closures = test.cuesNamed(Gesture.EYES_CLOSED);
    List<Gesture> reports =
        new ArrayList<>(
            gestures.stream().filter(each -> each.type().equals(Gesture.EYES_CLOSED)).toList());
    List<Double> delays = new ArrayList<>();
    List<Double> releases = new ArrayList<>();
    List<Double> datings = new ArrayList<>();
    for (Cue cue : closures) {
      var first =
          reports.stream()
              .filter(
                  each ->
                      each.time() >= cue.onset()
                          && each.time() <= cue.onset() + Math.min(10, cue.duration() + 0.75))
              .findFirst();
      first.ifPresent(
          report -> {
            reports.remove(report);
            delays.add(report.time() - cue.onset());
            datings.add(report.began() - cue.onset());
            int next = gestures.indexOf(report) + 1;
            if (cue.end() < seconds - 5) {
              releases.add(
                  (next < gestures.size() ? gestures.get(next).time() : seconds) - cue.end());
            }
          });
    }
    return new Outcome(
        closures.size(), delays, releases, datings, reports.size(), seconds / 60, good);
  }

  Outcome plus(Outcome other) {
    return new Outcome(
        cued + other.cued,
        both(delays, other.delays),
        both(releases, other.releases),
        both(datings, other.datings),
        wrong + other.wrong,
        minutes + other.minutes,
        good && other.good);
  }

  /** Whether three closures in four were found, with no more than one false a minute. */
  boolean isUsable() {
    return delays.size() >= 0.75 * cued && wrong <= minutes;
  }

  @Override
  public String toString() {
    return cued == 0
        ? String.format(Locale.ROOT, "%d false (%.1f an hour)", wrong, 60 * wrong / minutes)
        : String.format(
            Locale.ROOT,
            "%d of %d (%.0f%%), %d false (%.2f a minute), in %.2f s, released at %+.2f s, dated"
                + " %+.2f to %+.2f s",
            delays.size(),
            cued,
            100.0 * delays.size() / cued,
            wrong,
            wrong / minutes,
            Numbers.median(delays, each -> each),
            Numbers.median(releases, each -> each),
            Numbers.percentile(datings, each -> each, 25),
            Numbers.percentile(datings, each -> each, 75));
  }

  private static List<Double> both(List<Double> first, List<Double> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
