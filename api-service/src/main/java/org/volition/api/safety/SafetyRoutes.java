package org.volition.api.safety;

import io.swagger.v3.oas.annotations.Operation;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.volition.api.access.Caller;
import org.volition.api.audit.Audit;
import org.volition.api.web.Page;
import org.volition.api.web.Paging;
import org.volition.api.web.Refusals;
import org.volition.contracts.device.EmergencyStop;
import org.volition.contracts.lab.Role;
import org.volition.contracts.session.Alert;
import org.volition.contracts.session.Control;
import org.volition.contracts.topic.Topics;
import org.volition.streaming.Outgoing;
import org.volition.streaming.Platform;
import org.volition.streaming.Sender;
import org.volition.streaming.Table;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/**
 * {@code /api/v1/emergency-stop} and {@code /api/v1/alerts}. A stop is of one lab, or, if an
 * administrator names none, of all.
 */
@RestController
@RequestMapping("/api/v1")
public final class SafetyRoutes {
  /**
   * Whether an emergency stop is latched.
   *
   * @param labs those that it holds, among the caller's; {@code *} is all
   */
  public record StopView(boolean latched, @Nullable Instant since, List<String> labs) {}

  private final Table<EmergencyStop> stops;
  private final Table<Alert> alerts;
  private final Sender sender;
  private final Audit audit;

  SafetyRoutes(Platform platform, Audit audit) {
    stops = platform.tables().of(Topics.STOPS);
    alerts = platform.tables().of(Topics.ALERTS);
    sender = platform.sender();
    this.audit = audit;
  }

  /** It has threads of its own, so that no queue of other requests can delay or refuse it. */
  @PutMapping("/emergency-stop")
  @Operation(summary = "Stop every mover of a lab, until the stop is reset.")
  Mono<StopView> latchStop(
      @AuthenticationPrincipal Caller caller,
      @RequestParam(required = false) @Nullable String lab) {
    return Mono.fromCallable(
            () -> {
              String scope = scope(caller, lab);

              Optional<EmergencyStop> before = stops.get(scope);
              stops.put(scope, before.orElse(new EmergencyStop(Instant.now(), caller.id())));
              // Pressing it again and again must not push the rest of the audit trail out.
              if (before.isEmpty()) {
                audit.note(caller, scope, "emergency-stop.latch", scope);
              }
              return getStop(caller);
            })
        .subscribeOn(Schedulers.boundedElastic());
  }

  @GetMapping("/emergency-stop")
  @Operation(summary = "Show the emergency stop.")
  StopView getStop(@AuthenticationPrincipal Caller caller) {
    var latched = new TreeMap<>(stops.rows());
    if (!caller.is(Role.ADMINISTRATOR)) {
      latched.keySet().retainAll(List.of(EmergencyStop.EVERYWHERE, caller.account().lab()));
    }
    return new StopView(
        !latched.isEmpty(),
        latched.values().stream()
            .map(EmergencyStop::since)
            .min(Comparator.naturalOrder())
            .orElse(null),
        List.copyOf(latched.keySet()));
  }

  @DeleteMapping("/emergency-stop")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation(summary = "Reset the emergency stop. Movers stay locked.")
  void resetStop(
      @AuthenticationPrincipal Caller caller,
      @RequestParam(required = false) @Nullable String lab) {
    String scope = scope(caller, lab);
    if (!caller.is(Role.ADMINISTRATOR) && stops.get(EmergencyStop.EVERYWHERE).isPresent()) {
      throw Refusals.forbidden(
          "an administrator has stopped every lab, and only one can reset that");
    }
    stops.remove(scope);
    audit.note(caller, scope, "emergency-stop.reset", scope);
  }

  @GetMapping("/alerts")
  @Operation(summary = "List the calls for help that nobody has acknowledged, oldest first.")
  Page<Alert> listAlerts(@AuthenticationPrincipal Caller caller, Paging paging) {
    return paging.of(caller.list(alerts), Comparator.comparing(Alert::since));
  }

  @DeleteMapping("/alerts/{id}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation(summary = "Acknowledge a session's call for help.")
  void acknowledgeAlert(@AuthenticationPrincipal Caller caller, @PathVariable String id) {
    Alert alert = caller.find(alerts, id, "alert");
    sender.store(
        new Outgoing<>(
            Topics.CONTROLS, id, new Control(Instant.now(), Control.Kind.ACKNOWLEDGE, List.of())));
    alerts.remove(id);
    audit.note(caller, alert.lab(), "alert.acknowledge", id);
  }

  private static String scope(Caller caller, @Nullable String lab) {
    return caller.is(Role.ADMINISTRATOR) && (lab == null || lab.equals(EmergencyStop.EVERYWHERE))
        ? EmergencyStop.EVERYWHERE
        : caller.lab(lab);
  }
}
