package org.volition.simulator.person;

import static org.volition.contracts.BadInputException.require;

import java.util.ArrayList;
import java.util.List;
import org.volition.contracts.Decimals;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.signal.Cue;
import org.volition.contracts.signal.Segment;
import org.volition.recordings.Text;

/**
 * Who a synthetic person is and what they do: the address in {@code synthetic:person=2,seconds=60}.
 * They keep their eyes open and closed by turns, starting with open.
 *
 * @param person the seed of their traits
 * @param take the seed of everything that differs between two recordings of them
 * @param seconds the length; 0 is endless
 * @param open how long the eyes stay open
 * @param closed how long they stay closed
 * @param alpha its strength, where 1 is clear and 0 is none
 * @param mains the hum's frequency
 */
public record Script(
    long person,
    long take,
    double seconds,
    double rate,
    double open,
    double closed,
    double alpha,
    double mains) {
  private record Setting(String name, double usual, double min, double max) {}

  private static final List<Setting> SETTINGS =
      List.of(
          new Setting("person", 1, 0, 1e9),
          new Setting("take", 1, 0, 1e9),
          new Setting("seconds", 0, 0, 86_400),
          new Setting("rate", 250, Segment.MIN_RATE, Segment.MAX_RATE),
          new Setting("open", 12, 1, 86_400),
          new Setting("closed", 8, 0, 86_400),
          new Setting("alpha", 1, 0, 10),
          new Setting("mains", 50, 0, 60));

  /** Reads settings such as {@code rate=512,closed=4}. Those left out have their usual value. */
  public static Script parse(String address) {
    double[] values = SETTINGS.stream().mapToDouble(Setting::usual).toArray();
    List<String> names = SETTINGS.stream().map(Setting::name).toList();
    for (String pair : address.isEmpty() ? new String[0] : address.split(",", -1)) {
      String[] parts = pair.split("=", 2);
      int position = names.indexOf(parts[0].strip());
      require(
          position >= 0 && parts.length == 2,
          "'" + pair + "' is not NAME=NUMBER with a name among " + String.join(", ", names));
      Setting setting = SETTINGS.get(position);
      values[position] = Text.number(parts[1]);
      require(
          values[position] >= setting.min() && values[position] <= setting.max(),
          setting.name()
              + " is a number from "
              + Decimals.brief(setting.min())
              + " to "
              + Decimals.brief(setting.max()));
    }
    return new Script(
        (long) values[0],
        (long) values[1],
        values[2],
        values[3],
        values[4],
        values[5],
        values[6],
        values[7]);
  }

  boolean areEyesClosedAt(double time) {
    return time % (open + closed) >= open;
  }

  /** What they do, if the script has an end. */
  List<Cue> cues() {
    List<Cue> cues = new ArrayList<>();
    for (double start = 0; start < seconds; start += open + closed) {
      cues.add(new Cue(start, Math.min(open, seconds - start), Gesture.EYES_OPEN));
      if (closed > 0 && start + open < seconds) {
        cues.add(
            new Cue(start + open, Math.min(closed, seconds - start - open), Gesture.EYES_CLOSED));
      }
    }
    return cues;
  }
}
