package org.volition.launcher.detection;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.volition.contracts.Decimals;
import org.volition.contracts.Names;
import org.volition.contracts.calibration.Skipped;
import org.volition.contracts.session.Origin;
import org.volition.contracts.session.Profile;
import org.volition.contracts.session.RankedGesture;
import org.volition.contracts.session.Readiness;
import org.volition.contracts.session.Roles;
import org.volition.contracts.session.Sensitivity;

/** Prints what a calibration or a check found. */
record ProfileReport(PrintWriter out) {
  /** Each detector's verdict. */
  void verdicts(Profile profile) {
    profile.detectors().forEach(this::describe);
  }

  /** The gestures from the best to the worst, and what each step of sensitivity would have cost. */
  void ranking(Profile profile) {
    List<RankedGesture> ranking = RankedGesture.of(profile);
    List<Skipped> skipped = profile.originOrNone().skipped();
    if (ranking.isEmpty() && skipped.isEmpty()) {
      return;
    }
    heading("Gestures, the best first");
    for (RankedGesture ranked : ranking) {
      line(
          "%d. %s is %s%s"
              .formatted(
                  ranking.indexOf(ranked) + 1,
                  ranked.gesture(),
                  word(ranked.grade()),
                  figuresOf(ranked)));
    }
    skipped.forEach(each -> line(each.gesture() + " is left out: " + each.reason()));
    List<String> stepped =
        ranking.stream()
            .map(RankedGesture::gesture)
            .filter(gesture -> !Sensitivity.costs(profile, List.of(gesture)).isEmpty())
            .toList();
    if (!stepped.isEmpty()) {
      heading("Missed/false at each --sensitivity");
      row("", Sensitivity.STEPS.stream().map(String::valueOf));
      for (String gesture : stepped) {
        row(
            gesture,
            Sensitivity.costs(profile, List.of(gesture)).stream()
                .map(cost -> cost.missed() + "/" + cost.falseCommands()));
      }
    }
  }

  /** The roles that the ranking suggests for each application that they would make ready. */
  void proposals(Profile profile, boolean accepted) {
    heading(accepted ? "Accepted roles" : "Proposed roles, which --accept keeps in the profile");
    for (Readiness proposal : Readiness.proposedFor(profile)) {
      String roles =
          proposal.gestures().entrySet().stream()
              .filter(role -> !role.getValue().equals(Roles.NONE))
              .map(role -> role.getKey() + "=" + role.getValue())
              .collect(Collectors.joining(" "));
      line(proposal.summary() + (proposal.ready() && !roles.isEmpty() ? " Roles: " + roles : ""));
    }
  }

  /** Whether the profile works an application, by the gestures that a session of it would get. */
  void readiness(Profile profile, String application) {
    Readiness.of(profile).stream()
        .filter(each -> each.application().equals(application))
        .forEach(
            readiness -> {
              heading(readiness.summary());
              readiness.lacks().forEach(lack -> line(lack.advice()));
            });
  }

  /** How each detector did in a check. */
  void check(Profile earlier, List<Origin.CheckResult> results) {
    for (Profile.Detector detector : earlier.detectors()) {
      out.println(
          detector.family()
              + ": "
              + results.stream()
                  .filter(result -> result.family().equals(detector.family()))
                  .findFirst()
                  .map(ProfileReport::describe)
                  .orElse("not checked"));
    }
  }

  private static String describe(Origin.CheckResult result) {
    return "%s, %d of %d found, %d false%s"
        .formatted(
            result.fits() ? "fits" : "does not fit",
            result.found(),
            result.cued(),
            result.falseCommands(),
            result.adapted() ? " (adapted)" : "");
  }

  private void describe(Profile.Detector detector) {
    Profile.Verdict verdict = detector.verdict();
    Double separation = verdict.separation();

    out.println(
        detector.family()
            + ": "
            + word(verdict.rating())
            + (separation == null ? "" : ", separation " + Decimals.fixed(separation, 2))
            + " ("
            + detector.method()
            + " on "
            + String.join(", ", detector.electrodes())
            + ")");
    for (Profile.Expectation expected : verdict.expected()) {
      out.println(
          "  "
              + expected.gesture()
              + ": "
              + expected.found()
              + " of "
              + expected.cued()
              + " found, "
              + Decimals.fixed(expected.falsePerMinute(), 2)
              + " false a minute, by cross-validation");
    }
    out.println("  " + verdict.advice());
  }

  private static String figuresOf(RankedGesture ranked) {
    if (ranked.cued() == 0) {
      return "";
    }
    List<String> figures = new ArrayList<>();
    figures.add("found " + ranked.found() + "/" + ranked.cued());
    if (ranked.seconds() != null) {
      figures.add("in " + Decimals.fixed(ranked.seconds(), 1) + " s");
    }
    figures.add(Decimals.fixed(ranked.falsePerMinute(), 2) + " false a minute");
    if (ranked.inEveryday() != null) {
      figures.add(ranked.inEveryday() + " in everyday movement");
    }
    if (!ranked.setOffBy().isEmpty()) {
      figures.add("set off by " + String.join(" and ", ranked.setOffBy()));
    }
    return ": " + String.join(", ", figures);
  }

  private static String word(Profile.Rating rating) {
    return rating.name().toLowerCase(Locale.ROOT);
  }

  private void heading(String text) {
    out.println();
    out.println(Names.printable(text));
  }

  private void line(String text) {
    out.println("  " + Names.printable(text));
  }

  private void row(String name, Stream<String> cells) {
    line("%-14s".formatted(name) + cells.map("%7s"::formatted).collect(Collectors.joining()));
  }
}
