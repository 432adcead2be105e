package org.volition.acquisition.source;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.volition.contracts.session.Profile;
import org.volition.contracts.signal.Channel;
import org.volition.contracts.signal.Montage;
import org.volition.contracts.signal.SampleBlock;
import org.volition.contracts.signal.Segment;

/** The channels of a source that are in use, in the order of their slots. */
public record Selection(Source source, List<Integer> positions) {
  /**
   * Finds the profile's electrodes in the source.
   *
   * @param byHand for some electrodes, the label or number of the channel
   */
  public static Selection of(Source source, Profile profile, Map<String, String> byHand) {
    return new Selection(
        source,
        new Montage(source.channels(), byHand).locate(profile.electrodes(), profile.labels()));
  }

  /**
   * These channels as a segment.
   *
   * @throws BadInputException if their rate cannot be used
   */
  public Segment segment(int number) {
    return new Segment(number, channels());
  }

  public List<Channel> channels() {
    return positions.stream().map(source.channels()::get).toList();
  }

  public Iterator<SampleBlock> read() {
    return source.read(positions);
  }
}
