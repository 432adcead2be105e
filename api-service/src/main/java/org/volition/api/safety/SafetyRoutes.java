package org.volition.api.safety;

import io.swagger.v3.oas.annotations.Operation;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;
import org.volition.contracts.device.EmergencyStop;
import org.volition.contracts.session.Alert;
import org.volition.contracts.session.Control;
import org.volition.contracts.topic.Topics;
import org.volition.streaming.Outgoing;
import org.volition.streaming.Platform;
import org.volition.streaming.Sender;
import org.volition.streaming.Table;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** {@code /api/v1/emergency-stop} and {@code /api/v1/alerts}. */
@RestController
@RequestMapping(path = "/api/v1")
public final class SafetyRoutes {
  /** Whether the emergency stop is latched, and since when. */
  public record StopView(boolean latched, @Nullable Instant since) {}

  /** The calls for help that nobody has acknowledged, oldest first. */
  public record AlertList(List<Alert> items) {}

  private final Table<EmergencyStop> stops;
  private final Table<Alert> alerts;
  private final Sender sender;

  public SafetyRoutes(Platform platform) {
    stops = platform.tables().of(Topics.STOPS);
    alerts = platform.tables().of(Topics.ALERTS);
    sender = platform.sender();
  }

  /** It has threads of its own, so that no queue of other requests can delay or refuse it. */
  @PutMapping("/emergency-stop")
  @Operation(summary = "Stop every mover, until the stop is reset.")
  Mono<StopView> latchStop() {
    return Mono.fromCallable(
            () -> {
              stops.put(EmergencyStop.EVERYWHERE, new EmergencyStop(Instant.now(), "admin"));
              return getStop();
            })
        .subscribeOn(Schedulers.boundedElastic());
  }

  @GetMapping("/emergency-stop")
  @Operation(summary = "Show the emergency stop.")
  StopView getStop() {
    return stops
        .get(EmergencyStop.EVERYWHERE)
        .map(stop -> new StopView(true, stop.since()))
        .orElse(new StopView(false, null));
  }

  @DeleteMapping("/emergency-stop")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation(summary = "Reset the emergency stop. Movers stay locked.")
  void resetStop() {
    stops.remove(EmergencyStop.EVERYWHERE);
  }

  @GetMapping("/alerts")
  @Operation(summary = "List the calls for help.")
  AlertList listAlerts() {
    return new AlertList(
        alerts.rows().values().stream().sorted(Comparator.comparing(Alert::since)).toList());
  }

  @DeleteMapping("/alerts/{id}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation(summary = "Acknowledge a session's call for help.")
  void acknowledgeAlert(@PathVariable String id) {
    if (alerts.latest(id).isEmpty()) {
      throw new ResponseStatusException(HttpStatus.NOT_FOUND, "there is no such alert");
    }
    sender.store(
        new Outgoing<>(
            Topics.CONTROLS, id, new Control(Instant.now(), Control.Kind.ACKNOWLEDGE, List.of())));
    alerts.remove(id);
  }
}
