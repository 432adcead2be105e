package org.volition.contracts.device;

import static org.volition.contracts.BadInputException.require;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.BadInputException;
import org.volition.contracts.Names;
import org.volition.contracts.session.Input;
import org.volition.contracts.session.Session;

/**
 * A device that is registered to an actuator node.
 *
 * @param kind the driver: {@code lamp}, {@code tasmota} or {@code shelly}
 * @param address the host or base URL of a device on the network
 * @param relay which of the device's relays, counted from 1
 */
public record Device(
    String id,
    String node,
    String kind,
    @Nullable String address,
    int relay,
    @Nullable String user,
    @Nullable String password) {
  public static final String LAMP = "lamp";
  public static final String VIRTUAL_MOVER = "virtual-mover";
  public static final List<String> MOVERS = List.of(VIRTUAL_MOVER);
  public static final List<String> KINDS = List.of(LAMP, VIRTUAL_MOVER, "tasmota", "shelly");

  public Device {
    Names.checkId("a device's id", id);
    Names.checkId("a node's name", node);
    require(KINDS.contains(kind), "a device's kind is one of " + String.join(", ", KINDS));
    require(relay >= 1 && relay <= 32, "a relay's number is from 1 to 32");
    require(
        address != null || kind.equals(LAMP) || kind.equals(VIRTUAL_MOVER),
        "a " + kind + " device needs an address");
    address = address == null ? null : baseUrl(address);
    if (user != null) {
      Names.checkText("a device's user", user, 100);
    }
    if (password != null) {
      Names.checkText("a device's password", password, 100);
    }
  }

  /** The virtual lamp or mover of a session that names no device. */
  public static Device of(Session session) {
    return new Device(
        session.id(),
        session.input().node(),
        session.application().moves() ? VIRTUAL_MOVER : LAMP,
        null,
        1,
        null,
        null);
  }

  public boolean moves() {
    return MOVERS.contains(kind);
  }

  /** Refuses a session that must not have this device. */
  public void checkSuits(Session session) {
    require(
        moves() == session.application().moves(),
        "the " + session.application().type() + " cannot work a " + kind + " device");
    Input input = session.input();
    require(
        !moves()
            || kind.equals(VIRTUAL_MOVER)
            || Input.isLive(input.source())
            || (input.replayMayMove() && input.speed() == 1),
        "a recording or a simulation drives a physical mover only at speed 1, and with"
            + " replayMayMove (--replay-may-move)");
  }

  /** Whether both are one relay, as far as their addresses show. */
  public boolean isSameRelayAs(Device other) {
    return address != null
        && address.equalsIgnoreCase(other.address)
        && relay == other.relay
        && node.equals(other.node);
  }

  /** Leaves out the password. */
  @Override
  public String toString() {
    return kind + " " + id;
  }

  private static String baseUrl(String address) {
    String form =
        "a device's address is HOST, HOST:PORT or an http(s) URL with nothing after the port and no"
            + " password";
    try {
      URI url = new URI(address.contains("://") ? address : "http://" + address);
      String base = url.getScheme() + "://" + url.getRawAuthority();
      require(url.getHost() != null && url.getUserInfo() == null && url.getPort() < 65536, form);
      require(
          base.matches("https?://.{1,260}") && url.toString().matches(Pattern.quote(base) + "/?"),
          form);
      return base;
    } catch (URISyntaxException e) {
      throw new BadInputException(form, e);
    }
  }
}
