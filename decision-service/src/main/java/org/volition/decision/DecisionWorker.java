package org.volition.decision;

import io.micrometer.core.instrument.MeterRegistry;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.volition.contracts.device.Command;
import org.volition.contracts.frame.Frame;
import org.volition.contracts.session.ApplicationState;
import org.volition.contracts.topic.Topics;
import org.volition.decision.application.Application;
import org.volition.decision.application.Commander;
import org.volition.streaming.Outgoing;
import org.volition.streaming.Received;
import org.volition.streaming.SessionWorker;
import org.volition.streaming.Table;

/** Takes a session over, and from then on sends its commands and stores its changes of state. */
final class DecisionWorker implements SessionWorker<Frame> {
  private final String id;
  private final Commander<?> commander;
  private final MeterRegistry meters;

  DecisionWorker(
      String id, Application<?> application, Table<ApplicationState> states, MeterRegistry meters) {
    this.id = id;
    this.meters = meters;
    states.catchUp();
    commander = new Commander<>(application, states.get(id).orElse(null), Instant.now());
    states.put(id, commander.snapshot()); // claims the epoch before any command bears it
  }

  @Override
  public List<Outgoing<?>> accept(Received<Frame> record) {
    Commander.Result result = commander.accept(record.value(), Instant.now());
    List<Outgoing<?>> outgoing = new ArrayList<>();
    if (result.changed()) {
      outgoing.add(new Outgoing<>(Topics.STATES, id, commander.snapshot()));
    }
    for (Command command : result.commands()) {
      meters
          .counter("volition.commands", "action", command.action().name().toLowerCase(Locale.ROOT))
          .increment();
      outgoing.add(new Outgoing<>(Topics.COMMANDS, id, command));
    }
    return outgoing;
  }
}
