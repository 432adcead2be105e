package org.volition.launcher.server;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.volition.acquisition.source.Selection;
import org.volition.acquisition.source.Source;
import org.volition.contracts.session.Ending;
import org.volition.contracts.session.Profile;
import org.volition.contracts.session.Session;
import org.volition.contracts.session.SwitchSettings;
import org.volition.contracts.signal.Montage;
import org.volition.dsp.analysis.Calibration;
import org.volition.simulator.person.Script;
import org.volition.simulator.person.SyntheticSource;
import org.volition.streaming.Sessions;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code volition demo}. */
@CommandLine.Command(
    name = "demo",
    header = "Serve, with a virtual person already working the switch.",
    description = {
      "A synthetic person is calibrated, and then holds a lamp on by closing their eyes. Their"
          + " signal takes the same way as a real one. Open the printed link to watch.",
      ""
    })
public final class DemoCommand implements Runnable {
  private static final String ID_PREFIX = "demo-";
  private static final String CALIBRATION = "seconds=120,open=30,closed=30";
  private static final String USE = "synthetic:take=2,open=7,closed=6";

  @Spec private CommandSpec spec;
  @Mixin private ServerOptions server;

  @Override
  public void run() {
    server.serve(
        spec.commandLine(),
        sessions -> {
          dismissVirtualUsers(sessions);
          sessions.start(virtualUser());
        });
  }

  /** Erases the sessions of an earlier demo, and no others. */
  static void dismissVirtualUsers(Sessions sessions) {
    for (Session session : List.copyOf(sessions.all())) {
      if (session.id().startsWith(ID_PREFIX)) {
        sessions.end(session.id(), Ending.stopped("the demo ended"));
        sessions.erase(session.id());
      }
    }
  }

  private static Session virtualUser() {
    Source lesson = new SyntheticSource(Script.parse(CALIBRATION));
    Montage montage = new Montage(lesson.channels(), Map.of());
    Calibration calibration = new Calibration(montage, lesson.cues(), List.of());
    Selection selection = Selection.of(lesson, calibration.positions());
    Profile profile = calibration.learn(selection.segment(0), selection::read);
    return new Session(
        ID_PREFIX + UUID.randomUUID(),
        "Virtual person (simulated)",
        Instant.now(),
        Session.DEFAULT_NODE,
        USE,
        1,
        Map.of(),
        profile,
        SwitchSettings.of(SwitchSettings.Mode.HOLD, null),
        null);
  }
}
