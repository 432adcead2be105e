package org.volition.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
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
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.volition.contracts.codec.Json;
import org.volition.simulator.relay.EmulatedRelay;
import tools.jackson.databind.JsonNode;

/** A program that uses the API. JSON is written with single quotes. */
public record Client(int port, String token) {
  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  /** A single quote, or a string in double quotes, whose apostrophes stay as they are. */
  private static final Pattern QUOTES = Pattern.compile("'|\"[^\"]*\"");

  public record Answer(int status, byte[] bytes) {
    public String text() {
      return new String(bytes, UTF_8);
    }

    public JsonNode json() {
      assertThat(status).as(text()).isLessThan(300);
      return Json.MAPPER.readTree(bytes);
    }

    public String id() {
      return json().get("id").asString();
    }

    public void assertRefused(int expected, String cause) {
      assertThat(text()).contains(cause);
      assertThat(status).isEqualTo(expected);
    }
  }

  /** An open WebSocket. More messages are added as they come. */
  public static final class Socket implements WebSocket.Listener {
    final List<JsonNode> messages = new CopyOnWriteArrayList<>();
    final CompletableFuture<Integer> closed = new CompletableFuture<>();
    private final StringBuilder text = new StringBuilder();
    public WebSocket out;
    volatile String reason = "";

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

    @Override
    public CompletionStage<?> onClose(WebSocket socket, int code, String reason) {
      this.reason = reason;
      closed.complete(code);
      return null;
    }

    int awaitClose() {
      return closed.orTimeout(Program.PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
    }
  }

  static Client of(String link) {
    URI uri = URI.create(link);
    return new Client(uri.getPort(), uri.getFragment().substring("token=".length()));
  }

  public Answer get(String path) {
    return send("GET", path, "");
  }

  public Answer send(String method, String path, String body, String... headers) {
    return send(
        method, path, QUOTES.matcher(body).replaceAll(Client::doubled).getBytes(UTF_8), headers);
  }

  public Answer send(String method, String path, byte[] body, String... headers) {
    var request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
            .header("Content-Type", "application/json")
            .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
    if (!token.isEmpty()) {
      request.header("Authorization", "Bearer " + token);
    }
    if (headers.length > 0) {
      request.headers(headers);
    }
    var response = HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray()).join();
    return new Answer(response.statusCode(), response.body());
  }

  /** Posts to a collection under {@code /api/v1}, and returns the new id. */
  public String add(String collection, String body) {
    return send("POST", "/api/v1/" + collection, body).id();
  }

  /** Adds a user, and signs in as them. */
  public Client as(String fields) {
    String user = add("users", "{'name':'Tested'," + fields + "}");
    return new Client(
        port,
        send("POST", "/api/v1/users/" + user + "/tokens", "{'name':'test'}")
            .json()
            .get("token")
            .asString());
  }

  public Answer post(Path profile, String fields) throws IOException {
    return send(
        "POST", "/api/v1/sessions", "{" + fields + ",'profile':" + Files.readString(profile) + "}");
  }

  /** Starts a session, and returns its id. */
  public String start(Path profile, String fields) throws IOException {
    return post(profile, fields).id();
  }

  public void register(String id, String kind, EmulatedRelay relay) {
    send(
            "PUT",
            "/api/v1/devices/" + id,
            "{'kind':'" + kind + "','address':'" + relay.address() + "'}")
        .json();
  }

  public JsonNode awaitJson(String path, Predicate<JsonNode> wanted) {
    return await()
        .atMost(Program.PATIENCE)
        .until(() -> Json.MAPPER.readTree(get(path).bytes()), wanted);
  }

  /** Waits for a session to end, and returns its state and the reason. */
  public String awaitEnd(String id) {
    JsonNode session = awaitJson("/api/v1/sessions/" + id, view -> view.has("reason"));
    return session.get("state").asString() + ": " + session.get("reason").asString();
  }

  /** A session's live messages, to which more are added as they come. */
  public List<JsonNode> follow(String id) {
    return open("/api/v1/sessions/" + id + "/live").messages;
  }

  public Socket open(String path, String... headers) {
    var builder = HTTP.newWebSocketBuilder();
    if (!token.isEmpty()) {
      builder.header("Authorization", "Bearer " + token);
    }
    for (int i = 0; i < headers.length; i += 2) {
      builder.header(headers[i], headers[i + 1]);
    }
    var socket = new Socket();
    socket.out = builder.buildAsync(URI.create("ws://127.0.0.1:" + port + path), socket).join();
    return socket;
  }

  private static String doubled(MatchResult quoted) {
    return quoted.group().equals("'") ? "\"" : Matcher.quoteReplacement(quoted.group());
  }
}
