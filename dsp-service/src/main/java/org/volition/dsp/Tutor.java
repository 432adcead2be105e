package org.volition.dsp;

import java.time.Instant;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.volition.contracts.frame.Frame;
import org.volition.contracts.session.CalibrationSettings;
import org.volition.contracts.session.Profile;
import org.volition.contracts.session.Session;
import org.volition.contracts.session.StoredProfile;
import org.volition.contracts.signal.Segment;
import org.volition.contracts.topic.Topics;
import org.volition.dsp.analysis.Take;
import org.volition.streaming.Outgoing;
import org.volition.streaming.Platform;

/** Learns and stores profiles, one at a time, on a thread that no running session waits for. */
final class Tutor implements AutoCloseable {
  private final Platform platform;

  /** Each session has one job at most, so the limit of sessions bounds the queue. */
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(task -> new Thread(task, "tutor"));

  Tutor(Platform platform) {
    this.platform = platform;
  }

  /**
   * The session's {@code last} frame is sent once its profile is stored, so that a finished
   * calibration always has one.
   */
  void learn(Session session, Segment segment, Take take, Frame last) {
    thread.execute(
        () -> {
          try {
            Profile profile = take.learn();
            if (platform.sessions().isRunning(session.id())) {
              int chunks = platform.profiles().putSignal(session.id(), take.signal());
              var teaching =
                  new StoredProfile.Teaching(
                      segment, ((CalibrationSettings) session.application()).cues(), chunks);
              platform
                  .profiles()
                  .table()
                  .put(
                      session.id(),
                      new StoredProfile(
                          session.id(),
                          session.name(),
                          Instant.now(),
                          session.lab(),
                          session.participant(),
                          profile,
                          teaching));
              platform.sender().store(new Outgoing<>(Topics.FRAMES, session.id(), last));
            }
          } catch (RuntimeException e) {
            platform.sessions().fail(session.id(), e);
          }
        });
  }

  @Override
  public void close() {
    thread.shutdownNow();
  }
}
