package org.volition.recordings.events;

import static org.volition.contracts.BadInputException.require;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.volition.contracts.BadInputException;
import org.volition.contracts.Names;
import org.volition.contracts.signal.Cue;
import org.volition.recordings.InputFiles;
import org.volition.recordings.Text;

/**
 * Reads the {@code onset}, {@code duration} and {@code trial_type} columns of an events table,
 * whatever its encoding, separator, decimal mark, column order, title rows and empty rows.
 */
public final class EventsReader {
  public static final int MAX_BYTES = 8 << 20;

  private static final List<String> COLUMNS = List.of("onset", "duration", "trial_type");
  private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|', ' ');
  private static final Pattern ABSENT = Pattern.compile("(?i)|n/?a|#n/a|nan|null|none|-");
  private static final int MAX_TITLE_LINES = 100;

  private EventsReader() {}

  /** The table's cues, in order of onset. */
  public static List<Cue> read(Path file) {
    return parse(Text.decodeFile(InputFiles.read(file, MAX_BYTES)));
  }

  static List<Cue> parse(String text) {
    List<String> lines = text.replace('\u00a0', ' ').replace("\u001a", "").lines().toList();
    for (int line = 0; line < Math.min(lines.size(), MAX_TITLE_LINES); line++) {
      for (char separator : SEPARATORS) {
        int[] columns = columns(lines.get(line), separator);
        if (columns[0] >= 0 && columns[2] >= 0) {
          return cues(lines, line, separator, columns);
        }
      }
    }
    throw new BadInputException("no header row names the columns onset, duration and trial_type");
  }

  private static int[] columns(String line, char separator) {
    List<String> names =
        Arrays.stream(prepare(line, separator).split(Pattern.quote(String.valueOf(separator)), -1))
            .map(
                name ->
                    name.replaceAll("[\"#]", "")
                        .strip()
                        .replaceAll("[ -]", "_")
                        .toLowerCase(Locale.ROOT))
            .toList();
    for (String column : COLUMNS) {
      require(
          names.indexOf(column) == names.lastIndexOf(column), "two columns are named " + column);
    }
    return COLUMNS.stream().mapToInt(names::indexOf).toArray();
  }

  private static List<Cue> cues(List<String> lines, int header, char separator, int[] columns) {
    String table =
        lines.stream()
            .skip(header)
            .map(line -> prepare(line, separator))
            .collect(Collectors.joining("\n"));
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setIgnoreEmptyLines(false)
            .setTrailingData(true)
            .get();
    List<Cue> cues = new ArrayList<>();
    try (CSVParser parser = CSVParser.parse(table, format)) {
      Iterator<CSVRecord> rows = parser.iterator();
      int width = rows.next().size();
      while (rows.hasNext()) {
        CSVRecord row = rows.next();
        try {
          cue(row.toList(), columns, width).ifPresent(cues::add);
        } catch (BadInputException e) {
          throw e.in("line " + (header + row.getRecordNumber()));
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException("a quotation mark is never closed", e);
    }
    cues.sort(Comparator.comparingDouble(Cue::onset));
    return cues;
  }

  private static Optional<Cue> cue(List<String> cells, int[] columns, int width) {
    if (cells.stream().allMatch(String::isBlank) || cells.get(0).startsWith("#")) {
      return Optional.empty();
    }
    require(
        cells.stream().skip(width).allMatch(String::isBlank),
        "it has more cells than the header; quote any number with a decimal comma");
    require(cells.size() > Math.max(columns[0], columns[2]), "it has fewer cells than the header");
    String duration =
        columns[1] < 0 || columns[1] >= cells.size() ? "" : cells.get(columns[1]).strip();
    double length = ABSENT.matcher(duration).matches() ? 0 : seconds("duration", duration);
    require(length >= 0, "the duration " + duration + " is negative");
    String label = Names.printable(cells.get(columns[2])).strip();
    return Optional.of(new Cue(seconds("onset", cells.get(columns[0])), length, label));
  }

  private static double seconds(String column, String cell) {
    double value = Text.number(cell);
    if (Double.isNaN(value)) {
      String shown = cell.substring(0, Math.min(cell.length(), 40));
      throw new BadInputException(
          "the " + column + " '" + shown + "' is not a number of seconds, such as 12.5");
    }
    return value;
  }

  /** Columns that were lined up with spaces become columns one space apart. */
  private static String prepare(String line, char separator) {
    return separator == ' ' ? line.strip().replaceAll("\\s+", " ") : line;
  }
}
