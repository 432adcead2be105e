package org.volition.decision;

import org.volition.contracts.session.ApplicationSettings;
import org.volition.contracts.session.CalibrationSettings;
import org.volition.contracts.session.SwitchSettings;
import org.volition.decision.application.Application;
import org.volition.decision.calibration.Cueing;
import org.volition.decision.switching.Switch;

/** Finds the application that some settings are for. This is the one place that names them all. */
public final class Applications {
  private Applications() {}

  public static Application<?> of(ApplicationSettings settings) {
    if (settings instanceof SwitchSettings switchSettings) {
      return new Switch(switchSettings);
    }
    if (settings instanceof CalibrationSettings calibration) {
      return new Cueing(calibration);
    }
    throw new IllegalArgumentException("no application takes " + settings);
  }
}
