package org.volition.api.erasure;

import java.util.List;
import java.util.Optional;
import org.volition.api.access.Tokens;
import org.volition.api.recording.Recorder;
import org.volition.api.storage.Storage;
import org.volition.contracts.Owned;
import org.volition.contracts.lab.Account;
import org.volition.contracts.lab.Participant;
import org.volition.contracts.lab.Upload;
import org.volition.contracts.session.Ending;
import org.volition.contracts.session.Session;
import org.volition.contracts.session.StoredProfile;
import org.volition.contracts.topic.Topic;
import org.volition.contracts.topic.Topics;
import org.volition.streaming.Outgoing;
import org.volition.streaming.Platform;
import org.volition.streaming.Table;
import org.volition.streaming.Tables;

/**
 * Erases things with all that belongs to them. The thing itself goes last, so an erasure that is
 * cut short can be asked for again.
 */
public final class Eraser {
  /** The applications that remember something of a participant. */
  public static final List<String> REMEMBERING = List.of("speller", "wheelchair");

  private final Platform platform;
  private final Tables tables;
  private final Recorder recorder;
  private final Storage storage;
  private final Tokens tokens;

  Eraser(Platform platform, Recorder recorder, Storage storage, Tokens tokens) {
    this.platform = platform;
    tables = platform.tables();
    this.recorder = recorder;
    this.storage = storage;
    this.tokens = tokens;
  }

  /** The rows of a topic that are one participant's. */
  public <T extends Owned> List<T> rowsOf(Participant participant, Topic<T> topic) {
    Table<T> table = tables.of(topic);
    table.catchUp();
    return table.rows().values().stream()
        .filter(row -> participant.id().equals(row.participant()))
        .toList();
  }

  public void erase(Participant participant) {
    rowsOf(participant, Topics.USERS).forEach(this::erase);
    rowsOf(participant, Topics.SESSIONS).forEach(this::erase);
    rowsOf(participant, Topics.PROFILES).forEach(this::erase);
    rowsOf(participant, Topics.UPLOADS).forEach(this::erase);
    rowsOf(participant, Topics.ALERTS)
        .forEach(alert -> tables.of(Topics.ALERTS).remove(alert.session()));
    forget(participant.id());
    tables.of(Topics.PARTICIPANTS).remove(participant.id());
  }

  /** A call for help stays until it is acknowledged. */
  public void erase(Session session) {
    platform.sessions().end(session.id(), Ending.stopped("it was erased"));
    recorder.erase(session);
    if (session.participant().equals(session.id())
        && platform.profiles().table().get(session.id()).isEmpty()) {
      forget(session.id());
    }
    platform.sessions().erase(session.id());
    if (session.recorded()) {
      tables.of(Topics.RECORDINGS).remove(session.id());
    }
  }

  public void erase(StoredProfile profile) {
    if (profile.participant().equals(profile.id())) {
      forget(profile.id());
    }
    platform.profiles().erase(profile);
  }

  public void erase(Upload upload) {
    platform.sessions().running().stream()
        .filter(session -> session.input().upload().equals(Optional.of(upload.id())))
        .forEach(
            session ->
                platform.sessions().end(session.id(), Ending.stopped("its upload was erased")));
    Storage.erase(storage.uploads().resolve(upload.id()));
    tables.of(Topics.UPLOADS).remove(upload.id());
    storage.measure();
  }

  public void erase(Account user) {
    tokens.of(user).toList().forEach(tokens::revoke);
    tables.of(Topics.USERS).remove(user.id());
  }

  private void forget(String participant) {
    platform
        .sender()
        .store(
            REMEMBERING.stream()
                .<Outgoing<?>>map(
                    application ->
                        new Outgoing<>(Topics.MEMORIES, participant + "/" + application, null))
                .toList());
  }
}
