package org.volition.dsp.analysis;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volition.contracts.frame.Trace;
import org.volition.contracts.session.Profile;
import org.volition.contracts.session.Profile.Rating;
import org.volition.contracts.session.Sensitivity;
import org.volition.contracts.signal.Cue;
import org.volition.dsp.detector.Family;
import org.volition.dsp.detector.Numbers;

/** Turns the figures of a cross-validation into verdicts that say what to redo. */
final class VerdictRules {
  /** A gesture that was cued fewer times than this is not judged, so it cannot lower a rating. */
  private static final int MIN_CUES = 3;

  private static final double GOOD_SHARE = 0.75;
  private static final double USABLE_SHARE = 0.4;

  /** A gesture that is false this many times as often as is tolerable is of no use. */
  private static final double UNUSABLE_EXCESS = 4;

  /** One gesture sets off another if it did so in this share of its cues. */
  private static final double CONFUSED_SHARE = 0.15;

  private static final List<Rating> WORST_FIRST =
      List.of(Rating.UNUSABLE, Rating.WEAK, Rating.UNTESTED, Rating.GOOD);

  private final Map<Integer, Map<String, Tally>> bySteps;
  private final List<Cue> cues;
  private final double everydaySeconds;

  /** For the tallies, at each step of sensitivity, of a signal with these cues. */
  VerdictRules(Map<Integer, Map<String, Tally>> bySteps, List<Cue> cues) {
    this.bySteps = bySteps;
    this.cues = cues;
    everydaySeconds =
        cues.stream().filter(cue -> cue.names(Cue.EVERYDAY)).mapToDouble(Cue::duration).sum();
  }

  /**
   * A newly learned detector, with the figures added to its method's own verdict.
   *
   * @param rows the signal that it learned from, as in a {@link Lesson}
   */
  Profile.Detector judge(Profile.Detector detector, List<double[]> rows) {
    Family family = Families.named(detector.family());
    Profile.Verdict own = detector.verdict();
    List<String> cued = family.scored().stream().filter(type -> tally(type).cued() > 0).toList();
    List<String> poor = cued.stream().filter(type -> isPoor(family, type)).toList();
    List<String> indistinct = cued.stream().filter(type -> isIndistinct(family, type)).toList();
    Tally all = cued.stream().map(this::tally).reduce(Tally.NONE, Tally::plus);
    Rating rating = own.rating();
    String advice = own.advice();
    if (rating != Rating.UNUSABLE && !(poor.isEmpty() && indistinct.isEmpty())) {
      advice =
          Stream.of(
                  rating == Rating.GOOD ? "" : advice,
                  poor.isEmpty()
                      ? ""
                      : "Redo "
                          + String.join(", ", poor)
                          + ". "
                          + family.remedy(detector.electrodes()),
                  badSignalIn(poor, rows),
                  indistinct.isEmpty()
                      ? ""
                      : "Everyday movement was taken for "
                          + String.join(", ", indistinct)
                          + ", so expect false commands while the person moves or talks.")
              .filter(sentence -> !sentence.isEmpty())
              .collect(Collectors.joining(" "));
      rating = all.found() < USABLE_SHARE * all.cued() ? Rating.UNUSABLE : Rating.WEAK;
    } else if (advice.isEmpty()) {
      boolean tested = cued.stream().anyMatch(type -> tally(type).cued() >= MIN_CUES);
      rating = tested ? rating : Rating.UNTESTED;
      advice =
          tested
              ? "Nothing needs redoing."
              : "Cue each gesture "
                  + CrossValidation.FOLDS
                  + " times or more, to learn how well it is found.";
    }
    return detector.with(
        new Profile.Verdict(
            rating,
            own.separation(),
            advice,
            cued.stream().map(type -> expect(detector, family, type)).toList()));
  }

  /** A detector from an earlier calibration, with the gestures of this one that set it off. */
  Profile.Detector update(Profile.Detector kept) {
    Profile.Verdict verdict = kept.verdict();
    List<String> deliberate = Families.deliberate(Families.named(kept.family()));
    return kept.with(
        new Profile.Verdict(
            verdict.rating(),
            verdict.separation(),
            verdict.advice(),
            verdict.expected().stream()
                .map(each -> deliberate.contains(each.gesture()) ? update(each) : each)
                .toList()));
  }

