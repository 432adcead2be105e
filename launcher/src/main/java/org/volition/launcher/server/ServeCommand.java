package org.volition.launcher.server;

import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code volition serve}. */
@CommandLine.Command(
    name = "serve",
    header = "Run all five services in one process, on loopback.",
    description = {
      "Prints the console's link. VOLITION_ADMIN_TOKEN sets the API's bearer token; otherwise the"
          + " first start makes one, and keeps it in the data folder as admin-token.",
      ""
    })
public final class ServeCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private ServerOptions server;

  @Override
  public void run() {
    server.serve(spec.commandLine(), services -> {});
  }
}
