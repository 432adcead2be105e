package org.volition.launcher.server;

import static org.volition.contracts.BadInputException.require;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;
import org.volition.api.access.AdminToken;
import org.volition.streaming.Platform;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options of {@code serve} and {@code demo}, and the server that they describe. */
final class ServerOptions {
  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The console's and the API's port; 0 takes a free one. Default: 8080.")
  private int port = 8080;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description =
          "Where the broker's data, the token and recordings/ are kept. Default: volition-data.")
  private Path data = Path.of("volition-data");

  @Option(
      names = "--kafka",
      paramLabel = "HOST:PORT",
      description = "Use this Kafka, and start no embedded broker.")
  private @Nullable String kafka;

  @Option(
      names = "--kafka-port",
      paramLabel = "N",
      description = "The embedded broker's port, for your own Kafka clients. Default: a free one.")
  private int kafkaPort;

  /**
   * Starts the server, lets {@code prepare} add to it, prints its link, and serves until Ctrl-C.
   */
  void serve(CommandLine terminal, Consumer<Platform> prepare) {
    PrintWriter err = terminal.getErr();
    require(kafka == null || kafkaPort == 0, "give --kafka or --kafka-port, not both");
    try (Lifetime lifetime = new Lifetime(err)) {
      Ports.claim(port, "--port");
      Ports.claim(kafkaPort, "--kafka-port");
      lifetime.start(() -> new DataFolder(data));
      Map<String, Object> settings =
          new HashMap<>(Map.of("server.port", port, "volition.data", data.toString()));
      if (kafka == null) {
        err.println("Starting Kafka in " + data + "…");
        settings.putAll(
            lifetime
                .start(
                    () ->
                        new EmbeddedBroker(
                            data.resolve("kafka"), Ports.claim(kafkaPort, "--kafka-port")))
                .clientSettings());
      } else {
        settings.put("volition.kafka.servers", kafka);
      }
      err.println("Starting the services…");
      ConfigurableApplicationContext services = lifetime.start(() -> AllServices.withApi(settings));
      prepare.accept(services.getBean(Platform.class));
      int bound = services.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
      terminal
          .getOut()
          .println("Volition is running at " + services.getBean(AdminToken.class).link(bound));
      err.println("Press Ctrl-C to stop.");
      throw lifetime.awaitExit();
    }
  }
}
