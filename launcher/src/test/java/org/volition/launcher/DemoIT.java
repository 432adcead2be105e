package org.volition.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoIT {
  @TempDir Path folder;

  @Test
  void showsVirtualUsersAtWorkAndLetsAVisitorTakeOneOver() throws Exception {
    try (var chromium = new Chromium();
        var demo = Program.volition(folder, "demo", "--port", 0)) {
      String link = demo.awaitLink();
      Page page = chromium.open(link);
      page.waitForSelector(".tile:has-text('Wheelchair'):has-text('Moving')");
      Chromium.audit(page, "overview");
      assertThat(page.url()).doesNotContain("token");

      page.click("text=Virtual user 4");
      page.click("text=Take over");
      page.keyboard().down("c");
      page.waitForSelector(".headline:text-is('Paused')"); // which the virtual user never does
      Chromium.audit(page, "takeover");

      demo.stop();
      page.waitForSelector("#banners:has-text('does not answer')");
      assertThat(chromium.errors).isEmpty();
      assertThat(demo.output()).doesNotContain("ERROR", "Exception");
    }
  }
}
