package org.volition.api.audit;

import io.swagger.v3.oas.annotations.Operation;
import java.util.Comparator;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.volition.api.access.Caller;
import org.volition.api.web.Page;
import org.volition.api.web.Paging;
import org.volition.contracts.device.EmergencyStop;
import org.volition.contracts.lab.AuditEntry;
import org.volition.contracts.topic.Topics;
import org.volition.streaming.Platform;
import org.volition.streaming.Table;

/** {@code /api/v1/audit}. */
@RestController
@RequestMapping("/api/v1/audit")
public final class AuditRoutes {
  private final Table<AuditEntry> entries;

  AuditRoutes(Platform platform) {
    entries = platform.tables().of(Topics.AUDIT);
  }

  @GetMapping
  @Operation(summary = "List the unlocks, stops, changes and downloads, newest first.")
  Page<AuditEntry> listAudit(@AuthenticationPrincipal Caller caller, Paging paging) {
    return paging.of(
        entries.rows().values().stream()
            .filter(entry -> caller.sees(entry) || entry.lab().equals(EmergencyStop.EVERYWHERE)),
        Comparator.comparing(AuditEntry::at).reversed());
  }
}