  /** Says so if a quarter of some gestures' cues had a stretch of bad signal. */
  private String badSignalIn(List<String> gestures, List<double[]> rows) {
    List<Cue> own = cues.stream().filter(cue -> gestures.stream().anyMatch(cue::names)).toList();
    long spoilt =
        own.stream()
            .filter(
                cue ->
                    IntStream.range(
                            (int) Math.max(0, cue.onset() * Trace.RATE),
                            (int) Math.min(rows.get(0).length, cue.end() * Trace.RATE))
                        .anyMatch(tick -> rows.stream().allMatch(row -> Double.isNaN(row[tick]))))
            .count();
    return spoilt == 0 || spoilt < (1 - GOOD_SHARE) * own.size()
        ? ""
        : "The signal was bad in %d of those %d cues. If the gesture itself takes the amplifier to its limit, make it more gently."
            .formatted(spoilt, own.size());
  }

  private Profile.Expectation update(Profile.Expectation earlier) {
    Set<String> others = new TreeSet<>(setOffBy(earlier.gesture()));
    others.addAll(requireNonNullElse(earlier.setOffBy(), List.of()));
    return new Profile.Expectation(
        earlier.gesture(),
        earlier.cued(),
        earlier.found(),
        earlier.falsePerMinute(),
        earlier.grade(),
        earlier.seconds(),
        earlier.inEveryday(),
        others.isEmpty() ? null : List.copyOf(others),
        earlier.steps());
  }

  private Profile.Expectation expect(Profile.Detector detector, Family family, String type) {
    Tally tally = tally(type);
    List<String> others = Families.deliberate(family).contains(type) ? setOffBy(type) : List.of();
    return new Profile.Expectation(
        type,
        tally.cued(),
        tally.found(),
        tally.perMinute(tally.wrong()),
        gradeOf(detector.verdict(), family, type),
        tally.delays().isEmpty() ? null : Numbers.median(tally.delays(), delay -> delay),
        everydaySeconds > 0 && !family.scoresEpochs() ? tally.inEveryday() : null,
        others.isEmpty() ? null : others,
        Families.methodOf(detector).hasSensitivity() ? costsOf(type) : null);
  }

  /**
   * A family's only gesture needs no more cues if its method has measured how well it stands out,
   * as in one closure of a minute.
   */
  private Rating gradeOf(Profile.Verdict own, Family family, String type) {
    boolean measured = own.separation() != null && family.scored().size() == 1;
    return measured
            && tally(type).cued() < MIN_CUES
            && excess(family, type) <= 1
            && !isIndistinct(family, type)
        ? own.rating()
        : Collections.min(
            List.of(own.rating(), gradeOf(family, type)),
            Comparator.comparingInt(WORST_FIRST::indexOf));
  }

  private Rating gradeOf(Family family, String type) {
    Tally tally = tally(type);
    if (tally.cued() < MIN_CUES) {
      return Rating.UNTESTED;
    }
    if (tally.found() < USABLE_SHARE * tally.cued() || excess(family, type) > UNUSABLE_EXCESS) {
      return Rating.UNUSABLE;
    }
    return isPoor(family, type) || isIndistinct(family, type) ? Rating.WEAK : Rating.GOOD;
  }

  /** Whether it was missed too often, or was false too often while the person kept still. */
  private boolean isPoor(Family family, String type) {
    Tally tally = tally(type);
    return tally.cued() >= MIN_CUES
        && (tally.found() < GOOD_SHARE * tally.cued() || excess(family, type) > 1);
  }

  /** Its false rate outside everyday movement, over the rate that is tolerable. */
  private double excess(Family family, String type) {
    Tally tally = tally(type);
    return tally.perMinute(tally.wrong() - tally.inEveryday())
        / family.tolerableFalsePerMinute(type);
  }

  /** Whether everyday movement set it off too often. People make a natural gesture there anyway. */
  private boolean isIndistinct(Family family, String type) {
    return Families.deliberate(family).contains(type)
        && tally(type).inEveryday() > family.tolerableFalsePerMinute(type) * everydaySeconds / 60;
  }

  private List<String> setOffBy(String type) {
    List<String> confusions = tally(type).confusions();
    return confusions.stream()
        .distinct()
        .filter(
            other ->
                Collections.frequency(confusions, other)
                    >= CONFUSED_SHARE * cues.stream().filter(cue -> cue.names(other)).count())
        .sorted()
        .toList();
  }

  private List<Sensitivity.StepCost> costsOf(String type) {
    return bySteps.entrySet().stream()
        .map(
            step -> {
              Tally tally = step.getValue().getOrDefault(type, Tally.NONE);
              return new Sensitivity.StepCost(
                  step.getKey(), tally.cued(), tally.missed(), tally.wrong());
            })
        .toList();
  }

  private Tally tally(String type) {
    return bySteps.getOrDefault(0, Map.of()).getOrDefault(type, Tally.NONE);
  }
}
