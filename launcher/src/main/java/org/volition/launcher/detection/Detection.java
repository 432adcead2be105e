package org.volition.launcher.detection;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.volition.contracts.Decimals;
import org.volition.contracts.frame.Epoch;
import org.volition.contracts.frame.Frame;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.session.Profile;
import org.volition.contracts.signal.Cue;
import org.volition.contracts.source.Selection;
import org.volition.contracts.source.Source;
import org.volition.decision.robot.Scan;
import org.volition.dsp.analysis.Analyzer;
import org.volition.launcher.input.Progress;
import org.volition.launcher.input.QualityWatch;
import org.volition.launcher.input.SourceArgument;

/**
 * Runs a profile's detectors over a whole recording as dsp-service would, and judges each cued scan
 * as the robot would.
 */
final class Detection {
  private static final String SCAN = "scan";
  private static final double USUAL_SCAN_SECONDS = 60;

  private final Profile profile;
  private final Selection selection;
  private final Analyzer analyzer;
  private final double seconds;
  private final List<Scan> scans = new ArrayList<>();

  Detection(
      Source source, Profile profile, int sensitivity, Map<String, String> byHand, List<Cue> cues) {
    this.profile = profile;
    seconds = SourceArgument.seconds(source);
    selection = Selection.of(source, profile, byHand);
    analyzer = new Analyzer(profile, selection.segment(0)).atSensitivity(sensitivity);
    if (profile.has(Epoch.MENTAL_TASK)) {
      cues.stream()
          .filter(cue -> cue.names(SCAN))
          .forEach(
              cue ->
                  scans.add(
                      Scan.from(
                          cue.onset(),
                          (cue.duration() > 0 ? cue.duration() : USUAL_SCAN_SECONDS)
                              / Scan.WINDOWS)));
    }
  }

  /** Gives each frame to {@code onFrame}, with a scan's target among its gestures. */
  void run(PrintWriter err, Consumer<Frame> onFrame) {
    QualityWatch quality = new QualityWatch();
    analyzer.play(
        SourceArgument.read(selection, new Progress(err, seconds), 0),
        frame -> {
          quality.accept(frame);
          onFrame.accept(scans.isEmpty() ? frame : withTargets(frame, err));
        });
    quality.report(err);
  }

  private Frame withTargets(Frame frame, PrintWriter err) {
    List<Gesture> gestures = new ArrayList<>(frame.gestures());
    scans.replaceAll(scan -> scan.with(frame));
    for (Scan scan : List.copyOf(scans)) {
      if (frame.time() >= scan.end() - (frame.last() ? 0.1 : 0)) {
        scans.remove(scan);
        scan.winner(profile)
            .ifPresentOrElse(
                degrees ->
                    gestures.add(Gesture.of("target-" + degrees, frame.time(), scan.start())),
                () ->
                    err.println(
                        "No direction stood out in the scan at "
                            + Decimals.brief(scan.start())
                            + " s."));
      }
    }
    return frame.withGestures(gestures);
  }
}
