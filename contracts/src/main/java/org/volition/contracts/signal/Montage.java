package org.volition.contracts.signal;

import static org.volition.contracts.BadInputException.require;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.volition.contracts.BadInputException;

/**
 * Finds electrodes among a source's channels, however their labels are spelled: {@code O2}, {@code
 * o2..}, {@code EEG O2-Ref} and {@code O2:A1} are all O2. A bipolar channel such as {@code P4-O2}
 * serves when there is nothing better.
 */
public final class Montage {
  private static final Pattern SEPARATORS = Pattern.compile("[^A-Z0-9]+");
  private static final Pattern NOISE =
      Pattern.compile("EEG|REF\\d?|LE|RE|AR|AVG?|CAR|CMS|[AM][12]|A1A2|M1M2|UV|RAW");
  private static final Map<String, String> OLD_NAMES =
      Map.of("T3", "T7", "T4", "T8", "T5", "P7", "T6", "P8");
  private static final int LABELS_LISTED = 12;

  private final List<String> labels;
  private final List<Double> rates;
  private final Map<String, String> byHand;

  /**
   * Describes a source.
   *
   * @param byHand for some electrodes, the label of the channel or its number counted from 1
   */
  public Montage(List<Channel> channels, Map<String, String> byHand) {
    this.labels = channels.stream().map(Channel::label).toList();
    rates = channels.stream().map(Channel::rate).toList();
    this.byHand = byHand;
  }

  /** Whether the channel of this electrode was given by hand. */
  public boolean isMapped(String electrode) {
    return byHand.keySet().stream().anyMatch(electrode::equalsIgnoreCase);
  }

  /**
   * Those of {@code electrodes} that the source has, each on a channel of its own, and those mapped
   * by hand first.
   */
  public List<String> available(List<String> electrodes) {
    Map<Integer, String> byPosition = new LinkedHashMap<>();
    electrodes.stream()
        .sorted(Comparator.comparing(electrode -> !isMapped(electrode)))
        .forEach(
            electrode -> find(electrode).ifPresent(at -> byPosition.putIfAbsent(at, electrode)));
    return List.copyOf(byPosition.values());
  }

  /**
   * As {@link #available}, for electrodes that are only worth trying. It passes over one that
   * several channels could be, and one whose rate is not that of the first.
   */
  public List<String> candidates(List<String> electrodes) {
    List<String> clear = available(electrodes.stream().filter(this::isClear).toList());
    List<Double> own =
        clear.stream().map(electrode -> rates.get(find(electrode).orElseThrow())).toList();
    return IntStream.range(0, clear.size())
        .filter(at -> own.get(at).equals(own.get(0)))
        .mapToObj(clear::get)
        .toList();
  }

  private boolean isClear(String electrode) {
    try {
      return find(electrode).isPresent();
    } catch (BadInputException several) {
      return false;
    }
  }

  public List<String> labels() {
    return labels;
  }

  /** The position of the channel that records {@code electrode}, if there is one. */
  public OptionalInt find(String electrode) {
    for (Map.Entry<String, String> entry : byHand.entrySet()) {
      if (entry.getKey().equalsIgnoreCase(electrode)) {
        return OptionalInt.of(named(entry.getValue()));
      }
    }
    List<String> wanted = sites(electrode);
    List<Predicate<String>> fromBestToWorst =
        List.of(
            label -> label.equalsIgnoreCase(electrode),
            label -> !wanted.isEmpty() && sites(label).equals(wanted),
            label -> wanted.size() == 1 && sites(label).indexOf(wanted.get(0)) == 0,
            label -> wanted.size() == 1 && sites(label).contains(wanted.get(0)));
    for (Predicate<String> matches : fromBestToWorst) {
      int[] found = positions(matches);
      if (found.length > 1) {
        throw new BadInputException(
            "channels "
                + (found[0] + 1)
                + " and "
                + (found[1] + 1)
                + " could both be "
                + electrode
                + "; "
                + howToMap(electrode));
      }
      if (found.length == 1) {
        return OptionalInt.of(found[0]);
      }
    }
    return OptionalInt.empty();
  }

  /**
   * The position of each electrode's channel. A lone channel serves any one electrode.
   *
   * @param earlierLabels for each electrode, a label to try when its name finds nothing
   */
  public List<Integer> locate(List<String> electrodes, List<String> earlierLabels) {
    checkMapped(electrodes);
    List<Integer> positions = new ArrayList<>();
    for (String electrode : electrodes) {
      OptionalInt found = find(electrode);
      if (found.isEmpty()) {
        found = find(earlierLabels.get(positions.size()));
      }
      if (found.isEmpty() && (labels.size() != 1 || electrodes.size() > 1)) {
        throw missing(electrode);
      }
      int position = found.orElse(0);
      require(
          !positions.contains(position),
          "'" + labels.get(position) + "' cannot serve two electrodes; " + howToMap(electrode));
      positions.add(position);
    }
    return positions;
  }

  /** Refuses a mapping by hand of an electrode that is not in use, as it must be a mistake. */
  public void checkMapped(List<String> electrodes) {
    for (String mapped : byHand.keySet()) {
      require(
          electrodes.stream().anyMatch(mapped::equalsIgnoreCase),
          mapped + " is mapped, but the electrodes in use are " + String.join(", ", electrodes));
    }
  }

  /** The name of a source's only channel, which is used for whichever electrode is needed. */
  public String loneName() {
    String label = labels.get(0).strip();
    return byHand.keySet().stream().findFirst().orElse(label.isEmpty() ? "EEG" : label);
  }

  /** The refusal for a source that lacks {@code electrode}. */
  public BadInputException missing(String electrode) {
    return new BadInputException(
        "no channel is " + electrode + " among " + listing() + "; " + howToMap(electrode));
  }

  private int named(String channel) {
    int[] found = positions(label -> label.equalsIgnoreCase(channel.strip()));
    if (found.length == 0 && channel.matches("[1-9]\\d{0,3}")) {
      int number = Integer.parseInt(channel);
      require(number <= labels.size(), "there is no channel " + number + " among " + listing());
      return number - 1;
    }
    require(found.length > 0, "there is no channel '" + channel + "' among " + listing());
    require(found.length == 1, "several channels are '" + channel + "'; give the number of one");
    return found[0];
  }

  private int[] positions(Predicate<String> matches) {
    return IntStream.range(0, labels.size()).filter(i -> matches.test(labels.get(i))).toArray();
  }

  private String listing() {
    if (labels.isEmpty()) {
      return "none";
    }
    String first = labels.stream().limit(LABELS_LISTED).collect(Collectors.joining(", "));
    int more = labels.size() - LABELS_LISTED;
    return more > 0 ? first + " and " + more + " more" : first;
  }

  private static String howToMap(String electrode) {
    return "map it by hand, as " + electrode + "=LABEL or " + electrode + "=NUMBER";
  }

  /** The scalp sites that a label names, without its signal type and its reference. */
  private static List<String> sites(String label) {
    return SEPARATORS
        .splitAsStream(label.toUpperCase(Locale.ROOT).replaceFirst("^EEG", ""))
        .filter(word -> !word.isEmpty() && !NOISE.matcher(word).matches())
        .map(word -> OLD_NAMES.getOrDefault(word, word))
        .toList();
  }
}
