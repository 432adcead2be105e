package org.volition.contracts.session;

import java.time.Instant;
import org.volition.contracts.Owned;

/**
 * A person's call for help. Its key is their session, and it stays until an operator has
 * acknowledged it.
 */
public record Alert(String session, String name, Instant since, String lab, String participant)
    implements Owned {}
