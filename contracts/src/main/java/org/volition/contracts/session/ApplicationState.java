package org.volition.contracts.session;

import tools.jackson.databind.JsonNode;

/**
 * What a decision instance needs to take a session over, and what clients are shown. It is stored
 * whenever either changes.
 *
 * @param epoch of the instance that stored it
 * @param segment of the last frame that the state includes
 * @param time of that frame
 * @param state the application's own
 */
public record ApplicationState(
    long epoch, int segment, double time, JsonNode state, JsonNode view) {}
