package org.volition.launcher.server;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.volition.contracts.calibration.Protocol;
import org.volition.contracts.session.ApplicationSettings;
import org.volition.contracts.session.ApplicationState;
import org.volition.contracts.session.Control;
import org.volition.contracts.session.Ending;
import org.volition.contracts.session.GazeSettings;
import org.volition.contracts.session.Input;
import org.volition.contracts.session.RobotSettings;
import org.volition.contracts.session.Session;
import org.volition.contracts.session.SpellerSettings;
import org.volition.contracts.session.SwitchSettings;
import org.volition.contracts.session.WheelchairSettings;
import org.volition.contracts.topic.Topics;
import org.volition.simulator.loop.Course;
import org.volition.simulator.loop.LiveUser;
import org.volition.simulator.loop.Thinker;
import org.volition.simulator.loop.Trials;
import org.volition.simulator.loop.Typist;
import org.volition.simulator.loop.User;
import org.volition.simulator.loop.Volunteer;
import org.volition.streaming.Outgoing;
import org.volition.streaming.Platform;
import org.volition.streaming.Sessions;
import org.volition.streaming.Table;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code volition demo}. */
@CommandLine.Command(
    name = "demo",
    header = "Serve, with virtual users already working every application.",
    description = {
      "Synthetic people are calibrated, and then watch their applications and answer them. Their"
          + " signals take the same way as real ones. Open the printed link to watch.",
      ""
    })
public final class DemoCommand implements Runnable {
  private static final String ID_PREFIX = "demo-";

  @Spec private CommandSpec spec;
  @Mixin private ServerOptions server;

  @Override
  public void run() {
    CompletableFuture<Volunteer> calibrated =
        CompletableFuture.supplyAsync(
            () -> Volunteer.of("person=2", Protocol.LESSONS, List.of(), null));
    server.serve(
        spec.commandLine(),
        platform -> {
          dismissVirtualUsers(platform);
          Volunteer volunteer = calibrated.join();
          String chair =
              start(
                  platform,
                  volunteer,
                  WheelchairSettings.of(null, null, null, null, null),
                  Course.ofWheelchair(WheelchairSettings.Scheme.GUARDED));
          platform
              .sender()
              .store(
                  new Outgoing<>(
                      Topics.CONTROLS,
                      chair,
                      new Control(Instant.now(), Control.Kind.UNLOCK, List.of())));
          start(
              platform, volunteer, GazeSettings.of(null, null, null, null, null), Course.ofGaze());
          start(platform, volunteer, RobotSettings.of(null, null, null, null), new Thinker(1));
          start(
              platform,
              volunteer,
              SpellerSettings.of(null, null, null, null),
              new Typist(Trials.SENTENCES.repeat(8), true, 1));
          start(platform, volunteer, SwitchSettings.DEFAULT, Course.ofSwitch());
        });
  }

  /** Erases the sessions of an earlier demo, and no others. */
  static void dismissVirtualUsers(Platform platform) {
    Sessions sessions = platform.sessions();
    for (Session session : List.copyOf(sessions.all())) {
      if (session.id().startsWith(ID_PREFIX)) {
        sessions.end(session.id(), Ending.stopped("the demo ended"));
        platform.sender().store(new Outgoing<>(Topics.MEMORIES, session.memoryKey(), null));
        sessions.erase(session.id());
      }
    }
  }

  private static String start(
      Platform platform, Volunteer volunteer, ApplicationSettings settings, User user) {
    String id = ID_PREFIX + UUID.randomUUID();
    Table<ApplicationState> states = platform.tables().of(Topics.STATES);
    LiveUser live =
        new LiveUser(
            volunteer.sitting(2 + platform.sessions().all().size(), null),
            user,
            () -> states.get(id).map(ApplicationState::view));
    platform
        .sessions()
        .start(
            new Session(
                id,
                "Simulated " + settings.type() + " user",
                Instant.now(),
                id,
                Input.of(live.offer(), 1),
                volunteer.profile(),
                settings,
                null));
    return id;
  }
}
