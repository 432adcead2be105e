package org.volition.contracts.session;

import static java.util.Objects.requireNonNullElse;
import static org.volition.contracts.BadInputException.require;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.catalog.RoleEntry;
import org.volition.contracts.catalog.Setting;
import org.volition.contracts.device.Drive;
import org.volition.contracts.frame.Epoch;
import org.volition.contracts.frame.Gesture;

/**
 * The settings of the wheelchair.
 *
 * @param scheme what blinks do
 * @param maxSeconds the seconds that one drive may last
 * @param turnDegrees the degrees of each turn, in the scheme {@code paper}
 * @param limits how fast it may go; the catalogue has each limit's default and range
 * @param gestures a gesture, or {@code none}, for any of the roles {@code drive}, {@code left},
 *     {@code right}, {@code back} and {@code lock}
 */
public record WheelchairSettings(
    Scheme scheme,
    double maxSeconds,
    double turnDegrees,
    Limits limits,
    Map<String, String> gestures)
    implements ApplicationSettings {
  public static final String DRIVE = "drive";
  public static final String LOCK = "lock";
  private static final Setting MAX_SECONDS =
      Setting.number("maxSeconds", "Longest drive, in seconds", 15, 1, Drive.MAX_SECONDS);
  private static final Setting TURN_DEGREES =
      Setting.number("turnDegrees", "Degrees of a turn, in the paper scheme", 90, 10, 180);

  /** Its settings other than its gestures. */
  public static final List<Setting> SETTINGS =
      Limits.USUAL.settingsAfter(
          Setting.choice("scheme", "Scheme", Scheme.values()), MAX_SECONDS, TURN_DEGREES);

  /** What its gestures do. */
  public static final List<RoleEntry> ROLES =
      List.of(
          RoleEntry.required(DRIVE, "Drive by", Gesture.JAW_CLENCH).whileHeld(),
          RoleEntry.optional("left", "Left by", Gesture.DOUBLE_BLINK),
          RoleEntry.optional("right", "Right by", Gesture.TRIPLE_BLINK),
          RoleEntry.optional("back", "Back by", Roles.NONE),
          RoleEntry.optional(LOCK, "Lock by", Gesture.EYES_CLOSED));

  private static final Map<String, String> USUAL = RoleEntry.usualOf(ROLES);

  /** What blinks do. */
  public enum Scheme {
    /** They choose the direction of the next drive, and move nothing. */
    GUARDED,
    /** They turn the chair. */
    PAPER
  }

  public WheelchairSettings {
    require(
        Roles.mayBeHeld(gestures.get(DRIVE)),
        "'drive' needs jaw-clench or eyes-closed, or another held gesture");
  }

  /** With the default for whatever is not given. */
  @JsonCreator
  public static WheelchairSettings of(
      @JsonProperty("scheme") @Nullable Scheme scheme,
      @JsonProperty("maxSeconds") @Nullable Double maxSeconds,
      @JsonProperty("turnDegrees") @Nullable Double turnDegrees,
      @JsonProperty("limits") @Nullable Limits limits,
      @JsonProperty("gestures") @Nullable Map<String, String> gestures) {

    return new WheelchairSettings(
        requireNonNullElse(scheme, Scheme.GUARDED),
        MAX_SECONDS.read(maxSeconds),
        TURN_DEGREES.read(turnDegrees),
        requireNonNullElse(limits, Limits.USUAL),
        Roles.merge(USUAL, gestures));
  }

  @Override
  public ApplicationSettings admitted() {
    require(Roles.isHeld(gestures.get(DRIVE)), "'drive' needs a gesture that is held");
    return this;
  }

  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public void check(Profile profile) {
    Roles.check(DRIVE, gestures, profile);
  }

  @Override
  public Map<String, String> usualGestures() {
    return USUAL;
  }

  @Override
  public List<String> needs() {
    return Roles.gesturesOf(gestures, DRIVE);
  }

  @Override
  public List<String> alsoReads() {
    return List.of(Epoch.MENTAL_STATE);
  }

  /** A lock does not halt a wheelchair, as the password must still open it. */
  @Override
  public boolean isHaltedBy(Control control) {
    return control.action() == Control.Kind.HALT;
  }
}
