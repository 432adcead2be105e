package org.volition.recordings.table;

import java.nio.file.Path;
import java.util.List;
import org.volition.contracts.BadInputException;

/** A table's rows of data, one at a time. */
final class Rows implements AutoCloseable {
  private final Lines lines;
  private final Head head;
  private final Layout layout;
  private final int needed;
  private List<String> cells = List.of();
  private boolean cutShort;

  Rows(Path file, Head head, Layout layout) {
    this.head = head;
    this.layout = layout;
    needed =
        1 + Math.max(layout.time(), layout.signals().get(layout.signals().size() - 1).position());
    lines = new Lines(file);
  }

  /** Moves to the next row, if there is one. */
  boolean advance() {
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (lines.number() < head.firstLine() || Cells.isComment(line)) {
        continue;
      }
      cells = Cells.split(line, head.separator());
      if (cells.stream().allMatch(String::isEmpty) || cells.equals(head.names())) {
        continue;
      }
      cutShort = cells.size() < needed && !lines.isTerminated();
      if (!cutShort
          && (cells.size() < needed
              || (layout.counter() < 0
                  && !cells.stream().skip(head.width()).allMatch(String::isEmpty)))) {
        throw fault(
            "it has " + cells.size() + " cells, and the table has " + head.width() + " columns");
      }
      return !cutShort;
    }
    return false;
  }

  /** A cell's value; NaN if it is empty, or for column -1. */
  double get(int column) {
    double value = column < 0 ? Double.NaN : Cells.value(cells.get(column));
    if (column >= 0 && Double.isNaN(value) && !Cells.isAbsent(cells.get(column))) {
      String cell = cells.get(column);
      throw fault("'" + cell.substring(0, Math.min(40, cell.length())) + "' is not a number");
    }
    return value;
  }

  double time() {
    return get(layout.time()) * layout.secondsPerUnit();
  }

  /** Whether the file ended within a row. */
  boolean wasCutShort() {
    return cutShort;
  }

  @Override
  public void close() {
    lines.close();
  }

  private BadInputException fault(String cause) {
    return new BadInputException(cause).in("line " + lines.number());
  }
}
