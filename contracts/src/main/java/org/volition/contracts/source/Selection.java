package org.volition.contracts.source;

import static org.volition.contracts.BadInputException.require;

import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volition.contracts.session.Profile;
import org.volition.contracts.signal.Channel;
import org.volition.contracts.signal.Montage;
import org.volition.contracts.signal.SampleBlock;
import org.volition.contracts.signal.Segment;

/**
 * The channels of a source that are in use, in the order of their slots.
 *
 * @param mapped for each electrode that was mapped by hand for a calibration, its slot's number
 *     from 1; the same for each of a profile's electrodes, if the source lacks a spare one
 */
public record Selection(Source source, List<Integer> positions, Map<String, String> mapped) {
  /**
   * The electrodes that a calibration uses when a source has more channels than a session can
   * carry.
   */
  private static final List<String> USEFUL =
      List.of("O1", "O2", "Oz", "Fp1", "Fp2", "Fz", "F7", "F8", "T7", "T8", "C3", "HEOG", "VEOG");

  public static Selection of(Source source, List<Integer> positions) {
    return new Selection(source, positions, Map.of());
  }

  /**
   * Finds the profile's electrodes in the source.
   *
   * @param byHand for some electrodes, the label or number of the channel
   */
  public static Selection of(Source source, Profile profile, Map<String, String> byHand) {
    Placement placement = Placement.of(source.channels(), profile, byHand);
    return new Selection(source, placement.positions(), placement.slots());
  }

  /**
   * Every channel that a calibration may want: those mapped by hand, and the others of the same
   * rate, or else of the commonest.
   */
  public static Selection forCalibration(Source source, Map<String, String> byHand) {
    List<Channel> channels = source.channels();
    require(!channels.isEmpty(), "the source has no signal");
    Montage montage = new Montage(channels, byHand);
    Map<String, Integer> chosen = new LinkedHashMap<>();
    byHand
        .keySet()
        .forEach(electrode -> chosen.put(electrode, montage.find(electrode).orElseThrow()));
    List<Double> rates = channels.stream().map(Channel::rate).toList();
    double rate =
        chosen.values().stream()
            .findFirst()
            .map(rates::get)
            .orElseGet(
                () ->
                    Collections.max(
                        rates,
                        Comparator.<Double>comparingInt(
                            each ->
                                each < Segment.MIN_RATE ? 0 : Collections.frequency(rates, each))));
    Stream<Integer> others =
        Collections.frequency(rates, rate) > Segment.MAX_CHANNELS
            ? USEFUL.stream().flatMap(electrode -> montage.find(electrode).stream().boxed())
            : IntStream.range(0, channels.size()).boxed();
    List<Integer> positions =
        Stream.concat(
                chosen.values().stream(), others.filter(position -> rates.get(position) == rate))
            .distinct()
            .limit(Segment.MAX_CHANNELS)
            .toList();
    if (positions.isEmpty()) {
      throw montage.missing(USEFUL.get(0));
    }
    Map<String, String> mapped = new LinkedHashMap<>();
    chosen.forEach(
        (electrode, position) ->
            mapped.put(electrode, String.valueOf(positions.indexOf(position) + 1)));
    return new Selection(source, positions, mapped);
  }

  /**
   * These channels as a segment.
   *
   * @throws BadInputException if their rate cannot be used
   */
  public Segment segment(int number) {
    return new Segment(number, channels(), mapped, null);
  }

  public List<Channel> channels() {
    return positions.stream().map(source.channels()::get).toList();
  }

  public Iterator<SampleBlock> read() {
    return source.read(positions);
  }
}
