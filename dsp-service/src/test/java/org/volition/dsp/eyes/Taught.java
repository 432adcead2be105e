package org.volition.dsp.eyes;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.volition.contracts.codec.Json;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.session.Profile;
import org.volition.dsp.detector.ChoosingMethod;
import org.volition.dsp.detector.Detector;
import org.volition.dsp.detector.Findings;
import org.volition.dsp.detector.Lesson;
import org.volition.dsp.detector.Method;

/** A method that has learned a lesson, on the electrodes that it chose. */
record Taught<P>(
    ChoosingMethod<P> method, List<String> electrodes, P parameters, Profile.Verdict verdict) {
  /** The parameters are as they would be read from a profile. */
  static <P> Taught<P> by(ChoosingMethod<P> method, Lesson lesson) {
    Lesson chosen = lesson.select(method.choose(lesson));
    Method.Learned<P> learned = method.learn(chosen);
    P stored = Json.convert(Json.MAPPER.valueToTree(learned.parameters()), method.parameterType());
    return new Taught<>(method, chosen.electrodes(), stored, learned.verdict());
  }

  Taught<P> adaptedTo(Lesson check) {
    return new Taught<>(method, electrodes, method.adapt(parameters, own(check)), verdict);
  }

  List<Gesture> detect(Lesson signal) {
    return detect(signal, 0);
  }

  List<Gesture> detect(Lesson signal, int sensitivity) {
    return detect(signal, detector -> detector.setSensitivity(sensitivity));
  }

  /** Withholds the ticks that the analyzer would. */
  List<Gesture> detect(Lesson signal, Consumer<Detector> tuning) {
    Detector detector = method.start(parameters, electrodes.size());
    tuning.accept(detector);
    Findings findings = Findings.none();
    own(signal)
        .playAll(
            (values, time) -> {
              int bad =
                  Masks.of(
                      IntStream.range(0, values.length).filter(at -> Double.isNaN(values[at])));
              if (bad == 0 || detector.canDoWithout(bad)) {
                detector.accept(values, time, findings);
              } else {
                detector.interrupt();
              }
            });
    return findings.gestures();
  }

  List<String> types(Eyes eyes) {
    return detect(eyes.lesson()).stream().map(Gesture::type).toList();
  }

  private Lesson own(Lesson signal) {
    return signal.select(electrodes.stream().map(signal.electrodes()::indexOf).toList());
  }
}
