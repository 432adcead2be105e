package org.volition.api.device;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;
import org.volition.contracts.device.Device;
import org.volition.contracts.session.Session;
import org.volition.streaming.Sessions;
import org.volition.streaming.Table;

/** {@code /api/v1/devices}. */
@RestController
@RequestMapping(path = "/api/v1/devices")
public final class DeviceRoutes {
  private static final int MAX_DEVICES = 5000;

  /** A request to register a device. The fields are those of {@link Device}. */
  public record NewDevice(
      String kind,
      @Nullable String address,
      @Nullable Integer relay,
      @Nullable String user,
      @Nullable String password,
      @Nullable String node) {}

  /** A device as the API shows it. */
  public record DeviceView(
      String id,
      String kind,
      @Nullable String address,
      int relay,
      @Nullable String user,
      boolean hasPassword,
      String node) {
    static DeviceView of(Device device) {
      return new DeviceView(
          device.id(),
          device.kind(),
          device.address(),
          device.relay(),
          device.user(),
          device.password() != null,
          device.node());
    }
  }

  /** Every device, by id. */
  public record DeviceList(List<DeviceView> items) {}

  private final Table<Device> devices;
  private final Sessions sessions;

  public DeviceRoutes(Table<Device> devices, Sessions sessions) {
    this.devices = devices;
    this.sessions = sessions;
  }

  /** Refuses the request if a running session has the device. */
  public static void checkFree(String id, Sessions sessions) {
    for (Session session : sessions.running()) {
      if (id.equals(session.device())) {
        throw new ResponseStatusException(
            HttpStatus.CONFLICT,
            "device " + id + " is in use by session " + session.id() + "; stop that first");
      }
    }
  }

  @PutMapping("/{id}")
  @Operation(summary = "Register a device, or replace one that is not in use.")
  DeviceView registerDevice(@PathVariable String id, @RequestBody NewDevice request) {
    Device device =
        new Device(
            id,
            requireNonNullElse(request.node(), Session.DEFAULT_NODE),
            request.kind(),
            request.address(),
            requireNonNullElse(request.relay(), 1),
            request.user(),
            request.password());
    synchronized (devices) {
      checkFree(id, sessions);
      if (devices.get(id).isEmpty() && devices.rows().size() >= MAX_DEVICES) {
        throw new ResponseStatusException(
            HttpStatus.TOO_MANY_REQUESTS,
            "the limit of " + MAX_DEVICES + " devices is reached; remove one");
      }
      // Under two ids, one relay would obey two sessions.
      for (Device other : devices.rows().values()) {
        if (!other.id().equals(id) && device.isSameRelayAs(other)) {
          throw new ResponseStatusException(
              HttpStatus.CONFLICT, "that relay is registered already, as " + other.id());
        }
      }
      devices.put(id, device);
    }
    return DeviceView.of(device);
  }

  @GetMapping
  @Operation(summary = "List the devices.")
  DeviceList listDevices() {
    return new DeviceList(
        devices.rows().values().stream()
            .sorted(Comparator.comparing(Device::id))
            .map(DeviceView::of)
            .toList());
  }

  @GetMapping("/{id}")
  @Operation(summary = "Show a device.")
  DeviceView getDevice(@PathVariable String id) {
    return devices
        .get(id)
        .map(DeviceView::of)
        .orElseThrow(
            () -> new ResponseStatusException(HttpStatus.NOT_FOUND, "there is no such device"));
  }

  @DeleteMapping("/{id}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation(summary = "Remove a device that is not in use.")
  void removeDevice(@PathVariable String id) {
    synchronized (devices) {
      getDevice(id);
      checkFree(id, sessions);
      devices.remove(id);
    }
  }
}
