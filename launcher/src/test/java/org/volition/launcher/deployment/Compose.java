package org.volition.launcher.deployment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.volition.contracts.codec.Json;
import org.volition.recordings.Tool;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;

/** docker-compose.yml, as docker-compose itself reads it. */
record Compose(JsonNode services) {
  static final String TOKEN = "the-administrators-token";

  static Compose read(Path folder) throws IOException {
    Path secrets =
        Files.writeString(
            folder.resolve("secrets.env"),
            "VOLITION_ADMIN_TOKEN="
                + TOKEN
                + "\nVOLITION_LOCK_KEY=key\nGRAFANA_PASSWORD=password\n");
    String resolved =
        new Tool(
                folder,
                "docker-compose",
                "--env-file",
                secrets,
                "--file",
                "../docker-compose.yml",
                "--file",
                "../examples/compose.devices.yml",
                "config")
            .finish();
    return new Compose(Json.MAPPER.valueToTree(new Yaml().load(resolved)).get("services"));
  }

  Container container(String service) {
    return new Container(
        service, environment(service), services.get(service).get("mem_limit").asString());
  }

  /** The broker's settings, named as its image names them. */
  Map<String, String> broker() {
    Map<String, String> settings = new HashMap<>();
    environment("kafka")
        .forEach(
            (name, value) ->
                settings.put(
                    name.substring("KAFKA_".length()).toLowerCase(Locale.ROOT).replace('_', '.'),
                    value));
    return settings;
  }

  private Map<String, String> environment(String service) {
    return services
        .get(service)
        .get("environment")
        .propertyStream()
        .collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue().asString()));
  }
}
