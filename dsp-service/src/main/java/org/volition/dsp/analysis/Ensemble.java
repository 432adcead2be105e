package org.volition.dsp.analysis;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.volition.contracts.session.Profile;
import org.volition.dsp.detector.ChoosingMethod;
import org.volition.dsp.detector.Detector;
import org.volition.dsp.detector.Findings;
import org.volition.dsp.detector.Method;
import org.volition.dsp.frontend.Lead;
import org.volition.dsp.frontend.Probe;

/** Some detectors that run together on the same leads, so that each can mask the others. */
final class Ensemble {
  private final GatedDetector[] detectors;

  /**
   * A detector that takes rest for its gesture would silence the others for good, so it masks none.
   */
  private final boolean[] masks;

  /**
   * Starts the detectors.
   *
   * @param electrodes the name of each of the {@code leads}
   * @throws BadInputException if one cannot be used, or not at this rate
   */
  Ensemble(List<Profile.Detector> stored, List<String> electrodes, List<Lead> leads, double rate) {
    detectors = new GatedDetector[stored.size()];
    masks = new boolean[stored.size()];
    for (int i = 0; i < detectors.length; i++) {
      Profile.Detector each = stored.get(i);
      Method<?> method = Families.methodOf(each);
      method.checkRate(rate);
      List<Lead> own =
          each.electrodes().stream()
              .map(electrodes::indexOf)
              .map(at -> at < 0 ? Lead.absent() : leads.get(at))
              .toList();
      Set<String> maskedBy = new HashSet<>(Families.named(each.family()).maskedBy());
      masks[i] = true;
      if (method instanceof ChoosingMethod<?> choosing) {
        maskedBy.addAll(choosing.maskedBy());
        masks[i] = each.verdict().rating() != Profile.Rating.UNUSABLE;
      }
      detectors[i] =
          new GatedDetector(
              Families.start(each), new Probe(own, method.tap()), each.electrodes(), maskedBy);
    }
  }

  /** The detector at a position of those that it was given. */
  GatedDetector get(int position) {
    return detectors[position];
  }

  void forEach(Consumer<Detector> action) {
    for (GatedDetector gated : detectors) {
      action.accept(gated.detector());
    }
  }

  void tick(double time, Findings findings) {
    for (int at = 0; at < detectors.length; at++) {
      detectors[at].tick(time, findings);
      String held = masks[at] ? detectors[at].detector().held() : null;
      for (int i = 0; held != null && i < detectors.length; i++) {
        detectors[i].note(held, time);
      }
    }
  }
}
