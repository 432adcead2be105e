package org.volition.dsp;

import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.volition.contracts.BadInputException;
import org.volition.contracts.frame.Frame;
import org.volition.contracts.session.CalibrationSettings;
import org.volition.contracts.session.Ending;
import org.volition.contracts.session.Profile;
import org.volition.contracts.session.Session;
import org.volition.contracts.session.StoredProfile;
import org.volition.contracts.signal.Segment;
import org.volition.contracts.topic.Topics;
import org.volition.dsp.analysis.Take;
import org.volition.streaming.Platform;
import org.volition.streaming.kafka.Outgoing;
import org.volition.streaming.store.Sessions;
import reactor.core.Disposable;

/**
 * Learns and stores profiles, one at a time, on a thread that no running session waits for. A
 * calibration must leave a profile if it finished, and none if it was stopped or failed. Any
 * service may end the session at any moment, so this is checked after the profile is stored. If the
 * session has ended by then, the profile is withdrawn. If not, any later stop or failure is
 * overwritten with "finished".
 */
@SuppressWarnings("FutureReturnValueIgnored") // the sender counts what it gives up
final class ProfileLearner implements AutoCloseable {
  /** How long the last frame has to go down the pipeline, which then finishes the session. */
  private static final int LAST_FRAME_SECONDS = 2;

  private final Platform platform;
  private final Sessions sessions;

  /** The calibrations whose profile is stored. Each stays here until its session is erased. */
  private final Set<String> taught = ConcurrentHashMap.newKeySet();

  private final Disposable watch;

  /** Each session has one job at most, so the limit of sessions bounds the queue. */
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(task -> new Thread(task, "learner"));

  ProfileLearner(Platform platform) {
    this.platform = platform;
    sessions = platform.sessions();
    watch = sessions.onChange(this::overruleFailure);
  }

  /**
   * Plans a live calibration.
   *
   * @throws BadInputException if it cannot be made on this signal, or its earlier profile is gone
   */
  Take plan(CalibrationSettings settings, Segment segment) {
    return new Take(settings, segment, settings.base().map(this::stored).orElse(null));
  }

  private Profile stored(String id) {
    return platform
        .profiles()
        .table()
        .latest(id)
        .map(StoredProfile::profile)
        .orElseThrow(
            () -> new BadInputException("the profile that it starts from has been erased"));
  }

  /** The session's {@code last} frame is sent once its profile is stored. */
  void learn(Session session, Segment segment, Take take, Frame last) {
    String id = session.id();
    thread.execute(
        () -> {
          try {
            if (sessions.isRunning(id) && keep(session, segment, take, take.learn())) {
              taught.add(id);
              overruleFailure(id);
              platform.sender().post(new Outgoing<>(Topics.FRAMES, id, last));
              CompletableFuture.delayedExecutor(LAST_FRAME_SECONDS, TimeUnit.SECONDS)
                  .execute(() -> sessions.endSoon(id, Ending.FINISHED));
            }
          } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            sessions.fail(id, e);
          }
        });
  }

  @Override
  public void close() {
    watch.dispose();
    thread.shutdownNow();
  }

  /**
   * Stores a profile. Withdraws it and returns false if the session was stopped or failed
   * meanwhile.
   */
  private boolean keep(Session session, Segment segment, Take take, Profile profile) {
    String id = session.id();
    if (!sessions.isRunning(id)) {
      return false;
    }
    CalibrationSettings settings = take.settings();
    // A check's signal is too short to learn from, so it is not kept.
    var teaching =
        settings.check() != null
            ? null
            : new StoredProfile.Teaching(
                segment,
                settings.cues(),
                platform.profiles().putSignal(id, take.signal()),
                settings.teaches());
    var stored =
        new StoredProfile(
            id,
            session.name(),
            Instant.now(),
            session.lab(),
            session.participant(),
            profile,
            teaching);
    boolean stays = false;
    try {
      platform.profiles().table().put(id, stored);
      sessions.catchUp();
      stays = sessions.isRunning(id) || sessions.ending(id).equals(Optional.of(Ending.FINISHED));
      return stays;
    } finally {
      if (!stays) {
        platform.profiles().withdraw(stored);
      }
    }
  }

  private void overruleFailure(String id) {
    if (sessions.get(id).isEmpty()) {
      taught.remove(id);
    } else if (taught.contains(id) && hasEndedBadly(id)) {
      platform
          .sender()
          .deliver(new Outgoing<>(Topics.ENDINGS, id, Ending.FINISHED), () -> hasEndedBadly(id));
    }
  }

  private boolean hasEndedBadly(String id) {
    return sessions.ending(id).filter(ending -> !ending.equals(Ending.FINISHED)).isPresent();
  }
}
