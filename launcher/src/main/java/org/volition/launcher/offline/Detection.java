package org.volition.launcher.offline;

import java.io.PrintWriter;
import java.time.Instant;
import java.util.Map;
import java.util.function.Consumer;
import org.volition.acquisition.source.Selection;
import org.volition.acquisition.source.Source;
import org.volition.contracts.frame.Frame;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.session.Profile;
import org.volition.dsp.analysis.Analyzer;

/** Runs a profile's detectors over a whole recording, as dsp-service would. */
final class Detection {
  private final Selection selection;
  private final Analyzer analyzer;
  private final double seconds;

  Detection(Source source, Profile profile, Map<String, String> byHand) {
    seconds = Recording.seconds(source);
    selection = Selection.of(source, profile, byHand);
    analyzer = new Analyzer(profile, selection.segment(0));
  }

  void run(PrintWriter err, Consumer<Gesture> onGesture) {
    QualityWatch quality = new QualityWatch();
    Consumer<Frame> onFrame =
        frame -> {
          quality.accept(frame);
          frame.gestures().forEach(onGesture);
        };
    Recording.read(selection, new Progress(err, seconds), 0)
        .forEachRemaining(block -> analyzer.accept(block, Instant.EPOCH).forEach(onFrame));
    onFrame.accept(analyzer.end(Instant.EPOCH));
    quality.report(err);
  }
}
