package org.volition.contracts.session;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.catalog.Catalog;
import org.volition.contracts.catalog.FamilyEntry;
import org.volition.contracts.catalog.GestureEntry;
import org.volition.contracts.session.Profile.Rating;

/**
 * How well a person can use one gesture, by cross-validation of their calibration.
 *
 * @param gesture its name, such as {@code eyes-closed}
 * @param family the family of its detector
 * @param grade the verdict on this gesture. One that people make without meaning to is never good.
 * @param cued how many times it was cued
 * @param found how many of those times it was found
 * @param falsePerMinute how many times a minute it was reported without a cue
 * @param seconds the median time from a cue's start to the gesture's report
 * @param inEveryday how many times it was reported in everyday movement; absent if none was cued
 * @param setOffBy the other gestures that were taken for it
 */
public record RankedGesture(
    String gesture,
    String family,
    Rating grade,
    int cued,
    int found,
    double falsePerMinute,
    @Nullable Double seconds,
    @Nullable Integer inEveryday,
    List<String> setOffBy) {
  private static final List<Rating> BEST_FIRST =
      List.of(Rating.GOOD, Rating.WEAK, Rating.UNTESTED, Rating.UNUSABLE);

  /** A miss counts as this much delay, and so does one false gesture a minute. */
  private static final double PENALTY_SECONDS = 10;

  /** Every gesture that a profile detects, the best first: by grade, and then by cost. */
  public static List<RankedGesture> of(Profile profile) {
    Catalog catalog = Catalog.current();
    return profile.detectors().stream()
        .flatMap(
            detector ->
                catalog.find(FamilyEntry.class, detector.family()).stream()
                    .flatMap(family -> family.gestures().stream())
                    .filter(gesture -> Fitness.isTaught(gesture.name(), detector))
                    .map(gesture -> of(gesture, detector)))
        .sorted(
            Comparator.<RankedGesture>comparingInt(each -> BEST_FIRST.indexOf(each.grade))
                .thenComparing(each -> each.has(GestureEntry.Trait.NATURAL))
                .thenComparingDouble(RankedGesture::cost))
        .toList();
  }

  private static RankedGesture of(GestureEntry gesture, Profile.Detector detector) {
    Rating whole = detector.verdict().rating();
    Profile.Expectation expected =
        detector.verdict().expected().stream()
            .filter(each -> each.gesture().equals(gesture.name()))
            .findFirst()
            .orElse(new Profile.Expectation(gesture.name(), 0, 0, 0));
    Rating grade = requireNonNullElse(expected.grade(), whole);
    if (grade == Rating.GOOD && expected.cued() == 0) {
      grade = Rating.UNTESTED;
    } else if (grade == Rating.GOOD
        && (whole == Rating.UNUSABLE || gesture.has(GestureEntry.Trait.NATURAL))) {
      grade = Rating.WEAK;
    }
    return new RankedGesture(
        gesture.name(),
        detector.family(),
        grade,
        expected.cued(),
        expected.found(),
        expected.falsePerMinute(),
        expected.seconds(),
        expected.inEveryday(),
        requireNonNullElse(expected.setOffBy(), List.of()));
  }

  /** Whether it is dependable, and neither everyday movement nor another gesture set it off. */
  boolean mayMove() {
    return grade == Rating.GOOD && requireNonNullElse(inEveryday, 0) == 0 && setOffBy.isEmpty();
  }

  /** Whether making one of the two may be reported as the other. */
  boolean clashesWith(RankedGesture other) {
    return isSetOffBy(other) || other.isSetOffBy(this);
  }

  boolean isSetOffBy(RankedGesture other) {
    return setOffBy.contains(other.gesture)
        || Roles.setsOff(other.gesture, gesture, Catalog.current());
  }

  boolean has(GestureEntry.Trait trait) {
    GestureEntry entry = Catalog.current().gestures().get(gesture);
    return entry != null && entry.has(trait);
  }

  private double cost() {
    double missed = cued == 0 ? 1 : 1 - (double) found / cued;
    return requireNonNullElse(seconds, PENALTY_SECONDS)
        + PENALTY_SECONDS * (missed + falsePerMinute);
  }
}
