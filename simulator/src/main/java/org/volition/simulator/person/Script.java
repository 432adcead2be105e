package org.volition.simulator.person;

import static java.util.Objects.requireNonNull;
import static org.volition.contracts.BadInputException.require;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.Decimals;
import org.volition.contracts.calibration.Protocol;
import org.volition.contracts.calibration.Search;
import org.volition.contracts.frame.Epoch;
import org.volition.contracts.signal.Channel;
import org.volition.contracts.signal.Cue;
import org.volition.contracts.signal.Segment;
import org.volition.recordings.Text;

/**
 * Who a synthetic person is and what they do: the address in {@code synthetic:person=2,seconds=60}.
 *
 * @param person the seed of their traits
 * @param take the seed of everything that differs between two recordings of them
 * @param seconds the length; 0 is endless
 * @param alpha its strength, where 1 is clear and 0 is none
 * @param mains the hum's frequency
 * @param step scales the lids' step when the eyes close for longer than a long blink
 * @param gear what they wear
 * @param cannot the gestures that they do not make when asked
 * @param round the cues that they follow, over and over
 * @param attentive whether they follow a live calibration's cues in place of those
 * @param lids real natural blinking over time, in place of their own
 */
public record Script(
    long person,
    long take,
    double seconds,
    double rate,
    double alpha,
    double mains,
    double step,
    Gear gear,
    List<String> cannot,
    List<Cue> round,
    boolean attentive,
    @Nullable DoubleUnaryOperator lids) {
  private record Range(double usual, double min, double max) {}

  private static final Map<String, Range> NUMBERS =
      Map.ofEntries(
          Map.entry("person", new Range(1, 0, 1e9)),
          Map.entry("take", new Range(1, 0, 1e9)),
          Map.entry("seconds", new Range(0, 0, 86_400)),
          Map.entry("rate", new Range(250, Segment.MIN_RATE, Segment.MAX_RATE)),
          Map.entry("open", new Range(12, 1, 86_400)),
          Map.entry("closed", new Range(8, 0, 86_400)),
          Map.entry("alpha", new Range(1, 0, 10)),
          Map.entry("step", new Range(1, 0, 10)),
          Map.entry("mains", new Range(50, 0, 60)),
          Map.entry("cutoff", new Range(0, 20, 1000)),
          Map.entry("artefacts", new Range(1, 0, 4)),
          Map.entry("eog", new Range(2, 2, 6)));

  /** Among the acts of {@code do}, this one stands for the cues of a live calibration. */
  private static final String CUES = "cues";

  private static final List<String> WORDS =
      List.of("do", "for", "lessons", "angles", "without", "montage", "cannot", "railed", "loose");

  /**
   * Reads settings such as {@code rate=512,do=blink+look-up}. Those left out have their usual
   * value.
   */
  public static Script parse(String address) {
    Set<String> names = new TreeSet<>(NUMBERS.keySet());
    names.addAll(WORDS);
    Map<String, String> given = new HashMap<>();
    for (String pair : address.isEmpty() ? new String[0] : address.split(",", -1)) {
      String[] parts = pair.split("=", 2);
      require(
          names.contains(parts[0].strip()) && parts.length == 2,
          "'" + pair + "' is not NAME=VALUE with a name among " + String.join(", ", names));
      given.put(parts[0].strip(), parts[1].strip());
    }
    Gear gear = gear(given);
    double rate = given.containsKey("rate") ? number(given, "rate") : gear.layout().rate();
    List<Cue> round =
        isCalibrating(given) ? calibration(given, gear.channels(rate)) : routine(given);
    double seconds =
        isCalibrating(given) && !given.containsKey("seconds")
            ? round.get(round.size() - 1).end()
            : number(given, "seconds");
    List<String> cannot = list(given, "cannot");
    cannot.forEach(Routine::checkKnown);
    return new Script(
        (long) number(given, "person"),
        (long) number(given, "take"),
        seconds,
        rate,
        number(given, "alpha"),
        number(given, "mains"),
        number(given, "step"),
        gear,
        cannot,
        round,
        isAttentive(given),
        null);
  }

  public Script blinkingAs(@Nullable DoubleUnaryOperator other) {
    return new Script(
        person, take, seconds, rate, alpha, mains, step, gear, cannot, round, attentive, other);
  }

  /** The script in a live calibration with these cues. */
  Script cuedBy(List<Cue> cues) {
    List<Cue> followed = attentive ? Routine.withRests(cues) : round;
    return new Script(
        person, take, seconds, rate, alpha, mains, step, gear, cannot, followed, attentive, lids);
  }

  List<Site> sites() {
    return gear.sites();
  }

  /** Every cue, in order, until the script ends. */
  Iterator<Cue> cues() {
    double length = round.get(round.size() - 1).end();
    double end = seconds == 0 ? Double.POSITIVE_INFINITY : seconds;
    return LongStream.iterate(0, n -> n + 1)
        .mapToObj(
            n -> {
              Cue cue = round.get((int) (n % round.size()));
              double onset = cue.onset() + length * Math.floorDiv(n, round.size());
              return new Cue(onset, Math.min(cue.duration(), end - onset), cue.label());
            })
        .takeWhile(cue -> cue.onset() < end)
        .iterator();
  }

  private static Gear gear(Map<String, String> given) {
    Layout layout = Layout.named(given.getOrDefault("montage", Layout.LAB.id()));
    double eog = number(given, "eog");
    require(eog == 2 || eog == 6, "eog is 2 or 6");
    require(
        layout == Layout.LAB || !given.containsKey("eog"),
        "only the lab montage has electrodes around the eyes; leave out eog");
    List<Site> sites = layout.sites((int) eog);
    List<Fault> faults = new ArrayList<>();
    for (Fault.Kind kind : Fault.Kind.values()) {
      list(given, kind.id()).forEach(text -> faults.add(Fault.parse(kind, text, sites)));
    }
    double cutoff = given.containsKey("cutoff") ? number(given, "cutoff") : layout.cutoff();
    return new Gear(layout, sites, cutoff, number(given, "artefacts"), faults);
  }

  private static boolean isCalibrating(Map<String, String> given) {
    return given.containsKey("for") || given.containsKey("lessons");
  }

  /** A person who was given something else to do keeps to it, unless it includes the cues. */
  private static boolean isAttentive(Map<String, String> given) {
    boolean busy =
        isCalibrating(given)
            ? !given.containsKey("seconds")
            : Stream.of("do", "open", "closed").anyMatch(given::containsKey);
    return !busy || list(given, "do").contains(CUES);
  }

  private static List<Cue> calibration(Map<String, String> given, List<Channel> channels) {
    List<String> without = list(given, "without");
    if (Search.ID.equals(given.get("for"))) {
      return Protocol.search(channels, without);
    }
    return Protocol.cues(
        given.containsKey("for") ? Protocol.lessonsFor(given.get("for")) : list(given, "lessons"),
        list(given, "angles").stream().map(angle -> (int) Text.number(angle)).toList(),
        without);
  }

  private static List<Cue> routine(Map<String, String> given) {
    require(
        !given.containsKey("without"),
        "without goes with for or lessons; for a gesture that they are unable to make, use cannot");
    if (!given.containsKey("do")) {
      return Routine.ofEyes(number(given, "open"), number(given, "closed"));
    }
    List<String> acts = list(given, "do").stream().filter(act -> !act.equals(CUES)).toList();
    return Routine.of(acts.isEmpty() ? List.of(Epoch.REST) : acts);
  }

  private static List<String> list(Map<String, String> given, String name) {
    return given.containsKey(name) ? List.of(given.get(name).split("\\+", -1)) : List.of();
  }

  private static double number(Map<String, String> given, String name) {
    Range range = requireNonNull(NUMBERS.get(name));
    double value = given.containsKey(name) ? Text.number(given.get(name)) : range.usual();
    require(
        value >= range.min() && value <= range.max(),
        name
            + " is a number from "
            + Decimals.brief(range.min())
            + " to "
            + Decimals.brief(range.max()));
    return value;
  }
}
