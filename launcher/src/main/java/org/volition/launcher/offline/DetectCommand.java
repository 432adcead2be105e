package org.volition.launcher.offline;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.volition.contracts.session.Profile;
import org.volition.recordings.events.EventsWriter;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code volition detect}. */
@CommandLine.Command(
    name = "detect",
    header = "Print the gestures in a recording.",
    description = {
      "Prints a tab-separated events table. Its onset is the time of the last sample that the"
          + " decision needed, and began is the estimate of when the person started.",
      ""
    },
    footer = {"", "Example: volition detect test.edf --profile profile.json > events.tsv"})
public final class DetectCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = Recording.HELP)
  private String file;

  @Option(
      names = "--profile",
      required = true,
      paramLabel = "PROFILE",
      description = ProfileFile.HELP)
  private Path profileFile;

  @Mixin private MapOption map;

  @Override
  public void run() {
    Profile profile = ProfileFile.read(profileFile);
    PrintWriter err = spec.commandLine().getErr();
    Recording.use(
        file,
        err,
        source -> {
          Detection detection = new Detection(source, profile, map.byHand());
          EventsWriter events = new EventsWriter(spec.commandLine().getOut(), "began");
          detection.run(
              err, gesture -> events.write(gesture.time(), gesture.type(), gesture.began()));
          return events;
        });
  }
}
