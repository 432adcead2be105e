package org.volition.contracts.session;

import static java.util.Objects.requireNonNullElse;
import static org.volition.contracts.BadInputException.require;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/**
 * The settings of the switch.
 *
 * @param seconds how long the timed mode stays on
 */
public record SwitchSettings(Mode mode, double seconds) implements ApplicationSettings {
  public static final String TYPE = "switch";
  public static final SwitchSettings DEFAULT = new SwitchSettings(Mode.TOGGLE, 10);

  /** What closing the eyes does. */
  public enum Mode {
    /** Switches on if off, and off if on. */
    TOGGLE,
    /** Switches on until the eyes open. */
    HOLD,
    /** Switches on for a set time. */
    TIMED
  }

  public SwitchSettings {
    require(
        seconds >= 0.1 && seconds <= 86_400, "a timed switch stays on for 0.1 to 86400 seconds");
  }

  /** Settings with the default for whatever is not given. */
  @JsonCreator
  public static SwitchSettings of(
      @JsonProperty("mode") @Nullable Mode mode,
      @JsonProperty("seconds") @Nullable Double seconds) {
    return new SwitchSettings(
        requireNonNullElse(mode, DEFAULT.mode), requireNonNullElse(seconds, DEFAULT.seconds));
  }
}
