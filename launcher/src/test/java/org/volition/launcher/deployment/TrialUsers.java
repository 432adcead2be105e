package org.volition.launcher.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.topic.Topics;
import org.volition.launcher.MindWave;
import org.volition.simulator.relay.EmulatedRelay;
import org.volition.simulator.relay.Firmware;

/**
 * Three people with emulated headsets: one drives a chair, one types and one works a relay. All the
 * while, a clerk adds accounts and profiles.
 */
final class TrialUsers implements AutoCloseable {

  final Chair chair;
  final EmulatedRelay relay = new EmulatedRelay(Firmware.SHELLY_2, "");
  final Crowd crowd;
  final String driving;
  private final Deployment deployment;
  private final Witness witness;
  private final Map<String, MindWave> headsets = new LinkedHashMap<>();
  private final String typing;
  private final String switching;
  private final ScheduledExecutorService chores = Executors.newScheduledThreadPool(2);
  private final List<String> texts = new CopyOnWriteArrayList<>(List.of(""));
  private final Set<String> acknowledged = ConcurrentHashMap.newKeySet();

  TrialUsers(Deployment deployment) throws IOException {
    this.deployment = deployment;
    crowd = new Crowd(deployment);
    chair = new Chair(deployment.folder);
    witness = new Witness(deployment.brokers());
    deployment.client().register("plug", "shelly", relay);
    deployment
        .client()
        .send(
            "PUT",
            "/api/v1/devices/chair",
            "{'kind':'line','address':'tcp://127.0.0.1:" + chair.port + "'}")
        .json();
    driving = seat("'device':'chair'," + Crowd.CHAIR);
    typing = seat(Crowd.SPELLER);
    switching = seat("'device':'plug'," + Crowd.SWITCH);
    witness.follow(typing, view -> texts.add(view.get("text").asString()));
    chores.scheduleWithFixedDelay(
        () -> headsets.get(typing).begin(Gesture.JAW_CLENCH, 0.9), 0, 2200, TimeUnit.MILLISECONDS);
    chores.scheduleWithFixedDelay(this::register, 0, 300, TimeUnit.MILLISECONDS);
  }

  /** Waits until all three work with signal from after a time, and returns when that was. */
  Instant awaitLive(Instant since) {
    Waiting.until(
        "live sessions",
        () -> headsets.keySet().stream().allMatch(id -> witness.isLive(id, since)));
    return Instant.now();
  }

  /** Waits for one more letter. */
  void awaitTyping() {
    int before = text().length();
    Waiting.until("a letter", () -> text().length() > before);
  }

  /** Has the relay switched, and leaves the jaw clenched. */
  void press() {
    int before = relay.changes().size();
    Waiting.trying(
        "the relay to switch", () -> clench(switching, 5), () -> relay.changes().size() > before);
  }

  /** Has the chair unlocked and driven, and leaves the jaw clenched. */
  void drive() {
    Waiting.trying(
        "the chair to move",
        () -> {
          deployment
              .client()
              .send("POST", "/api/v1/sessions/" + driving + "/controls", "{'action':'unlock'}");
          clenchToDrive();
        },
        chair::isMoving);
  }

  void clenchToDrive() {
    clench(driving, 28);
  }

  void relax() {
    headsets.get(driving).begin(Gesture.JAW_RELEASE, 0);
    headsets.get(switching).begin(Gesture.JAW_RELEASE, 0);
  }

  boolean isLocked() {
    return witness.view(driving).get("locked").asBoolean();
  }

  void assertNothingLost() {
    List<String> seen = List.copyOf(texts);
    IntStream.range(1, seen.size())
        .forEach(n -> assertThat(seen.get(n)).as("the text").startsWith(seen.get(n - 1)));
    Set<String> written = Set.copyOf(acknowledged);
    assertThat(written)
        .as("accounts and profiles")
        .isNotEmpty()
        .isSubsetOf(witness.keys(List.of(Topics.USERS, Topics.PROFILES)));
  }

  @Override
  public void close() throws IOException {
    chores.shutdownNow();
    witness.close();
    headsets.values().forEach(MindWave::close);
    relay.close();
    chair.close();
  }

  private String text() {
    return texts.get(texts.size() - 1);
  }

  /** A gesture is new only after a rest. */
  private void clench(String session, double seconds) {
    headsets.get(session).begin(Gesture.JAW_RELEASE, 0);
    chores.schedule(
        () -> headsets.get(session).begin(Gesture.JAW_CLENCH, seconds), 1, TimeUnit.SECONDS);
  }

  private String seat(String fields) throws IOException {
    Path port = deployment.folder.resolve("headset-" + headsets.size());
    var headset = new MindWave(port);
    String id =
        deployment.client().start(crowd.profile, "'source':'thinkgear:" + port + "'," + fields);
    headsets.put(id, headset);
    return id;
  }

  private void register() {
    try {
      acknowledged.add(
          deployment.client().add("users", "{'name':'Added','role':'viewer','lab':'main'}"));
      acknowledged.add(
          deployment
              .client()
              .add(
                  "profiles",
                  "{'name':'Added','profile':" + Files.readString(crowd.profile) + "}"));
    } catch (IOException | CompletionException | AssertionError refused) {
      // What was not acknowledged may be lost.
    }
  }
}
