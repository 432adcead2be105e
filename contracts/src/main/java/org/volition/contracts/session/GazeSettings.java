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
import org.volition.contracts.frame.Gesture;

/**
 * The settings of gaze control.
 *
 * @param target what it moves
 * @param confirmSeconds the seconds within which a proposal must be confirmed
 * @param distance the metres that a robot goes for a glance up or down
 * @param limits how fast a robot may go; the catalogue has each limit's default and range
 * @param gestures a gesture, or {@code none}, for any of the roles {@code left}, {@code right},
 *     {@code up}, {@code down}, {@code confirm} and {@code sleep}
 */
public record GazeSettings(
    Target target,
    double confirmSeconds,
    double distance,
    Limits limits,
    Map<String, String> gestures)
    implements ApplicationSettings {
  public static final String CONFIRM = "confirm";
  public static final String SLEEP = "sleep";
  public static final List<String> DIRECTIONS = List.of("left", "right", "up", "down");
  private static final Setting CONFIRM_SECONDS =
      Setting.number("confirmSeconds", "Seconds to confirm", 4, 1, 15);
  private static final Setting DISTANCE =
      Setting.number("distance", "Metres that a robot drives", 0.5, 0.1, 2.5);

  /** Its settings other than its gestures. */
  public static final List<Setting> SETTINGS =
      Limits.USUAL.settingsAfter(
          Setting.choice("target", "Moves a", Target.values()), CONFIRM_SECONDS, DISTANCE);

  /** What its gestures do. */
  public static final List<RoleEntry> ROLES =
      List.of(
          RoleEntry.required("left", "Left by", Gesture.LOOK_LEFT),
          RoleEntry.optional("right", "Right by", Gesture.LOOK_RIGHT),
          RoleEntry.optional("up", "Up by", Gesture.LOOK_UP),
          RoleEntry.optional("down", "Down by", Gesture.LOOK_DOWN),
          RoleEntry.required(CONFIRM, "Confirm by", Gesture.DOUBLE_BLINK),
          RoleEntry.optional(SLEEP, "Pause by", Gesture.EYES_CLOSED).whileHeld());

  private static final Map<String, String> USUAL = RoleEntry.usualOf(ROLES);

  /** What it moves. */
  public enum Target {
    CURSOR,
    ROBOT
  }

  public GazeSettings {
    require(
        Roles.mayBeHeld(gestures.get(SLEEP)) || Roles.NONE.equals(gestures.get(SLEEP)),
        "'sleep' needs none, or a gesture that is held, such as eyes-closed");
  }

  /** With the default for whatever is not given. */
  @JsonCreator
  public static GazeSettings of(
      @JsonProperty("target") @Nullable Target target,
      @JsonProperty("confirmSeconds") @Nullable Double confirmSeconds,
      @JsonProperty("distance") @Nullable Double distance,
      @JsonProperty("limits") @Nullable Limits limits,
      @JsonProperty("gestures") @Nullable Map<String, String> gestures) {

    return new GazeSettings(
        requireNonNullElse(target, Target.CURSOR),
        CONFIRM_SECONDS.read(confirmSeconds),
        DISTANCE.read(distance),
        requireNonNullElse(limits, Limits.USUAL),
        Roles.merge(USUAL, gestures));
  }

  @Override
  public ApplicationSettings admitted() {
    require(
        Roles.isHeld(gestures.get(SLEEP)) || Roles.NONE.equals(gestures.get(SLEEP)),
        "'sleep' needs a gesture that is held, or none");
    return this;
  }

  @Override
  public boolean moves() {
    return target == Target.ROBOT;
  }

  @Override
  public void check(Profile profile) {
    Roles.check("left", gestures, profile);
    Roles.check(CONFIRM, gestures, profile);
  }

  @Override
  public Map<String, String> usualGestures() {
    return USUAL;
  }

  /** Sleep is how the person stops a robot that is on its way. */
  @Override
  public List<String> needs() {
    return moves()
        ? Roles.gesturesOf(gestures, "left", CONFIRM, SLEEP)
        : Roles.gesturesOf(gestures, "left", CONFIRM);
  }
}
