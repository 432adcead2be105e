package org.volition.api.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AdminTokenTest {
  @TempDir Path data;

  @Test
  void makesATokenOnceThatOnlyItsOwnerCanRead() throws IOException {
    var first = AdminToken.of("", data);
    var second = AdminToken.of("", data);

    assertThat(first.isNew()).isTrue();
    assertThat(second.isNew()).isFalse();
    assertThat(second.link(80)).isEqualTo(first.link(80)).matches(".*#token=\\p{XDigit}{48}");
    assertThat(Files.getPosixFilePermissions(data.resolve("admin-token")))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
  }

  @Test
  void neitherPrintsNorStoresAConfiguredToken() {
    var token = AdminToken.of("secret", data);

    assertThat(token.matches("secret")).isTrue();
    assertThat(token.matches("secre")).isFalse();
    assertThat(token.link(80)).doesNotContain("secret");
    assertThat(data).isEmptyDirectory();
  }
}
