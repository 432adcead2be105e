package org.volition.api.audit;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.volition.api.access.Caller;
import org.volition.contracts.lab.AuditEntry;
import org.volition.contracts.topic.Topics;
import org.volition.streaming.Outgoing;
import org.volition.streaming.Platform;
import org.volition.streaming.Sender;
import org.volition.streaming.Table;

/** Writes the audit trail. */
public final class Audit {
  private static final Duration KEPT = Duration.ofDays(365);
  private static final int MAX_FOR_A_LAB = 20_000;
  private final Table<AuditEntry> entries;
  private final Sender sender;

  Audit(Platform platform) {
    entries = platform.tables().of(Topics.AUDIT);
    sender = platform.sender();
  }

  /** Notes what a caller has just done to {@code target}, which is of {@code lab}. */
  public void note(Caller caller, String lab, String action, String target) {
    entries.put(
        UUID.randomUUID().toString(),
        new AuditEntry(Instant.now(), caller.id(), lab, action, target));
  }

  /** Erases the entries that are too old, or beyond their lab's limit. */
  public void prune() {
    Instant oldest = Instant.now().minus(KEPT);
    Map<String, Integer> counts = new HashMap<>();
    List<Outgoing<?>> erased = new ArrayList<>();
    for (var row :
        entries.rows().entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.comparing(AuditEntry::at).reversed()))
            .toList()) {
      if (counts.merge(row.getValue().lab(), 1, Integer::sum) > MAX_FOR_A_LAB
          || row.getValue().at().isBefore(oldest)) {
        erased.add(new Outgoing<>(Topics.AUDIT, row.getKey(), null));
      }
    }
    sender.store(erased);
  }
}
