package org.volition.contracts.session;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.Names;
import org.volition.contracts.Owned;
import org.volition.contracts.signal.Cue;
import org.volition.contracts.signal.Segment;

/**
 * A profile that the platform keeps.
 *
 * @param participant its own id, if it is nobody's in particular
 * @param teaching absent if it was calibrated elsewhere, or made by a check
 */
public record StoredProfile(
    String id,
    String name,
    Instant createdAt,
    String lab,
    String participant,
    Profile profile,
    @Nullable Teaching teaching)
    implements Owned {
  /** A source named with this and a profile's id replays that profile's calibration. */
  public static final String SOURCE_PREFIX = "calibration:";

  public StoredProfile {
    Names.checkId("a profile's id", id);
    Names.checkText("a profile's name", name, 100);
  }

  /** This one with other content, such as other roles. */
  public StoredProfile with(Profile other) {
    return new StoredProfile(id, name, createdAt, lab, participant, other, teaching);
  }

  /**
   * The calibration behind a profile, from which another method can be learned.
   *
   * @param chunks how many records its signal fills, under the keys {@code ID/0}, {@code ID/1} and
   *     so on, a channel after the other in turn
   * @param families the only ones whose detectors it replaced, if it was added to a profile
   */
  public record Teaching(
      Segment segment, List<Cue> cues, int chunks, @Nullable List<String> families) {
    /** A calibration that taught every family that it has cues for. */
    public Teaching(Segment segment, List<Cue> cues, int chunks) {
      this(segment, cues, chunks, null);
    }
  }
}
