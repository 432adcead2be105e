package org.volition.contracts.session;

import java.time.Instant;

/**
 * A person's call for help. Its key is their session, and it stays until an operator has
 * acknowledged it.
 */
public record Alert(String session, String name, Instant since) {}
