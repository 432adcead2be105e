package org.volition.contracts.session;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;

/** Which application a session runs, and how. In JSON, {@code type} names the application. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
  @JsonSubTypes.Type(value = CalibrationSettings.class, name = CalibrationSettings.TYPE),
  @JsonSubTypes.Type(value = SwitchSettings.class, name = SwitchSettings.TYPE)
})
public sealed interface ApplicationSettings permits CalibrationSettings, SwitchSettings {}
