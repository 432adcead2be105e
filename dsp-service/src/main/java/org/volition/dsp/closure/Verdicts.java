package org.volition.dsp.closure;

import java.util.List;
import org.volition.contracts.session.Profile.Rating;
import org.volition.contracts.session.Profile.Verdict;
import org.volition.dsp.detector.Places;
import org.volition.dsp.detector.Separation;

/** What a person is told of their calibration for eye closure. */
final class Verdicts {
  static final Verdict UNTESTED =
      Verdict.of(
          Rating.UNTESTED,
          null,
          "Learned from open eyes alone. Add a minute with the eyes closed, to learn whether this"
              + " person has a usable alpha rhythm.");

  private static final double GOOD = 0.85;
  private static final double WEAK = 0.7;

  private Verdicts() {}

  /** Judges an index by its values with the eyes open, and with them closed if there are any. */
  static Verdict ofIndex(double[] open, double[] closed, List<String> electrodes) {
    if (closed.length == 0) {
      return UNTESTED;
    }
    double separation = Separation.of(open, closed);
    if (separation < WEAK) {
      return Verdict.of(
          Rating.UNUSABLE,
          separation,
          "This method finds no usable alpha rhythm: to it, closed eyes look like open ones. Try"
              + " the default method.");
    }
    return of(separation < GOOD ? Rating.WEAK : Rating.GOOD, separation, "", electrodes);
  }

  static Verdict of(Rating rating, double separation, String detail, List<String> electrodes) {
    String advice =
        switch (rating) {
          case GOOD -> "Closed eyes stand out clearly.";
          case WEAK ->
              "Closed eyes stand out only weakly: expect slow and missed closures. Check the"
                  + " contact "
                  + Places.of(electrodes)
                  + ", relax the neck and jaw, and calibrate again.";
          case UNUSABLE ->
              "No usable alpha rhythm: closed eyes look like open ones. Check the electrodes and"
                  + " calibrate again; if it stays so, do not rely on eye closure for this person.";
          case UNTESTED -> UNTESTED.advice();
        };
    return Verdict.of(rating, separation, advice + detail);
  }
}
