package org.volition.actuator.driver;

import java.io.ByteArrayOutputStream;
import java.util.stream.IntStream;
import org.volition.contracts.Options;
import org.volition.contracts.device.Motion;

/**
 * A Sabertooth in packet serial mode, with motor 1 on the left. It never answers. Its timeout is
 * lost at power-off, so every order arms it again.
 */
final class Sabertooth implements Mover {
  private static final int AUTOBAUD = 170;
  private static final int SET_TIMEOUT = 14;
  private static final int TIMEOUT_TENTHS = 3;

  private final Wire wire;
  private final int unit;
  private final double topSpeed;
  private final double track;

  Sabertooth(Options options) {
    wire = new Wire(options.target(), options.baud(9600));
    unit = (int) options.number("unit", 128, 128, 135);
    topSpeed = options.number("top", 3, 0.1, 10);
    track = options.number("track", 0.55, 0.05, 2);
  }

  @Override
  public void move(Motion motion) throws DeviceException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    if (!wire.isOpen()) {
      out.write(AUTOBAUD);
    }
    packet(out, SET_TIMEOUT, TIMEOUT_TENTHS);
    motor(out, 0, motion.speed() - motion.turn() * track / 2);
    motor(out, 4, motion.speed() + motion.turn() * track / 2);
    wire.write(out.toByteArray());
  }

  @Override
  public void close() {
    wire.close();
  }

  private void motor(ByteArrayOutputStream out, int forward, double speed) {
    packet(
        out,
        speed < 0 ? forward + 1 : forward,
        (int) Math.round(127 * Math.min(1, Math.abs(speed) / topSpeed)));
  }

  private void packet(ByteArrayOutputStream out, int command, int data) {
    IntStream.of(unit, command, data, (unit + command + data) & 127).forEach(out::write);
  }
}
