package org.volition.actuator.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.Base64;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.device.Device;
import tools.jackson.databind.JsonNode;

/** A Shelly relay. It is tried as generation 2 or later first, and else taken for generation 1. */
final class Shelly implements Driver {
  private final Http http;
  private final int channel;
  private final String user;
  private final @Nullable String password;
  private boolean firstGeneration;

  Shelly(Device device) {
    http = new Http(device);
    channel = device.relay() - 1;
    user = requireNonNullElse(device.user(), "admin");
    password = device.password();
  }

  @Override
  public boolean hasTimer() {
    return true;
  }

  @Override
  public void set(boolean on, @Nullable Duration offAfter) throws DeviceException {
    if (firstGeneration || !setByRpc(on, offAfter)) {
      setByRelayPath(on, offAfter);
      firstGeneration = true;
    }
  }

  /** False if the device has no RPC. */
  private boolean setByRpc(boolean on, @Nullable Duration offAfter) throws DeviceException {
    String path =
        "/rpc/Switch.Set?id="
            + channel
            + "&on="
            + on
            + (offAfter == null ? "" : "&toggle_after=" + offAfter.toSeconds());
    Http.Answer answer = http.get(path, null);
    if (answer.status() == 404 || answer.challenge().startsWith("Basic")) {
      return false;
    }
    if (answer.status() == 401 && password != null) {
      answer = http.get(path, DigestAuthorization.of(answer.challenge(), user, password, path));
    }
    if (!answer.json().has("was_on")) {
      throw new DeviceException("it did not switch; check its kind and relay number");
    }
    return true;
  }

  private void setByRelayPath(boolean on, @Nullable Duration offAfter) throws DeviceException {
    String path =
        "/relay/"
            + channel
            + "?turn="
            + (on ? "on" : "off")
            + (offAfter == null ? "" : "&timer=" + offAfter.toSeconds());
    String authorization =
        password == null
            ? null
            : "Basic "
                + Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8));
    JsonNode state = http.get(path, authorization).json().path("ison");
    if (!state.isBoolean() || state.booleanValue() != on) {
      throw new DeviceException("it did not switch " + (on ? "on" : "off"));
    }
  }
}
