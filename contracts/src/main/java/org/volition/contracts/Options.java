package org.volition.contracts;

import static org.volition.contracts.BadInputException.require;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An address and its options, as in {@code /dev/ttyUSB0,baud=115200}. */
public record Options(String target, Map<String, String> given) {
  /** Refuses any option that is not among {@code names}. */
  public static Options parse(String text, String... names) {
    List<String> parts = List.of(text.split(",", -1));
    Map<String, String> given = new HashMap<>();
    for (String part : parts.subList(1, parts.size())) {
      String[] pair = part.split("=", 2);
      require(
          pair.length == 2 && List.of(names).contains(pair[0]),
          names.length == 0
              ? "this address takes no options"
              : "an option is NAME=VALUE, with a name among " + String.join(", ", names));
      given.put(pair[0], pair[1]);
    }
    require(!parts.get(0).isBlank(), "the address is missing");
    return new Options(parts.get(0), given);
  }

  public double number(String name, double usual, double min, double max) {
    String text = given.get(name);
    double value =
        text == null
            ? usual
            : text.matches("\\d{1,9}(\\.\\d{1,9})?") ? Double.parseDouble(text) : Double.NaN;
    require(
        value >= min && value <= max,
        name + " is a number from " + Decimals.brief(min) + " to " + Decimals.brief(max));
    return value;
  }

  public int baud(int usual) {
    return (int) number("baud", usual, 300, 4_000_000);
  }
}
