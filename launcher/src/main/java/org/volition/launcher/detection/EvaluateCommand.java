package org.volition.launcher.detection;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.Decimals;
import org.volition.contracts.codec.Json;
import org.volition.contracts.session.Profile;
import org.volition.contracts.signal.Cue;
import org.volition.contracts.source.Source;
import org.volition.dsp.analysis.Score;
import org.volition.dsp.analysis.Scoring;
import org.volition.launcher.input.CuesOption;
import org.volition.launcher.input.MapOption;
import org.volition.launcher.input.ProfileOption;
import org.volition.launcher.input.RateOption;
import org.volition.launcher.input.SourceArgument;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code volition evaluate}. */
@CommandLine.Command(
    name = "evaluate",
    header = "Score the gestures in a recording against its cues.",
    description = {
      "A cue is found by the first such gesture within it, and within "
          + Scoring.DEADLINE_SECONDS
          + " s of its start. Every other such gesture is false. Times are medians.",
      ""
    },
    footer = {"", "Example: volition evaluate test.edf --profile profile.json --cues truth.tsv"})
public final class EvaluateCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = SourceArgument.HELP)
  private String file;

  @Mixin private ProfileOption person;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Mixin private CuesOption cues;
  @Mixin private MapOption map;

  @Mixin private RateOption rate;

  @Override
  public void run() {
    Profile profile = person.read(spec.commandLine().getErr());
    Function<Source, List<Cue>> cuesOf = cues.read();
    PrintWriter err = spec.commandLine().getErr();
    List<Score> scores =
        SourceArgument.use(
            file,
            rate.hertz(),
            err,
            source -> {
              Detection detection =
                  new Detection(source, profile, person.sensitivity(), map.byHand(), List.of());
              Scoring scoring = new Scoring(cuesOf.apply(source), SourceArgument.seconds(source));
              detection.run(err, scoring::accept);
              return scoring.of(profile.detectors());
            });
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(Json.MAPPER.writeValueAsString(Map.of("scores", scores)));
    } else {
      scores.forEach(score -> describe(score, out));
    }
  }

  private static void describe(Score score, PrintWriter out) {
    out.println(score.gesture());
    out.println(
        "  sensitivity     "
            + percent(score.sensitivity())
            + " ("
            + score.found()
            + " of "
            + score.cued()
            + " found)");
    out.println("  precision       " + percent(score.precision()));
    out.println(
        "  false rate      "
            + Decimals.fixed(score.falsePerMinute(), 2)
            + " a minute ("
            + score.falseDetections()
            + " in all)");
    out.println("  switching time  " + seconds(score.switchingSeconds()));
    out.println("  release time    " + seconds(score.releaseSeconds()));
  }

  private static String percent(@Nullable Double share) {
    return share == null ? "n/a" : Decimals.fixed(100 * share, 1) + "%";
  }

  private static String seconds(@Nullable Double time) {
    return time == null ? "n/a" : Decimals.fixed(time, 2) + " s";
  }
}
