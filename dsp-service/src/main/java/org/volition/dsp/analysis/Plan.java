package org.volition.dsp.analysis;

import java.util.ArrayList;
import java.util.List;
import org.volition.contracts.codec.Json;
import org.volition.contracts.session.Profile;
import org.volition.contracts.signal.Cue;
import org.volition.dsp.detector.ChoosingMethod;
import org.volition.dsp.detector.Detector;
import org.volition.dsp.detector.Family;
import org.volition.dsp.detector.Lesson;
import org.volition.dsp.detector.Method;

/** One detector that a calibration is to learn. */
record Plan(Family family, Method<?> method, List<String> electrodes) {
  /** Whether its electrodes are only candidates, of which the method keeps some. */
  boolean chooses() {
    return method instanceof ChoosingMethod;
  }

  /** Learns from {@code rows}, which are those of a {@link Lesson}. */
  Profile.Detector learn(List<double[]> rows, List<Cue> cues) {
    Lesson lesson = new Lesson(rows, cues, electrodes);
    if (method instanceof ChoosingMethod<?> choosing) {
      lesson = lesson.select(choosing.choose(lesson));
    }
    return learn(method, lesson);
  }

  private <P> Profile.Detector learn(Method<P> own, Lesson lesson) {
    Method.Learned<P> learned = own.learn(lesson);
    List<String> read = lesson.electrodes();
    List<String> spare =
        chooses() ? spare(own.start(learned.parameters(), read.size()), read) : List.of();
    return new Profile.Detector(
        family.id(),
        own.id(),
        read,
        Json.MAPPER.valueToTree(learned.parameters()),
        learned.verdict(),
        spare.isEmpty() ? null : spare);
  }

  /** Electrodes that the detector can do without all together. The last are given up first. */
  private static List<String> spare(Detector detector, List<String> read) {
    List<String> spare = new ArrayList<>();
    int bad = 0;
    for (int at = read.size() - 1; at > 0; at--) {
      if (detector.canDoWithout(bad | 1 << at)) {
        bad |= 1 << at;
        spare.add(0, read.get(at));
      }
    }
    return spare;
  }
}
