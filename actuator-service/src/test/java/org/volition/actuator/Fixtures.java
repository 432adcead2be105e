package org.volition.actuator;

import java.time.Instant;
import org.volition.contracts.session.CalibrationSettings;
import org.volition.contracts.session.Input;
import org.volition.contracts.session.Session;

final class Fixtures {
  static final Session SESSION =
      new Session(
          "a",
          "a",
          Instant.EPOCH,
          "a",
          Input.of("push:a", 1),
          null,
          CalibrationSettings.of("switch", null, null, null, null),
          null);

  private Fixtures() {}
}
