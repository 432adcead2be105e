package org.volition.actuator;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.volition.actuator.driver.DeviceException;
import org.volition.contracts.device.Action;
import org.volition.contracts.device.Command;
import org.volition.contracts.device.Device;
import org.volition.contracts.device.Report;
import org.volition.contracts.device.Report.Outcome;

class SwitchLaneTest {
  private static final Device PLUG =
      new Device("plug", "local", "tasmota", "127.0.0.1", 1, null, null);

  private final Queue<Runnable> threads = new ArrayDeque<>();
  private final List<Boolean> told = new ArrayList<>();
  private final List<Report> reports = new ArrayList<>();
  private final Lane lane =
      new SwitchLane(
          PLUG, device -> this::set, threads::add, (session, report) -> reports.add(report));
  private boolean broken;
  private long sequence;

  @Test
  void refusesWhatASlowDeviceHasNoRoomFor() {
    IntStream.rangeClosed(0, SwitchLane.CAPACITY).forEach(i -> offer(Action.ON, false));

    assertThat(reports).extracting(Report::outcome).containsExactly(Outcome.OVERFLOWED);
    work();
    assertThat(told).hasSize(SwitchLane.CAPACITY);
  }

  @Test
  void reportsAFaultUntilTheDeviceAnswersAgain() {
    broken = true;
    offer(Action.ON, false);
    work();
    broken = false;
    offer(Action.OFF, false);
    work();

    assertThat(reports)
        .containsExactly(
            new Report(Action.ON, 0, Outcome.FAILED, null, null, null, null, "unplugged"),
            new Report(Action.OFF, 0, Outcome.DONE, null, false, null, null, null));
  }

  @Test
  void endsTheLeaseAndDropsTheQueueOfASessionThatHasEnded() {
    offer(Action.ON, true);
    work();
    offer(Action.ON, false);

    lane.patrol(session -> false);
    work();

    assertThat(told).containsExactly(true, false);
    assertThat(lane.isNeeded()).isFalse();
  }

  private void set(boolean on, Duration offAfter) throws DeviceException {
    if (broken) {
      throw new DeviceException("unplugged");
    }
    told.add(on);
  }

  private void offer(Action action, boolean leased) {
    lane.offer(
        Fixtures.SESSION,
        PLUG,
        new Command(1, sequence++, Instant.MAX, action, leased, 0, null, null));
  }

  private void work() {
    threads.remove().run();
  }
}
