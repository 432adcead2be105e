package org.volition.contracts.session;

import static java.util.Objects.requireNonNullElse;
import static org.volition.contracts.BadInputException.require;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.Names;
import org.volition.contracts.calibration.Checkup;
import org.volition.contracts.calibration.Protocol;
import org.volition.contracts.calibration.Search;
import org.volition.contracts.calibration.Skipped;
import org.volition.contracts.catalog.Catalog;
import org.volition.contracts.catalog.FamilyEntry;
import org.volition.contracts.signal.Cue;
import org.volition.contracts.signal.Montage;
import org.volition.contracts.signal.Segment;

/**
 * The settings of a live calibration, which stores a profile under its session's id.
 *
 * @param cues what the person is to do, and when. A request gives one of {@code for}, {@code
 *     lessons}, {@code cues} and {@code check}.
 * @param methods the methods to use in place of the defaults
 * @param purpose what the profile's verdict is about: an application's id, or {@code best-gesture}.
 *     {@code for} sets it.
 * @param roles the gesture that the profile gives each role of that application. {@code gestures}
 *     sets it.
 * @param teaches the only families whose detectors may replace those of {@code addTo}. {@code for}
 *     and {@code lessons} set it.
 * @param without the gestures or families that the person cannot do, which are not cued
 * @param addTo the id of a stored profile whose other detectors and roles the new one keeps
 * @param check the id of a stored profile to check, and to adapt into the new one if it still fits
 */
