package org.volition.contracts.lab;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.Owned;

/**
 * A file that api-service keeps for replays.
 *
 * @param channels their labels
 * @param rate of a table that does not show its own
 * @param warnings what was wrong with it, and was worked around
 */
public record Upload(
    String id,
    String lab,
    @Nullable String participant,
    String name,
    Instant createdAt,
    long bytes,
    double seconds,
    List<String> channels,
    @Nullable Double rate,
    List<String> warnings)
    implements Owned {}
