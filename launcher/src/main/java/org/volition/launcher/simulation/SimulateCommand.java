package org.volition.launcher.simulation;

import static java.util.Objects.requireNonNullElse;
import static org.volition.contracts.BadInputException.require;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.BadInputException;
import org.volition.contracts.Decimals;
import org.volition.contracts.Names;
import org.volition.contracts.calibration.Protocol;
import org.volition.contracts.catalog.ApplicationEntry;
import org.volition.contracts.catalog.Catalog;
import org.volition.contracts.catalog.FamilyEntry;
import org.volition.contracts.catalog.GestureEntry;
import org.volition.contracts.catalog.LessonPlan;
import org.volition.contracts.codec.Json;
import org.volition.contracts.session.ApplicationSettings;
import org.volition.contracts.session.Profile;
import org.volition.contracts.session.SpellerSettings;
import org.volition.contracts.session.WheelchairSettings;
import org.volition.contracts.signal.Cue;
import org.volition.contracts.source.Selection;
import org.volition.contracts.source.Source;
import org.volition.launcher.input.CuesOption;
import org.volition.launcher.input.ProfileFile;
import org.volition.launcher.input.SettingsOption;
import org.volition.launcher.input.SourceArgument;
import org.volition.simulator.loop.Course;
import org.volition.simulator.loop.Fidget;
import org.volition.simulator.loop.Rig;
import org.volition.simulator.loop.Trials;
import org.volition.simulator.loop.User;
import org.volition.simulator.loop.Volunteer;
import org.volition.simulator.person.RecordedEyes;
import org.volition.simulator.person.Subject;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code volition simulate}. */
@CommandLine.Command(
    name = "simulate",
    header = "Let a virtual user work an application, in virtual time.",
    description = {
      "A synthetic person is calibrated, and then works the application by gestures, through"
          + " the real detectors and state machines. Every figure is simulated.",
      ""
    },
    footer = {"", "Example: volition simulate speller --set layout=three-layer --json"})
