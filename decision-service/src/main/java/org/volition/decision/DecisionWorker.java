package org.volition.decision;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.device.Command;
import org.volition.contracts.device.Report;
import org.volition.contracts.frame.Frame;
import org.volition.contracts.session.Alert;
import org.volition.contracts.session.ApplicationState;
import org.volition.contracts.session.Control;
import org.volition.contracts.session.Memory;
import org.volition.contracts.session.Session;
import org.volition.contracts.session.WheelchairSettings;
import org.volition.contracts.topic.Topics;
import org.volition.decision.application.Commander;
import org.volition.decision.speller.Speller;
import org.volition.streaming.Outgoing;
import org.volition.streaming.Platform;
import org.volition.streaming.Received;
import org.volition.streaming.SessionWorker;
import org.volition.streaming.Table;
import tools.jackson.databind.JsonNode;

/** Takes a session over, and from then on sends its commands and stores its changes of state. */
final class DecisionWorker implements SessionWorker<Object> {
  private final Platform platform;
  private final Session session;
  private final Commander<?> commander;
  private @Nullable JsonNode memory;

  DecisionWorker(Session session, Platform platform, Supplier<byte[]> lockKey) {
    this.session = session;
    this.platform = platform;

    Table<ApplicationState> states = platform.tables().of(Topics.STATES);
    Table<Memory> memories = platform.tables().of(Topics.MEMORIES);
    states.catchUp();
    memories.catchUp();
    memory = memories.get(session.memoryKey()).map(Memory::content).orElse(null);
    byte[] key = session.application() instanceof WheelchairSettings ? lockKey.get() : new byte[0];
    commander =
        Applications.start(
            session, key, states.get(session.id()).orElse(null), memory, Instant.now());
    states.put(session.id(), commander.snapshot()); // claims the epoch before any command bears it
  }

  @Override
  public List<Outgoing<?>> accept(Received<?> record) {
    Commander.Result result;
    if (record.value() instanceof Frame frame) {
      result = commander.accept(frame, Instant.now());
    } else if (record.value() instanceof Control control) {
      result = commander.accept(control, Instant.now());
    } else {
      result = commander.accept((Report) record.value());
    }
    List<Outgoing<?>> outgoing = new ArrayList<>();
    if (result.changed()) {
      commander
          .memory()
          .filter(now -> !now.equals(memory))
          .ifPresent(
              now -> {
                memory = now;
                outgoing.add(new Outgoing<>(Topics.MEMORIES, session.memoryKey(), new Memory(now)));
              });
      outgoing.add(new Outgoing<>(Topics.STATES, session.id(), commander.snapshot()));
    }
    for (Command command : result.commands()) {
      platform
          .meters()
          .counter("volition.commands", "action", command.action().name().toLowerCase(Locale.ROOT))
          .increment();
      outgoing.add(new Outgoing<>(Topics.COMMANDS, session.id(), command));
      if (Speller.HELP.equals(command.event())) {
        outgoing.add(
            new Outgoing<>(
                Topics.ALERTS,
                session.id(),
                new Alert(session.id(), session.name(), Instant.now())));
      }
    }
    return outgoing;
  }
}
