package org.volition.decision.switching;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;

/** The states of the {@link Switch}. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "is")
@JsonSubTypes({
  @JsonSubTypes.Type(value = SwitchState.Off.class, name = "off"),
  @JsonSubTypes.Type(value = SwitchState.On.class, name = "on"),
  @JsonSubTypes.Type(value = SwitchState.Held.class, name = "held"),
  @JsonSubTypes.Type(value = SwitchState.Timed.class, name = "timed")
})
public sealed interface SwitchState {
  /** Off. */
  record Off() implements SwitchState {}

  /** On until the next closure. */
  record On() implements SwitchState {}

  /** On while the eyes are known to be closed. */
  record Held() implements SwitchState {}

  /** On until a time of the signal, in seconds. */
  record Timed(double until) implements SwitchState {}
}
