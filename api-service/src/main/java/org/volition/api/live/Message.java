package org.volition.api.live;

import org.volition.contracts.codec.Json;

/** What a viewer is sent: a JSON object with the {@code type}, and the content as {@code data}. */
record Message(String type, Object data) {
  String toJson() {
    return Json.MAPPER.writeValueAsString(this);
  }
}
