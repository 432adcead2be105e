package org.volition.recordings.source;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.source.Source;
import org.volition.recordings.edf.EdfFile;
import org.volition.recordings.table.TableFile;

/** Opens a recording of any format, by its content. */
public final class FileSources {
  private FileSources() {}

  /** {@code rate} is that of a table that does not show its own. */
  public static Source open(Path path, @Nullable Double rate) {
    return EdfFile.isBinary(path)
        ? new EdfSource(path)
        : new TableSource(new TableFile(path, rate));
  }
}
