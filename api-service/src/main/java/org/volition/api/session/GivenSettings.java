package org.volition.api.session;

import static org.volition.contracts.BadInputException.require;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.volition.api.catalog.Availability;
import org.volition.contracts.BadInputException;
import org.volition.contracts.codec.Json;
import org.volition.contracts.session.ApplicationSettings;
import org.volition.contracts.session.Profile;
import org.volition.contracts.session.Roles;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/**
 * Reads the settings in a request. They arrive as JSON, because a settings record cannot show which
 * roles the request left out.
 */
final class GivenSettings {
  /** Gives an error the path that the settings have in a request for a session. */
  private record Nested(ApplicationSettings application) {}

  private GivenSettings() {}

  /** The settings of a new session. */
  static ApplicationSettings ofSession(@Nullable JsonNode given, @Nullable Profile profile) {
    return read(
        given == null || given.isNull()
            ? Json.MAPPER.createObjectNode().put("type", ApplicationSettings.usual().type())
            : given,
        profile,
        tree ->
            Json.STRICT
                .treeToValue(Json.MAPPER.createObjectNode().set("application", tree), Nested.class)
                .application());
  }

  /** The settings that are the whole body of a request. */
  static ApplicationSettings ofBody(JsonNode given, @Nullable Profile profile) {
    require(given.isObject(), "the body must be a JSON object");
    return read(given, profile, tree -> Json.STRICT.treeToValue(tree, ApplicationSettings.class));
  }

  private static ApplicationSettings read(
      JsonNode given, @Nullable Profile profile, Function<JsonNode, ApplicationSettings> reader) {
    try {
      return Availability.checked(Roles.read(given, profile, reader));
    } catch (JacksonException e) {
      throw new BadInputException("the body: " + Json.explain(e), e);
    }
  }
}
