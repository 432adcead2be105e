package org.volition.launcher.detection;

import static java.util.Objects.requireNonNullElse;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.Function;
import org.volition.contracts.frame.Epoch;
import org.volition.contracts.session.Profile;
import org.volition.contracts.signal.Cue;
import org.volition.contracts.source.Source;
import org.volition.launcher.input.CuesOption;
import org.volition.launcher.input.MapOption;
import org.volition.launcher.input.ProfileOption;
import org.volition.launcher.input.RateOption;
import org.volition.launcher.input.SourceArgument;
import org.volition.recordings.events.EventsWriter;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code volition detect}. */
@CommandLine.Command(
    name = "detect",
    header = "Print the gestures in a recording.",
    description = {
      "Prints a tab-separated events table. Its onset is the time of the last sample that the"
          + " decision needed, and began is the estimate of when the person started. With a mental"
          + " task in the profile, each scan cue gives its target.",
      ""
    },
    footer = {"", "Example: volition detect test.edf --profile profile.json > events.tsv"})
public final class DetectCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = SourceArgument.HELP)
  private String file;

  @Mixin private ProfileOption person;

  @Mixin private CuesOption cues;
  @Mixin private MapOption map;

  @Mixin private RateOption rate;

  @Override
  public void run() {
    Profile profile = person.read(spec.commandLine().getErr());
    Function<Source, List<Cue>> cuesOf = cues.read();
    PrintWriter err = spec.commandLine().getErr();
    SourceArgument.use(
        file,
        rate.hertz(),
        err,
        source -> {
          Detection detection =
              new Detection(
                  source,
                  profile,
                  person.sensitivity(),
                  map.byHand(),
                  profile.has(Epoch.MENTAL_TASK) ? cuesOf.apply(source) : List.of());
          EventsWriter events = new EventsWriter(spec.commandLine().getOut(), "began", "angle");
          detection.run(
              err,
              frame ->
                  frame
                      .gestures()
                      .forEach(
                          gesture ->
                              events.write(
                                  gesture.time(),
                                  gesture.type(),
                                  gesture.began(),
                                  requireNonNullElse(gesture.angle(), Double.NaN))));
          return events;
        });
  }
}
