package org.volition.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class DemoIT {
  @TempDir Path folder;

  @Test
  void showsTheLampFollowingAVirtualPersonsEyes() throws Exception {
    try (var chromium = new Chromium();
        var demo = Program.volition(folder, "demo", "--port", 0)) {
      String link = demo.awaitLink();
      Page page = chromium.open(link);
      List<String> errors = new ArrayList<>();
      page.onPageError(errors::add);

      page.waitForSelector("#lamp:text-is('Off')");
      page.waitForSelector("#lamp:text-is('On')");
      page.waitForSelector("#lamp:text-is('Off')");
      assertThat(page.locator("#signal canvas").count()).isPositive();
      assertThat(page.url()).doesNotContain("token");
      chromium.open(link.replaceFirst("#.*", "")).waitForSelector("#sign-in");

      demo.stop();
      page.waitForSelector("#status:has-text('does not answer')");
      assertThat(errors).isEmpty();
      assertThat(demo.output()).doesNotContain("ERROR", "Exception");
    }
  }

  @Test
  void keepsWhatItAcknowledgedThroughAKillAndGuardsItsPortAndFolder() throws Exception {
    Path profile = Cli.calibrate(folder);
    String id;
    try (var first = Program.volition(folder, "serve", "--port", 0)) {
      Client client = Client.of(first.awaitLink());
      try (var samePort =
              Program.volition(folder, "demo", "--port", client.port(), "--data", "other");
          var sameFolder = Program.volition(folder, "demo", "--port", 0)) {
        assertThat(List.of(samePort.awaitExit(), sameFolder.awaitExit())).containsOnly(1);
        assertThat(samePort.output()).contains("is in use; choose another with --port");
        assertThat(sameFolder.output()).contains("is in use by another Volition");
      }
      id = client.start(profile, "'source':'synthetic:','name':'kept'");
    }

    try (var second = Program.volition(folder, "serve", "--port", 0)) {
      Client client = Client.of(second.awaitLink());

      assertThat(client.get("/api/v1/sessions/" + id).json().get("name").asString())
          .isEqualTo("kept");
      List<JsonNode> messages = client.follow(id);
      await().atMost(Program.PATIENCE).until(() -> !messages.isEmpty());
    }
  }
}
