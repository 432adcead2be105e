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
 * The settings of the switch.
 *
 * @param mode what the gesture does
 * @param seconds the seconds for which the timed mode stays on
 * @param gestures the gesture for the one role, {@code press}
 */
public record SwitchSettings(Mode mode, double seconds, Map<String, String> gestures)
    implements ApplicationSettings {
  public static final String PRESS = "press";
  private static final Setting SECONDS =
      Setting.number("seconds", "Seconds on, if timed", 10, 0.1, 86_400);

  /** Its settings other than its gestures. */
  public static final List<Setting> SETTINGS =
      List.of(Setting.choice("mode", "Mode", Mode.values()), SECONDS);

  /** What its gestures do. */
  public static final List<RoleEntry> ROLES =
      List.of(RoleEntry.required(PRESS, "Press by", Gesture.EYES_CLOSED));

  private static final Map<String, String> USUAL = RoleEntry.usualOf(ROLES);
  public static final SwitchSettings DEFAULT = of(null, null, null);

  /** What the gesture does. */
  public enum Mode {
    /** Switches on if off, and off if on. */
    TOGGLE,
    /** Switches on while it lasts. */
    HOLD,
    /** Switches on for a set time. */
    TIMED
  }

  public SwitchSettings {
    require(
        mode != Mode.HOLD || Roles.mayBeHeld(gestures.get(PRESS)),
        "the hold mode needs eyes-closed or jaw-clench, or another held gesture");
  }

  /** With the default for whatever is not given. */
  @JsonCreator
  public static SwitchSettings of(
      @JsonProperty("mode") @Nullable Mode mode,
      @JsonProperty("seconds") @Nullable Double seconds,
      @JsonProperty("gestures") @Nullable Map<String, String> gestures) {
    return new SwitchSettings(
        requireNonNullElse(mode, Mode.TOGGLE), SECONDS.read(seconds), Roles.merge(USUAL, gestures));
  }

  @Override
  public void check(Profile profile) {
    Roles.check(PRESS, gestures, profile);
  }

  @Override
  public Map<String, String> usualGestures() {
    return USUAL;
  }

  @Override
  public List<String> needs() {
    return Roles.gesturesOf(gestures, PRESS);
  }

  @Override
  public ApplicationSettings admitted() {
    require(
        mode != Mode.HOLD || Roles.isHeld(gestures.get(PRESS)),
        "the hold mode needs a gesture that is held");
    return this;
  }
}
