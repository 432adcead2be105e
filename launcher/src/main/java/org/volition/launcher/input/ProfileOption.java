package org.volition.launcher.input;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.volition.contracts.session.Profile;
import org.volition.contracts.session.Sensitivity;
import org.volition.dsp.analysis.Families;
import picocli.CommandLine.Option;

/** The options that say whose gestures to detect, and how readily. */
public final class ProfileOption {
  @Option(
      names = "--profile",
      required = true,
      paramLabel = "PROFILE",
      description = ProfileFile.HELP)
  private Path file;

  @Option(
      names = "--sensitivity",
      paramLabel = "STEP",
      description =
          "From -2, for the fewest false gestures, to 2, for the fewest misses. Default: 0, as"
              + " calibrated.")
  private int step;

  /** Reads the profile, and warns of each detector that the sensitivity does not change. */
  public Profile read(PrintWriter err) {
    Sensitivity.check(step);
    Profile profile = ProfileFile.read(file);
    if (step != 0) {
      profile.detectors().stream()
          .filter(detector -> !Families.hasSensitivity(detector))
          .forEach(
              detector ->
                  err.println(
                      "warning: the method " + detector.method() + " has no sensitivity setting"));
    }
    return profile;
  }

  public int sensitivity() {
    return step;
  }
}