public final class SimulateCommand implements Runnable {
  private static final String LOCK = "lock";
  private static final String ALL = "all";
  private static final double USUAL_MINUTES = 20;

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "APP",
      description =
          "switch, speller, robot, gaze, wheelchair, or the wheelchair's lock. With --resting, also"
              + " all.")
  private String app;

  @Option(
      names = "--minutes",
      paramLabel = "N",
      description = "At most this long, up to 600. Default: 20, or until a speller's text is done.")
  private @Nullable Double minutes;

  @Option(
      names = "--person",
      paramLabel = "N",
      description = "The seed of the person and of their choices. Default: 1.")
  private int person = 1;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "Calibrate with this method. May be repeated.")
  private List<String> methods = new ArrayList<>();

  @Option(
      names = "--resting",
      description =
          "The user does nothing, with every detector running. Counts what happens unasked.")
  private boolean resting;

  @Option(
      names = "--montage",
      paramLabel = "NAME",
      description = "What the person wears: lab (the default), muse, mindwave or cyton.")
  private String montage = "lab";

  @Option(
      names = "--recording",
      paramLabel = "FILE",
      description =
          "Splice the signal from this real recording of open and closed eyes. Needs --profile. Its"
              + " double blinks are imagined, and never fail.")
  private @Nullable String recording;

  @Option(names = "--profile", paramLabel = "PROFILE", description = ProfileFile.HELP)
  private @Nullable Path profileFile;

  @Option(
      names = "--text",
      paramLabel = "TEXT",
      description = "What to type, in letters and spaces. Default: ten everyday sentences.")
  private String text = Trials.SENTENCES;

  @Option(
      names = "--no-undo",
      description = "The typist cannot blink, and mends mistakes by selecting.")
  private boolean noUndo;

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description = "How many passwords to try the lock with, up to 1000. Default: 50.")
  private int rounds = 50;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Mixin private SettingsOption settings;
  @Mixin private Admixture admixture;
  @Mixin private CuesOption cues;

  @Override
  public void run() {
    require(
        minutes == null || (minutes > 0 && minutes <= 600),
        "--minutes is above 0, and at most 600");
    require(rounds >= 1 && rounds <= 1000, "--rounds is from 1 to 1000");
    require((recording == null) == (profileFile == null), "--recording and --profile go together");
    require(resting || !app.equals(ALL), "'all' needs --resting");
    require(resting || !admixture.hasEveryday(), "--everyday needs --resting");
    require(
        recording == null || !(app.equals(ALL) || admixture.hasEveryday()),
        "--recording goes with neither 'all' nor --everyday");
    Names.checkId("a montage's name", montage);
    Map<String, Object> figures = new LinkedHashMap<>(Map.of("simulated", true));
    spec.commandLine().getErr().println("Calibrating and simulating…");
    Admixture.Signals real = admixture.read(cues, spec.commandLine().getErr());
    figures.putAll(
        switch (app) {
          case LOCK ->
              Trials.lock(volunteer(Protocol.lessonsFor("wheelchair"), real), rounds, person);
          case ALL -> restAtEach(real);
          default -> trial(settings.of(app), real);
        });
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(Json.MAPPER.writeValueAsString(figures));
    } else {
      print(out, "", figures);
    }
  }

  /** One calibration, and then the same idle signal at each application in turn. */
  private Map<String, Object> restAtEach(Admixture.Signals real) {
    List<ApplicationSettings> all =
        Catalog.current().all(ApplicationEntry.class).stream()
            .filter(entry -> entry.needsProfile() && !entry.lessons().isEmpty())
            .map(entry -> settings.of(entry.id()))
            .toList();
    Volunteer volunteer = volunteer(everyLesson(), real);
    Map<String, Object> ratings = new LinkedHashMap<>();
    volunteer
        .profile()
        .detectors()
        .forEach(
            each ->
                ratings.put(
                    each.family(), each.verdict().rating().name().toLowerCase(Locale.ROOT)));
    Map<String, Object> figures = new LinkedHashMap<>(Map.of("ratings", ratings));
    double seconds = 60 * requireNonNullElse(minutes, USUAL_MINUTES);
    for (ApplicationSettings chosen : all) {
      try {
        figures.put(chosen.type(), Trials.resting(rig(volunteer, chosen, real), idler(), seconds));
      } catch (BadInputException lacking) {
        figures.put(chosen.type(), Map.of("skipped", lacking.getMessage()));
      }
    }
    return figures;
  }

  private Map<String, Object> trial(ApplicationSettings chosen, Admixture.Signals real) {
    Rig rig = rig(chosen, real);
    double seconds =
        60
            * requireNonNullElse(
                minutes, chosen instanceof SpellerSettings && !resting ? 240.0 : USUAL_MINUTES);
    if (resting) {
      return Trials.resting(rig, idler(), seconds);
    }
    if (chosen instanceof WheelchairSettings chair) {
      return Trials.course(rig, Course.ofWheelchair(chair.scheme()), seconds);
    }
    String goal = text.strip().toLowerCase(Locale.ROOT) + " ";
    require(goal.matches("[a-z ]{2,2000}"), "--text is up to 2000 letters and spaces");
    return switch (app) {
      case "speller" -> Trials.typing(rig, goal, !noUndo, seconds, person);
      case "robot" -> Trials.scans(rig, seconds, person);
      default ->
          Trials.course(rig, app.equals("gaze") ? Course.ofGaze() : Course.ofSwitch(), seconds);
    };
  }

  private Rig rig(ApplicationSettings chosen, Admixture.Signals real) {
    if (recording == null || profileFile == null) {
      return rig(volunteer(resting ? everyLesson() : lessonsFor(chosen), real), chosen, real);
    }
    Profile profile = ProfileFile.read(profileFile);
    Function<Source, List<Cue>> cuesOf = cues.read();
    Subject subject =
        SourceArgument.use(
            recording,
            null,
            spec.commandLine().getErr(),
            source ->
                new RecordedEyes(
                    source,
                    Selection.of(source, profile, Map.of()).positions(),
                    cuesOf.apply(source),
                    person));
    return new Rig(subject, profile, chosen, null);
  }

  private Volunteer volunteer(List<String> lessons, Admixture.Signals real) {
    return Volunteer.of(
        "person=" + person + ",montage=" + montage,
        lessons,
        methods,
        real.taughtLids(),
        real.taughtFace());
  }

  private User idler() {
    return admixture.hasEveryday() ? new Fidget() : User.RESTING;
  }

  private static Rig rig(Volunteer volunteer, ApplicationSettings chosen, Admixture.Signals real) {
    chosen.check(volunteer.profile());
    return new Rig(
        volunteer.sitting(2, real.lids(), real.face()), volunteer.profile(), chosen, null);
  }

  /** The lessons of every family. One that two families share is given once. */
  private static List<String> everyLesson() {
    Set<LessonPlan> given = new HashSet<>();
    return Catalog.current().all(FamilyEntry.class).stream()
        .filter(family -> family.lesson() != null && given.add(family.lesson()))
        .map(FamilyEntry::id)
        .toList();
  }

  /** The application's own lessons, and those of the gestures that its roles were given. */
  private static List<String> lessonsFor(ApplicationSettings chosen) {
    Stream<String> ofRoles =
        Catalog.current().all(FamilyEntry.class).stream()
            .filter(
                family ->
                    family.gestures().stream()
                        .map(GestureEntry::name)
                        .anyMatch(
                            name ->
                                chosen.gestures().containsValue(name)
                                    && !chosen.usualGestures().containsValue(name)))
            .map(FamilyEntry::id);
    return Stream.concat(Protocol.lessonsFor(chosen.type()).stream(), ofRoles).distinct().toList();
  }

  private static void print(PrintWriter out, String prefix, Map<?, ?> figures) {
    figures.forEach(
        (name, value) -> {
          if (value instanceof Map<?, ?> group) {
            print(out, prefix + name + ".", group);
          } else {
            Object shown = value instanceof Double number ? Decimals.brief(number) : value;
            out.println("%-20s %s".formatted(prefix + name, shown));
          }
        });
  }
}
