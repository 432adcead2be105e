package org.volition.dsp.analysis;

import java.util.List;
import org.volition.contracts.codec.Json;
import org.volition.contracts.session.Profile;
import org.volition.contracts.signal.Cue;
import org.volition.dsp.detector.ChoosingMethod;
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
    Method.Learned<?> learned = method.learn(lesson);
    return new Profile.Detector(
        family.id(),
        method.id(),
        lesson.electrodes(),
        Json.MAPPER.valueToTree(learned.parameters()),
        learned.verdict());
  }
}
