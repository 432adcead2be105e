package org.volition.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What the command line did with some arguments. */
public record Cli(int status, String out, String err) {
  public static Cli run(Object... arguments) {
    var out = new StringWriter();
    var err = new StringWriter();
    int status =
        Volition.run(
            new PrintWriter(out, true),
            new PrintWriter(err, true),
            Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    return new Cli(status, out.toString(), err.toString());
  }

  /** Calibrates the first synthetic person, and returns their profile. */
  static Path calibrate(Path folder) {
    Path profile = folder.resolve("profile.json");
    assertThat(run("calibrate", "synthetic:seconds=120,open=60,closed=60", "--out", profile).status)
        .isZero();
    return profile;
  }

  /** The onsets of the printed events whose type matches. */
  List<String> onsets(String types) {
    assertThat(status).as(err).isZero();
    return out.lines()
        .map(line -> line.split("\t"))
        .filter(cells -> cells[2].matches(types))
        .map(cells -> cells[0])
        .toList();
  }

  void assertRefused(String cause) {
    assertThat(status).isNotZero();
    assertThat(out).isEmpty();
    assertThat(err).hasLineCount(1).startsWith("volition: ").contains(cause);
  }
}
