package org.volition.contracts.signal;

import static org.volition.contracts.BadInputException.require;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.Decimals;

/**
 * A session's samples from one opening of its source. Sample indices start at zero in each.
 *
 * @param number grows by one each time the source is opened again
 * @param channels the source's channel in each slot, all of one rate
 * @param mapped for each electrode that was mapped by hand for a calibration, its slot's number
 *     from 1; the same for each of a profile's electrodes, if the source lacks a spare one
 * @param trouble why the source gives no signal now
 * @param recordedOnly the channels in the slots after {@code channels}, which nothing analyses
 * @param omissions which of the source's channels the session's recording lacks, and why
 */
public record Segment(
    int number,
    List<Channel> channels,
    Map<String, String> mapped,
    @Nullable String trouble,
    @Nullable List<Channel> recordedOnly,
    @Nullable List<String> omissions) {
  public static final int MAX_CHANNELS = 32;
  public static final int MIN_RATE = 100;
  public static final int MAX_RATE = 2048;

  public Segment {
    require(!channels.isEmpty(), "a segment needs a channel");
    Channel first = channels.get(0);
    for (Channel channel : channels) {
      String sampled = "'" + channel.label() + "' is sampled at " + Decimals.brief(channel.rate());
      require(
          channel.rate() >= MIN_RATE && channel.rate() <= MAX_RATE,
          sampled + " Hz, and Volition needs " + MIN_RATE + " to " + MAX_RATE + " Hz");
      require(
          channel.rate() == first.rate(),
          sampled + " Hz, unlike '" + first.label() + "': choose channels of one rate");
    }
    channels = List.copyOf(channels);
  }

  /** A segment whose channels are all analysed. */
  public Segment(
      int number, List<Channel> channels, Map<String, String> mapped, @Nullable String trouble) {
    this(number, channels, mapped, trouble, null, null);
  }

  /** The channel in each slot, whether it is analysed or only recorded. */
  public List<Channel> slots() {
    return recordedOnly == null
        ? channels
        : Stream.concat(channels.stream(), recordedOnly.stream()).toList();
  }

  public double rate() {
    return channels.get(0).rate();
  }

  public Segment as(int otherNumber, @Nullable String otherTrouble) {
    return new Segment(otherNumber, channels, mapped, otherTrouble, recordedOnly, omissions);
  }
}
