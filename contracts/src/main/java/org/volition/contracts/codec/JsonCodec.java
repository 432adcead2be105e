package org.volition.contracts.codec;

import static org.volition.contracts.BadInputException.require;

import org.volition.contracts.BadInputException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A record as a JSON object that begins with its format version. */
public final class JsonCodec<T> implements Codec<T> {
  private static final int VERSION = 1;

  private final Class<T> type;

  public JsonCodec(Class<T> type) {
    this.type = type;
  }

  @Override
  public byte[] encode(T value) {
    return Json.MAPPER.writeValueAsBytes(toTree(value));
  }

  @Override
  public T decode(byte[] bytes) {
    return fromTree(Json.parse(bytes));
  }

  public ObjectNode toTree(T value) {
    ObjectNode fields = Json.MAPPER.valueToTree(value);
    return Json.MAPPER.createObjectNode().put("version", VERSION).setAll(fields);
  }

  public T fromTree(JsonNode tree) {
    JsonNode version = tree.path("version");
    require(version.isInt() && version.intValue() > 0, "it has no format version");
    if (version.intValue() > VERSION) {
      throw new BadInputException(
          "it has format version " + version + ", which needs a later release of Volition");
    }
    return Json.convert(tree, type);
  }
}