public record CalibrationSettings(
    List<Cue> cues,
    List<String> methods,
    @Nullable String purpose,
    @Nullable Map<String, String> roles,
    @Nullable List<String> teaches,
    @Nullable List<String> without,
    @Nullable String addTo,
    @Nullable String check)
    implements ApplicationSettings {
  public static final int MAX_SECONDS = 1200;
  private static final int MAX_CUES = 1000;
  private static final int MAX_NAMES = 100;

  /** The cues of a check until its profile is known. */
  private static final List<Cue> UNPLANNED = List.of(new Cue(0, Checkup.MAX_SECONDS, Cue.UNSCORED));

  public CalibrationSettings {
    require(
        !cues.isEmpty() && cues.size() <= MAX_CUES, "a calibration has 1 to " + MAX_CUES + " cues");
    for (Cue cue : cues) {
      Names.checkText("a cue's label", cue.label(), 40);
      require(
          cue.onset() >= 0 && cue.duration() > 0 && cue.end() <= MAX_SECONDS,
          "a calibration's cues have a duration, and lie within " + MAX_SECONDS + " s");
    }
    require(methods.size() <= 10, "a calibration has at most 10 methods");
    for (List<String> names : Stream.of(teaches, without).filter(Objects::nonNull).toList()) {
      require(names.size() <= MAX_NAMES, "a calibration names at most " + MAX_NAMES + " gestures");
      names.forEach(name -> Names.checkId("a gesture's name", name));
    }
    Stream.of(addTo, check)
        .filter(Objects::nonNull)
        .forEach(id -> Names.checkId("a profile's id", id));
    require(
        check == null || (addTo == null && methods.isEmpty() && purpose == null),
        "a check keeps the profile's methods and roles; give 'check' alone, or with 'without' or"
            + " 'cues'");
  }

  /** A calibration by these cues, which starts from nothing. */
  public CalibrationSettings(List<Cue> cues, List<String> methods) {
    this(cues, methods, null, null, null, null, null, null);
  }

  /** The protocol for an application, or that of some lessons, or else the caller's own cues. */
  public static CalibrationSettings of(
      @Nullable String application,
      @Nullable List<String> lessons,
      @Nullable List<Integer> angles,
      @Nullable List<Cue> cues,
      @Nullable List<String> methods) {
    return read(
        application, null, lessons, angles, cues, methods, null, null, null, null, null, null);
  }

  /**
   * Reads a request, or the settings that were stored for one.
   *
   * @param application the id of the application whose gestures are to be calibrated, or {@code
   *     best-gesture} to try all that the headset can see
   * @param gestures with {@code for}, the gestures that were chosen for some of its roles
   * @param lessons the ids of the families of gestures that are to be calibrated
   * @param angles the angles in degrees at which glances are cued
   */
  @JsonCreator
  static CalibrationSettings read(
      @JsonProperty("for") @Nullable String application,
      @JsonProperty("gestures") @Nullable Map<String, String> gestures,
      @JsonProperty("lessons") @Nullable List<String> lessons,
      @JsonProperty("angles") @Nullable List<Integer> angles,
      @JsonProperty("cues") @Nullable List<Cue> cues,
      @JsonProperty("methods") @Nullable List<String> methods,
      @JsonProperty("purpose") @Nullable String purpose,
      @JsonProperty("roles") @Nullable Map<String, String> roles,
      @JsonProperty("teaches") @Nullable List<String> teaches,
      @JsonProperty("without") @Nullable List<String> without,
      @JsonProperty("addTo") @Nullable String addTo,
      @JsonProperty("check") @Nullable String check) {
    require(
        Stream.of(application, lessons, cues == null ? check : cues)
                .filter(Objects::nonNull)
                .count()
            == 1,
        "a calibration needs one of 'for', 'lessons' and 'cues', or else 'check'");
    boolean searches = Search.ID.equals(application);
    checkGoWith(application, gestures, angles);
    List<String> unable = requireNonNullElse(without, List.of());
    Map<String, String> chosen = roles;
    List<String> taught = lessons;
    if (application != null && !searches) {
      var curriculum = new Curriculum(application, requireNonNullElse(gestures, Map.of()));
      taught = curriculum.lessons();
      chosen = gestures == null ? null : curriculum.roles();
    }
    List<Cue> planned;
    if (searches) {
      planned = Search.anywhere(unable).cues();
    } else if (taught != null) {
      planned = Protocol.cues(taught, requireNonNullElse(angles, List.of()), unable);
    } else {
      planned = requireNonNullElse(cues, UNPLANNED);
    }
    return new CalibrationSettings(
        planned,
        requireNonNullElse(methods, List.of()),
        application == null ? purpose : application,
        chosen,
        taught == null || addTo == null ? teaches : taught,
        without,
        addTo,
        check);
  }

  /** Refuses the fields of a request that do not go with its {@code for}. */
  private static void checkGoWith(
      @Nullable String application,
      @Nullable Map<String, String> gestures,
      @Nullable List<Integer> angles) {
    boolean searches = Search.ID.equals(application);
    require(
        gestures == null || (application != null && !searches),
        "'gestures' goes with an application in 'for'");
    require(
        !searches || angles == null || angles.isEmpty(),
        "the search cues no 'angles'; teach them afterwards, in a lesson of their own");
  }

  /** The id of the stored profile that it starts from, if it does. */
  public Optional<String> base() {
    return Optional.ofNullable(check == null ? addTo : check);
  }

  /**
   * These settings with the cues that depend on the profile that they start from. A check tries
   * that profile's gestures. A lesson brings with it those of the profile's families that must be
   * {@link FamilyEntry#taughtWith taught with} it.
   */
  public CalibrationSettings startingFrom(Profile base) {
    if (check != null) {
      Set<String> unable = Protocol.gesturesAmong(unable());
      List<String> gestures =
          Curriculum.worthChecking(base).stream().filter(each -> !unable.contains(each)).toList();
      return cues.equals(UNPLANNED) ? with(Checkup.cues(gestures), teaches) : this;
    }
    if (teaches == null) {
      return this;
    }
    List<String> more = Curriculum.companions(teaches, base);
    List<String> uncued = more.stream().filter(family -> !cuesAllOf(family)).toList();
    double start = seconds();
    Stream<Cue> later =
        uncued.isEmpty()
            ? Stream.empty()
            : Protocol.cues(uncued, List.of(), unable()).stream()
                .map(cue -> new Cue(start + cue.onset(), cue.duration(), cue.label()));
    return with(
        Stream.concat(cues.stream(), later).toList(),
        Stream.concat(teaches.stream(), more.stream()).toList());
  }

  /** Whether it has a cue of each of a family's gestures that the person can do. */
  private boolean cuesAllOf(String family) {
    Set<String> unable = Protocol.gesturesAmong(unable());
    return Protocol.gesturesAmong(List.of(family)).stream()
        .allMatch(
            gesture ->
                unable.contains(gesture) || cues.stream().anyMatch(cue -> cue.names(gesture)));
  }

  /**
   * These settings on a signal. "Find the best gesture" then cues only what its channels show. Each
   * service works this out for itself, from the segment and the catalogue.
   *
   * @throws BadInputException if they show no gesture
   */
  public CalibrationSettings on(Segment segment) {
    return searchOn(segment).map(search -> with(search.cues(), search.lessons())).orElse(this);
  }

  /** The plan of "Find the best gesture" on a signal, if that is what these settings ask for. */
  public Optional<Search> searchOn(Segment segment) {
    return Search.ID.equals(purpose)
        ? Optional.of(
            Search.on(new Montage(segment.channels(), segment.mapped()), segment.rate(), unable()))
        : Optional.empty();
  }

  /**
   * Gives the profile that this calibration made its purpose and its roles.
   *
   * @param untried the gestures that were not cued. Those that the profile has are not listed.
   */
  public Profile sign(Profile learned, List<Skipped> untried) {
    Origin own = learned.originOrNone();
    Map<String, Skipped> skipped = new LinkedHashMap<>();
    Stream.concat(own.skipped().stream(), untried.stream())
        .forEach(each -> skipped.put(each.gesture(), each));
    RankedGesture.of(learned).forEach(ranked -> skipped.remove(ranked.gesture()));
    return learned
        .with(
            new Origin(
                purpose == null ? own.purpose() : purpose,
                base().orElse(null),
                List.copyOf(skipped.values()),
                own.check()))
        .withRoles(purpose == null || roles == null ? Map.of() : Map.of(purpose, roles));
  }

  private List<String> unable() {
    return requireNonNullElse(without, List.of());
  }

  private CalibrationSettings with(List<Cue> otherCues, @Nullable List<String> families) {
    return new CalibrationSettings(
        otherCues, methods, purpose, roles, families, without, addTo, check);
  }

  /** Cues that no detector learns from are allowed among the others, as they are in a recording. */
  @Override
  public ApplicationSettings admitted() {
    Catalog catalog = Catalog.current();
    List<FamilyEntry> families = catalog.all(FamilyEntry.class);
    List<String> known = families.stream().flatMap(family -> family.methods().stream()).toList();
    for (String method : methods) {
      require(
          known.contains(method),
          "there is no method '" + method + "'; choose from " + String.join(", ", known));
    }
    Stream.ofNullable(teaches)
        .flatMap(List::stream)
        .forEach(id -> catalog.named(FamilyEntry.class, id));
    Protocol.gesturesAmong(unable());
    if (purpose != null && !purpose.equals(Search.ID)) {
      new Curriculum(purpose, requireNonNullElse(roles, Map.of())).roles();
    } else {
      require(roles == null, "'roles' goes with an application in 'purpose'");
    }
    require(
        check == null || seconds() <= Checkup.MAX_SECONDS,
        "a check lasts at most " + Checkup.MAX_SECONDS + " s");
    List<String> labels =
        families.stream().flatMap(family -> family.cues().stream()).distinct().toList();
    require(
        (check != null && cues.equals(UNPLANNED))
            || cues.stream().anyMatch(cue -> labels.stream().anyMatch(cue::names)),
        "nothing is taught by these cues; the known ones are " + String.join(", ", labels));
    return this;
  }

  public double seconds() {
    return cues.stream().mapToDouble(Cue::end).max().orElseThrow();
  }

  @Override
  public boolean needsProfile() {
    return false;
  }
}
