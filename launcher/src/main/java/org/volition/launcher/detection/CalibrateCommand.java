package org.volition.launcher.detection;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.volition.contracts.BadInputException.require;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.Decimals;
import org.volition.contracts.Names;
import org.volition.contracts.calibration.Checkup;
import org.volition.contracts.catalog.Catalog;
import org.volition.contracts.catalog.FamilyEntry;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.session.Profile;
import org.volition.contracts.session.Readiness;
import org.volition.contracts.signal.Cue;
import org.volition.contracts.signal.Montage;
import org.volition.contracts.signal.SampleBlock;
import org.volition.contracts.source.Selection;
import org.volition.contracts.source.Source;
import org.volition.dsp.analysis.Calibration;
import org.volition.dsp.analysis.Families;
import org.volition.dsp.analysis.ProfileCheck;
import org.volition.launcher.input.CuesOption;
import org.volition.launcher.input.MapOption;
import org.volition.launcher.input.ProfileFile;
import org.volition.launcher.input.Progress;
import org.volition.launcher.input.RateOption;
import org.volition.launcher.input.SettingsOption;
import org.volition.launcher.input.SourceArgument;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code volition calibrate}. */
@CommandLine.Command(
    name = "calibrate",
    header = "Learn a person's profile from a cued recording.",
    description = {
      "Learns every detector for which the recording has cues, and says how well each separates"
          + " them. Then it ranks the gestures, and proposes the roles for each application.",
      "For eye closure, cue a minute of eyes-open and, if you can, a minute of eyes-closed.",
      ""
    },
    footer = {"", "Example: volition calibrate calibration.edf --out profile.json"})
