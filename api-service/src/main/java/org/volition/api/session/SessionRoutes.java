package org.volition.api.session;

import io.swagger.v3.oas.annotations.Operation;
import java.net.URI;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;
import org.volition.api.device.DeviceRoutes;
import org.volition.contracts.BadInputException;
import org.volition.contracts.device.Device;
import org.volition.contracts.session.ApplicationState;
import org.volition.contracts.session.CalibrationSettings;
import org.volition.contracts.session.Control;
import org.volition.contracts.session.Ending;
import org.volition.contracts.session.Session;
import org.volition.contracts.session.SwitchSettings;
import org.volition.contracts.signal.Segment;
import org.volition.contracts.topic.Topics;
import org.volition.streaming.Outgoing;
import org.volition.streaming.Platform;
import org.volition.streaming.Profiles;
import org.volition.streaming.Sender;
import org.volition.streaming.Sessions;
import org.volition.streaming.Table;
import tools.jackson.databind.JsonNode;

/** {@code /api/v1/sessions}. */
@RestController
@RequestMapping(path = SessionRoutes.PATH)
public final class SessionRoutes {
  static final String PATH = "/api/v1/sessions";
  private static final int MAX_STORED = 5000;

  /** Every session, newest first. */
  public record SessionList(List<SessionView> items) {}

  private final Sessions sessions;
  private final Table<Device> devices;
  private final Profiles profiles;
  private final Table<ApplicationState> states;
  private final Table<Segment> segments;
  private final Sender sender;
  private final int maxRunning;

  public SessionRoutes(Platform platform, int maxRunning) {
    sessions = platform.sessions();
    sender = platform.sender();
    segments = platform.tables().of(Topics.SEGMENTS);
    profiles = platform.profiles();
    devices = platform.tables().of(Topics.DEVICES);
    states = platform.tables().of(Topics.STATES);
    this.maxRunning = maxRunning;
  }

  @PostMapping
  @ResponseStatus(HttpStatus.CREATED)
  @Operation(
      summary = "Start a session. If its source cannot be opened, it soon fails, with the reason.")
  public ResponseEntity<SessionView> startSession(@RequestBody NewSession request) {
    Session session = request.toSession(UUID.randomUUID().toString(), Instant.now(), profiles);
    if (session.input().isPushed()) {
      session.input().pushedChannels();
    }
    sessions.catchUp();
    synchronized (devices) { // so that no other request takes or removes the device meanwhile
      admit(session);
      sessions.start(session);
    }
    return ResponseEntity.created(URI.create(PATH + "/" + session.id())).body(view(session));
  }

  @GetMapping
  @Operation(summary = "List the sessions, newest first.")
  SessionList listSessions() {
    return new SessionList(
        sessions.all().stream()
            .sorted(Comparator.comparing(Session::createdAt).reversed())
            .map(this::view)
            .toList());
  }

  @GetMapping("/{id}")
  @Operation(summary = "Show a session.")
  SessionView getSession(@PathVariable String id) {
    return view(find(id));
  }

  @GetMapping("/{id}/state")
  @Operation(summary = "Show the state of a session's application.")
  JsonNode getState(@PathVariable String id) {
    return states
        .latest(find(id).id())
        .orElseThrow(
            () ->
                new ResponseStatusException(
                    HttpStatus.NOT_FOUND, "no signal has reached its application yet"))
        .view();
  }

  /** A request to a running application. The fields are those of {@link Control}. */
  public record NewControl(Control.Kind action, @Nullable List<Double> seconds) {}

  @PostMapping("/{id}/controls")
  @ResponseStatus(HttpStatus.ACCEPTED)
  @Operation(summary = "Ask something of a running application. Its state shows the result.")
  void controlSession(@PathVariable String id, @RequestBody NewControl request) {
    sender.store(
        new Outgoing<>(
            Topics.CONTROLS,
            find(id).id(),
            new Control(
                Instant.now(),
                request.action(),
                request.seconds() == null ? List.of() : request.seconds())));
  }

  @PostMapping("/{id}/stop")
  @Operation(summary = "Stop a session. One that has ended stays as it is.")
  SessionView stopSession(@PathVariable String id) {
    Session session = find(id);
    sessions.end(id, Ending.stopped("it was stopped through the API"));
    return view(session);
  }

  @DeleteMapping("/{id}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation(summary = "Stop a session and erase it, with its profile.")
  void eraseSession(@PathVariable String id) {
    stopSession(id);
    sessions.erase(id);
  }

  private void admit(Session session) {
    if (sessions.running().size() >= maxRunning) {
      throw new ResponseStatusException(
          HttpStatus.TOO_MANY_REQUESTS,
          "the limit of " + maxRunning + " running sessions is reached; stop one");
    }
    if (sessions.all().size() >= MAX_STORED) {
      throw new ResponseStatusException(
          HttpStatus.TOO_MANY_REQUESTS,
          "the limit of " + MAX_STORED + " stored sessions is reached; erase one");
    }
    if (!(session.application() instanceof CalibrationSettings
            || session.application() instanceof SwitchSettings)
        && sessions.running().stream()
            .anyMatch(other -> other.memoryKey().equals(session.memoryKey()))) {
      throw new ResponseStatusException(
          HttpStatus.CONFLICT,
          "that participant's "
              + session.application().type()
              + " is running already; stop it first");
    }
    String device = session.device();
    if (device != null) {
      devices.catchUp();
      devices
          .get(device)
          .orElseThrow(
              () -> new BadInputException("there is no device " + device + "; register it first"))
          .checkSuits(session);
      DeviceRoutes.checkFree(device, sessions);
    }
  }

  private Session find(String id) {
    if (sessions.get(id).isEmpty()) {
      sessions.catchUp(); // another instance may just have started it
    }
    return sessions
        .get(id)
        .orElseThrow(
            () -> new ResponseStatusException(HttpStatus.NOT_FOUND, "there is no such session"));
  }

  private SessionView view(Session session) {
    return SessionView.of(
        session,
        sessions.ending(session.id()).orElse(null),
        segments.get(session.id()).map(Segment::trouble).orElse(null));
  }
}
