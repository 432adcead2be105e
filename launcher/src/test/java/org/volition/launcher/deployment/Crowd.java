package org.volition.launcher.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.volition.launcher.Cli;
import org.volition.launcher.SyntheticEdf;

/** Sessions that replay a recording in real time, as a load. Their gesture is a clench. */
final class Crowd {
  static final String SWITCH = "'application':{'type':'switch','gestures':{'press':'jaw-clench'}}";
  static final String SPELLER =
      "'application':{'type':'speller','layout':'three-layer','gestures':{'select':'jaw-clench'}}";
  static final String CHAIR = "'application':{'type':'wheelchair','maxSeconds':30}";

  final Path profile;
  private final Deployment deployment;
  private final String source;
  private final Deque<String> sessions = new ArrayDeque<>();
  private int started;

  Crowd(Deployment deployment) throws IOException {
    this.deployment = deployment;
    profile = deployment.folder.resolve("profile.json");
    Cli.run("calibrate", "synthetic:lessons=jaw", "--map", "EMG=Fp1", "--out", profile);
    Path recordings = Files.createDirectories(deployment.data("acquisition").resolve("recordings"));
    source =
        SyntheticEdf.write(recordings, "take=3,do=jaw-clench,seconds=600", "O2")
            .getFileName()
            .toString();
  }

  /** Starts sessions until so many are running. */
  void fillTo(int size) throws IOException {
    sessions.removeIf(id -> deployment.client().get("/api/v1/sessions/" + id).json().has("reason"));
    while (sessions.size() < size) {
      add(false);
    }
  }

  String add(boolean recorded) throws IOException {
    String application = List.of(SWITCH, SPELLER, CHAIR).get(started++ % 3);
    sessions.add(
        deployment
            .client()
            .start(
                profile, "'source':'%s','record':%s,%s".formatted(source, recorded, application)));
    return sessions.getLast();
  }

  /** Stops the oldest session, and erases it. */
  void dismissOne() {
    String path = "/api/v1/sessions/" + sessions.remove();
    deployment.client().send("POST", path + "/stop", "").json();
    assertThat(deployment.client().send("DELETE", path, "").status()).isEqualTo(204);
  }
}