public final class CalibrateCommand implements Runnable {
  static final class MethodIds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Families.methodIds().iterator();
    }
  }

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = SourceArgument.HELP)
  private String file;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "PROFILE",
      description = "Where to write the profile, as JSON.")
  private Path out;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      completionCandidates = MethodIds.class,
      description = "One of ${COMPLETION-CANDIDATES}. May be repeated, for different gestures.")
  private List<String> methods = new ArrayList<>();

  @Option(
      names = "--eyes-open",
      description = "The recording has no cues, and the eyes were open throughout.")
  private boolean eyesOpen;

  @Option(
      names = "--for",
      paramLabel = "APP",
      description = "Say whether the profile is ready for this application, and what it lacks.")
  private @Nullable String application;

  @Option(
      names = "--accept",
      description = "Keep the proposed roles in the profile, so that sessions use them.")
  private boolean accept;

  @Option(
      names = "--add-to",
      paramLabel = "PROFILE",
      description = "Keep this profile's other detectors and its roles in the new one.")
  private @Nullable Path addTo;

  @Option(
      names = "--lesson",
      paramLabel = "FAMILY",
      description = "Learn only this family of gestures, such as jaw. May be repeated.")
  private List<String> lessons = new ArrayList<>();

  @Option(
      names = "--check",
      paramLabel = "PROFILE",
      description =
          "Try this profile on 30 s of the recording. If it still fits, adapt it into the new one;"
              + " if not, write nothing and fail.")
  private @Nullable Path check;

  @Mixin private CuesOption cues;
  @Mixin private MapOption map;
  @Mixin private RateOption rate;

  @Override
  public void run() {
    checkOptions();
    Profile earlier = readEarlier();
    Function<Source, List<Cue>> cuesOf =
        eyesOpen
            ? source -> List.of(new Cue(0, SourceArgument.seconds(source), Gesture.EYES_OPEN))
            : cues.read();
    PrintWriter err = spec.commandLine().getErr();
    var report = new ProfileReport(spec.commandLine().getOut());
    if (check != null) {
      Profile checked = requireNonNull(earlier);
      ProfileCheck.Outcome outcome =
          SourceArgument.use(
              file, rate.hertz(), err, source -> check(source, cuesOf, checked, err));
      report.check(checked, outcome.results());
      ProfileFile.write(outcome.orRefuse(), out);
      spec.commandLine().getOut().println(outcome.verdict());
      return;
    }
    Profile learned =
        SourceArgument.use(file, rate.hertz(), err, source -> learn(source, cuesOf, earlier, err));
    boolean accepted = accept && Readiness.proposedFor(learned).stream().anyMatch(Readiness::ready);
    Profile profile = accepted ? Readiness.accept(learned, null) : learned;
    ProfileFile.write(
        application == null ? profile : profile.with(profile.originOrNone().meantFor(application)),
        out);
    report.verdicts(profile);
    report.ranking(profile);
    report.proposals(profile, accepted);
    if (application != null) {
      report.readiness(profile, application);
    }
    requireNonNullElse(profile.omissions(), List.<String>of())
        .forEach(reason -> err.println(Names.printable("warning: not learned: " + reason)));
    if (accept && !accepted) {
      err.println("warning: no proposal is ready, so none was accepted");
    }
  }

  private void checkOptions() {
    require(!eyesOpen || !cues.isGiven(), "give --cues or --eyes-open, not both");
    require(
        check == null
            || (addTo == null
                && methods.isEmpty()
                && lessons.isEmpty()
                && !accept
                && application == null),
        "--check keeps the profile's detectors and roles, so it takes no --add-to, --method,"
            + " --lesson, --accept or --for");
    Families.checkMethodIds(methods);
    lessons.forEach(lesson -> Catalog.current().named(FamilyEntry.class, lesson));
    if (application != null) {
      SettingsOption.checkKnown(application);
    }
    ProfileFile.checkWritable(out);
  }

  /** The profile that is added to or checked, if one is. */
  private @Nullable Profile readEarlier() {
    Path earlier = check == null ? addTo : check;
    if (earlier == null) {
      return null;
    }
    Profile profile = ProfileFile.read(earlier);
    ProfileFile.checkApart(earlier, out);
    return profile;
  }

  private Profile learn(
      Source source,
      Function<Source, List<Cue>> cuesOf,
      @Nullable Profile earlier,
      PrintWriter err) {
    var calibration =
        new Calibration(
            montageOf(source),
            cuesOf.apply(source),
            methods,
            lessons.isEmpty() ? null : lessons,
            earlier);
    if (SourceArgument.seconds(source) > Calibration.MAX_SECONDS) {
      err.println(
          "warning: calibration reads only the first " + Calibration.MAX_SECONDS / 60 + " minutes");
    }
    if (!calibration.absentElectrodes().isEmpty()) {
      err.println(
          Names.printable(
              "warning: the new profile also needs "
                  + String.join(", ", calibration.absentElectrodes())
                  + ", which this recording lacks"));
    }
    Selection selection = Selection.of(source, calibration.positions());
    return calibration.learn(selection.segment(0), passes(selection, Calibration.PASSES, err));
  }

  private ProfileCheck.Outcome check(
      Source source, Function<Source, List<Cue>> cuesOf, Profile earlier, PrintWriter err) {
    var trial = new ProfileCheck(montageOf(source), cuesOf.apply(source), earlier);
    if (SourceArgument.seconds(source) > Checkup.MAX_SECONDS + 1) {
      err.println(
          "The check reads "
              + Checkup.MAX_SECONDS
              + " s of the recording, from "
              + Decimals.brief(trial.start())
              + " s on.");
    }
    Selection selection = Selection.of(source, trial.positions());
    return trial.run(selection.segment(0), passes(selection, ProfileCheck.PASSES, err));
  }

  /** An endless source is refused first, as its cues cannot be listed. */
  private Montage montageOf(Source source) {
    SourceArgument.seconds(source);
    return new Montage(source.channels(), map.byHand());
  }

  /** Gives the signal from its start each time, and shows the progress of so many readings. */
  private static Supplier<Iterator<SampleBlock>> passes(
      Selection selection, int count, PrintWriter err) {
    double seconds = SourceArgument.seconds(selection.source());
    Progress progress = new Progress(err, seconds * count);
    AtomicInteger pass = new AtomicInteger();
    return () -> SourceArgument.read(selection, progress, seconds * pass.getAndIncrement());
  }
}
