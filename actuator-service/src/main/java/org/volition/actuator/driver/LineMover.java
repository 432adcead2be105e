package org.volition.actuator.driver;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.volition.contracts.Options;
import org.volition.contracts.device.Motion;

/**
 * A home-built chair that speaks the line protocol of docs/devices.md. A lease runs from the
 * device's own clock in its last answer, so a delayed line cannot prolong it.
 */
final class LineMover implements Mover {
  private static final int LEASE_MILLIS = 350;

  /** An older answer would leave too little of the lease. */
  private static final long FRESH_NANOS = Duration.ofMillis(100).toNanos();

  private static final long ANSWER_NANOS = Duration.ofMillis(150).toNanos();

  private final Wire wire;
  private long sequence;
  private long deviceClock;
  private long answeredAtNanos;
  private Motion current = Motion.STILL;

  LineMover(Options options) {
    wire = new Wire(options.target(), options.baud(115_200));
  }

  @Override
  public void move(Motion motion) throws DeviceException {
    if (motion.moves()
        && (!wire.isOpen()
            || (!current.moves() && System.nanoTime() - answeredAtNanos > FRESH_NANOS))) {
      exchange(Motion.STILL);
    }
    exchange(motion);
  }

  @Override
  public void close() {
    wire.close();
  }

  private void exchange(Motion motion) throws DeviceException {
    sequence = (sequence + 1) % 1_000_000;
    current = Motion.STILL;
    wire.write(
        ("M "
                + sequence
                + " "
                + Math.round(1000 * motion.speed())
                + " "
                + Math.round(1000 * motion.turn())
                + " "
                + ((deviceClock + LEASE_MILLIS) & 0xFFFFFFFFL)
                + "\n")
            .getBytes(US_ASCII));
    Pattern wanted = Pattern.compile("(OK|LATE) " + sequence + " (\\d{1,10})\r?\n");
    long deadline = System.nanoTime() + ANSWER_NANOS;
    StringBuilder heard = new StringBuilder();
    Matcher answer = wanted.matcher(heard);
    while (!answer.reset(heard).find()) {
      if (System.nanoTime() - deadline > 0 || heard.length() > 4096) {
        throw wire.fail("it did not acknowledge within 150 ms");
      }
      heard.append(new String(wire.read(), US_ASCII));
    }
    deviceClock = Long.parseLong(answer.group(2));
    answeredAtNanos = System.nanoTime();
    if (answer.group(1).equals("LATE")) {
      throw new DeviceException("a command reached it too late, and it has stopped");
    }
    current = motion;
  }
}
