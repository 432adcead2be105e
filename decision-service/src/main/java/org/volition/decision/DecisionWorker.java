package org.volition.decision;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.device.Command;
import org.volition.contracts.device.Report;
import org.volition.contracts.frame.Frame;
import org.volition.contracts.lab.AuditEntry;
import org.volition.contracts.session.Alert;
import org.volition.contracts.session.ApplicationState;
import org.volition.contracts.session.Control;
import org.volition.contracts.session.Memory;
import org.volition.contracts.session.Session;
import org.volition.contracts.session.SpellerSettings;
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
  private static final Set<String> AUDITED = Set.of("locked", "unlocked");

  private final Platform platform;
  private final byte[] key;
  private Session session;
  private Commander<?> commander;
  private @Nullable JsonNode memory;

  DecisionWorker(Session session, Platform platform, Supplier<byte[]> lockKey) {
    this.session = session;
    this.platform = platform;

    Table<ApplicationState> states = platform.tables().of(Topics.STATES);
    Table<Memory> memories = platform.tables().of(Topics.MEMORIES);
    states.catchUp();
    memories.catchUp();
    memory = memories.get(session.memoryKey()).map(Memory::content).orElse(null);
    key = session.application() instanceof WheelchairSettings ? lockKey.get() : new byte[0];
    commander =
        Applications.start(
            session, key, states.get(session.id()).orElse(null), memory, Instant.now());
    states.put(session.id(), commander.snapshot()); // claims the epoch before any command bears it
  }

  @Override
  public List<Outgoing<?>> accept(Received<?> record) {
    boolean reset = followSettings();
    Commander.Result result;
    if (record.value() instanceof Frame frame) {
      result = commander.accept(frame, Instant.now());
    } else if (record.value() instanceof Control control) {
      result = commander.accept(control, Instant.now());
    } else {
      result = commander.accept((Report) record.value());
    }
    List<Outgoing<?>> outgoing = new ArrayList<>();
    if (reset || result.changed()) {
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
                new Alert(
                    session.id(),
                    session.name(),
                    Instant.now(),
                    session.lab(),
                    session.participant())));
      } else if (command.event() != null && AUDITED.contains(command.event())) {
        outgoing.add(
            new Outgoing<>(
                Topics.AUDIT,
                UUID.randomUUID().toString(),
                new AuditEntry(
                    Instant.now(),
                    AuditEntry.PERSON,
                    session.lab(),
                    "session." + command.event(),
                    session.id())));
      }
    }
    return outgoing;
  }

  /**
   * Begins a new epoch if the settings have changed. As after any takeover, a mover stops and
   * locks.
   */
  private boolean followSettings() {
    Session stored = platform.sessions().get(session.id()).orElse(session);
    if (stored.application().equals(session.application())) {
      return false;
    }
    Instant now = Instant.now();
    commander = Applications.start(stored, key, commander.snapshot(), memory, now);
    if (stored.application() instanceof SpellerSettings speller) {
      commander.accept(
          new Control(now.plusNanos(1), Control.Kind.PACE, List.of(speller.pace())), now);
    }
    session = stored;
    return true;
  }
}
