package org.volition.actuator.driver;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoField;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.Options;
import org.volition.contracts.codec.Json;
import org.volition.contracts.device.Motion;

/**
 * A ROS 2 robot's {@code cmd_vel}, through rosbridge. Nothing is acknowledged, so each order is
 * followed by a ping that must be answered. The robot's controller must have its own timeout.
 */
final class Rosbridge implements Mover, WebSocket.Listener {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
  private static final int ANSWER_MILLIS = 150;

  private final URI address;
  private final boolean stamped;
  private final Semaphore pongs = new Semaphore(0);
  private @Nullable WebSocket socket;

  Rosbridge(Options options) {
    address = URI.create(options.target());
    stamped = options.number("stamped", 0, 0, 1) == 1;
  }

  @Override
  public void move(Motion motion) throws DeviceException {
    Map<String, Object> twist =
        Map.of("linear", Map.of("x", motion.speed()), "angular", Map.of("z", motion.turn()));
    try {
      WebSocket open = socket == null ? connect() : socket;
      // Stamped here, so that a delayed message looks as old as it is.
      Instant now = Instant.now();
      Object message =
          stamped
              ? Map.of(
                  "header",
                  Map.of(
                      "stamp",
                      Map.of(
                          "sec",
                          now.getEpochSecond(),
                          "nanosec",
                          now.get(ChronoField.NANO_OF_SECOND))),
                  "twist",
                  twist)
              : twist;
      pongs.drainPermits();
      send(open, Map.of("op", "publish", "topic", address.getPath(), "msg", message));
      open.sendPing(ByteBuffer.allocate(0)).get(ANSWER_MILLIS, TimeUnit.MILLISECONDS);
      if (!pongs.tryAcquire(ANSWER_MILLIS, TimeUnit.MILLISECONDS)) {
        throw new TimeoutException();
      }
    } catch (ExecutionException | TimeoutException e) {
      close();
      throw new DeviceException("rosbridge at " + address.getAuthority() + " does not answer");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new DeviceException("the request was interrupted");
    }
  }

  @Override
  public @Nullable CompletionStage<?> onPong(WebSocket from, ByteBuffer message) {
    pongs.release();
    from.request(1);
    return null;
  }

  @Override
  public void close() {
    if (socket != null) {
      socket.abort();
    }
    socket = null;
  }

  private WebSocket connect() throws ExecutionException, InterruptedException, TimeoutException {
    socket =
        CLIENT
            .newWebSocketBuilder()
            .connectTimeout(Duration.ofSeconds(2))
            .buildAsync(address.resolve("/"), this)
            .get();
    send(
        socket,
        Map.of(
            "op",
            "advertise",
            "topic",
            address.getPath(),
            "type",
            stamped ? "geometry_msgs/msg/TwistStamped" : "geometry_msgs/msg/Twist"));
    return socket;
  }

  private static void send(WebSocket open, Object message)
      throws ExecutionException, InterruptedException, TimeoutException {
    open.sendText(Json.MAPPER.writeValueAsString(message), true)
        .get(ANSWER_MILLIS, TimeUnit.MILLISECONDS);
  }
}
