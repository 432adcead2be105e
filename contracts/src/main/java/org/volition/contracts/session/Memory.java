package org.volition.contracts.session;

import tools.jackson.databind.JsonNode;

/**
 * What an application keeps of a participant from one session to the next. Its key is {@code
 * PARTICIPANT/APPLICATION}.
 */
public record Memory(JsonNode content) {}
