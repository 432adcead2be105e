package org.volition.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import org.volition.contracts.codec.Json;
import org.volition.simulator.relay.EmulatedRelay;
import tools.jackson.databind.JsonNode;

/** A program that uses the API. JSON is written with single quotes. */
record Client(int port, String token) {
  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  record Answer(int status, String text) {
    JsonNode json() {
      assertThat(status).as(text).isLessThan(300);
      return Json.MAPPER.readTree(text);
    }

    void assertRefused(int expected, String cause) {
      assertThat(text).contains(cause);
      assertThat(status).isEqualTo(expected);
    }
  }

  static Client of(String link) {
    URI uri = URI.create(link);
    return new Client(uri.getPort(), uri.getFragment().substring("token=".length()));
  }

  Answer get(String path) {
    return send("GET", path, "");
  }

  Answer send(String method, String path, String body) {
    var request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
            .header("Authorization", "Bearer " + token)
            .header("Content-Type", "application/json")
            .method(method, HttpRequest.BodyPublishers.ofString(body.replace('\'', '"')));
    var response = HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString()).join();
    return new Answer(response.statusCode(), response.body());
  }

  Answer post(Path profile, String fields) throws IOException {
    return send(
        "POST", "/api/v1/sessions", "{" + fields + ",'profile':" + Files.readString(profile) + "}");
  }

  /** Starts a session, and returns its id. */
  String start(Path profile, String fields) throws IOException {
    return post(profile, fields).json().get("id").asString();
  }

  void register(String id, String kind, EmulatedRelay relay) {
    send(
            "PUT",
            "/api/v1/devices/" + id,
            "{'kind':'" + kind + "','address':'" + relay.address() + "'}")
        .json();
  }

  /** Waits for a session to end, and returns its state and the reason. */
  String awaitEnd(String id) {
    JsonNode session =
        await()
            .atMost(Program.PATIENCE)
            .until(() -> get("/api/v1/sessions/" + id).json(), view -> view.has("reason"));
    return session.get("state").asString() + ": " + session.get("reason").asString();
  }

  /** A session's live messages, to which more are added as they come. */
  List<JsonNode> follow(String id) {
    List<JsonNode> messages = new CopyOnWriteArrayList<>();
    var text = new StringBuilder();
    HTTP.newWebSocketBuilder()
        .header("Authorization", "Bearer " + token)
        .buildAsync(
            URI.create("ws://127.0.0.1:" + port + "/api/v1/sessions/" + id + "/live"),
            new WebSocket.Listener() {
              @Override
              public CompletionStage<?> onText(WebSocket socket, CharSequence part, boolean last) {
                text.append(part);
                if (last) {
                  messages.add(Json.MAPPER.readTree(text.toString()));
                  text.setLength(0);
                }
                socket.request(1);
                return null;
              }
            })
        .join();
    return messages;
  }
}
