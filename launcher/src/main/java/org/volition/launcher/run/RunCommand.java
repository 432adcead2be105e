package org.volition.launcher.run;

import static java.util.Objects.requireNonNullElse;
import static org.volition.contracts.BadInputException.require;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.volition.acquisition.Sources;
import org.volition.contracts.BadInputException;
import org.volition.contracts.device.Device;
import org.volition.contracts.session.ApplicationSettings;
import org.volition.contracts.session.Control;
import org.volition.contracts.session.Fitness;
import org.volition.contracts.session.Input;
import org.volition.contracts.session.Profile;
import org.volition.contracts.session.Session;
import org.volition.contracts.session.SwitchSettings;
import org.volition.contracts.session.WheelchairSettings;
import org.volition.contracts.source.Selection;
import org.volition.contracts.topic.Topics;
import org.volition.launcher.input.MapOption;
import org.volition.launcher.input.ProfileOption;
import org.volition.launcher.input.RateOption;
import org.volition.launcher.input.SettingsOption;
import org.volition.launcher.input.SourceArgument;
import org.volition.launcher.server.AllServices;
import org.volition.launcher.server.Lifetime;
import org.volition.launcher.server.TemporaryBroker;
import org.volition.recordings.InputFiles;
import org.volition.streaming.Platform;
import org.volition.streaming.kafka.Outgoing;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code volition run}. */
@CommandLine.Command(
    name = "run",
    header = "Run one session through Kafka and all four services.",
    description = {
      "Prints what the device was told, as an events table, and ends with the source. It uses a"
          + " broker of its own, and keeps nothing.",
      ""
    },
    footer = {"", "Example: volition run test.edf --profile profile.json --app switch --speed 0"})
public final class RunCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "SOURCE", description = SourceArgument.SOURCE_HELP)
  private String source;

  @Mixin private ProfileOption person;

  @Option(
      names = "--app",
      required = true,
      paramLabel = "APP",
      description =
          "The application: switch, speller, robot, gaze, wheelchair, or one that a plug-in adds.")
  private String app;

  @Option(
      names = "--speed",
      paramLabel = "N",
      description = "1 is real time, the default; 0 is as fast as the pipeline keeps up.")
  private double speed = 1;

  @Option(
      names = "--mode",
      paramLabel = "MODE",
      description = "What the gesture does: toggle (the default), hold or timed.")
  private SwitchSettings.@Nullable Mode mode;

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description = "How long the timed mode stays on. Default: 10.")
  private @Nullable Double seconds;

  @Option(
      names = "--device",
      paramLabel = "KIND:ADDRESS",
      description =
          "Such as shelly:HOST or line:tcp://HOST:PORT, in place of a virtual one."
              + " VOLITION_DEVICE_PASSWORD gives its password.")
  private @Nullable String deviceName;

  @Option(
      names = "--relay",
      paramLabel = "N",
      description = "Which of the device's relays. Default: 1.")
  private int relay = 1;

  @Option(
      names = "--unlock",
      description =
          "Override the wheelchair's lock at the start. Without this it stays locked, as it has no"
              + " password here.")
  private boolean unlock;

  @Option(
      names = "--replay-may-move",
      description = "Let a recording or a synthetic person drive a physical mover.")
  private boolean replayMayMove;

  @Mixin private SettingsOption settings;
  @Mixin private MapOption map;

  @Mixin private RateOption rate;

  @Override
  public void run() {
    settings.put("mode", mode == null ? null : mode.name().toLowerCase(Locale.ROOT));
    settings.put("seconds", seconds);
    PrintWriter err = spec.commandLine().getErr();
    Profile profile = person.read(err);
    ApplicationSettings application = settings.of(app, profile);
    require(
        seconds == null || mode == SwitchSettings.Mode.TIMED, "--seconds goes with --mode timed");

    Device device = device(application);
    // Whatever can be refused is refused before the broker starts.
    OptionalDouble length =
        SourceArgument.use(
            source,
            rate.hertz(),
            err,
            opened -> {
              Selection.of(opened, profile, map.byHand()).segment(0);
              return opened.duration();
            });
    Path file = Sources.isFile(source) ? realPath() : null;
    Session session =
        new Session(
                UUID.randomUUID().toString(),
                "run",
                Instant.now(),
                "run",
                new Input(
                    Session.DEFAULT_NODE,
                    file == null ? source : file.toString(),
                    speed,
                    map.byHand(),
                    replayMayMove,
                    rate.hertz()),
                profile,
                application,
                deviceName == null ? null : device.id())
            .withSensitivity(person.sensitivity());
    check(session, new Fitness(application, profile), device, err);
    try (Lifetime lifetime = new Lifetime(err)) {
      Platform platform = start(lifetime, file);
      platform.tables().of(Topics.DEVICES).put(device.id(), device);
      Transcript transcript =
          lifetime.start(() -> new Transcript(platform, session, length, spec.commandLine()));
      platform.sessions().put(session);
      if (unlock) {
        transcript.awaitObedience();
        platform
            .sender()
            .store(
                new Outgoing<>(
                    Topics.CONTROLS,
                    session.id(),
                    new Control(Instant.now(), Control.Kind.UNLOCK, List.of())));
      }
      transcript.awaitEnd();
    }
  }

  private void check(Session session, Fitness fitness, Device device, PrintWriter err) {
    device.check();
    device.checkSuits(session);
    session.check(device.isPhysicalMover());
    fitness.warnings().forEach(warning -> err.println("warning: " + warning));
    if (session.application() instanceof WheelchairSettings && !unlock) {
      err.println("warning: the wheelchair is locked, and will not move; give --unlock");
    }
  }

  private Platform start(Lifetime lifetime, @Nullable Path file) {
    Map<String, Object> properties = TemporaryBroker.start(lifetime, spec.commandLine().getErr());
    if (file != null) {
      properties.put("volition.recordings", file.getRoot().toString());
    }
    properties.put("volition.supervised", false); // Ctrl-C is the emergency stop here
    return lifetime.start(() -> AllServices.pipeline(properties)).getBean(Platform.class);
  }

  private Device device(ApplicationSettings application) {
    String[] parts =
        requireNonNullElse(deviceName, application.moves() ? Device.VIRTUAL_MOVER : Device.LAMP)
            .split(":", 2);
    String password = System.getenv("VOLITION_DEVICE_PASSWORD");
    return new Device(
        "device",
        Session.DEFAULT_NODE,
        parts[0],
        parts.length > 1 ? parts[1] : null,
        relay,
        null,
        password == null || password.isEmpty() ? null : password);
  }

  private Path realPath() {
    try {
      return Path.of(source).toRealPath();
    } catch (IOException e) {
      throw new BadInputException(source + ": " + InputFiles.reason(e), e);
    }
  }
}
