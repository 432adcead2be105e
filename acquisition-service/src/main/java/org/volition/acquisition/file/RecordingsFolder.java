package org.volition.acquisition.file;

import static org.volition.contracts.BadInputException.require;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.volition.contracts.BadInputException;
import org.volition.recordings.InputFiles;

/**
 * The one folder whose files a session may replay. Neither {@code ..} nor a link leads out of it.
 */
public record RecordingsFolder(Path folder) {
  /** The file of that name within the folder. */
  public Path resolve(String name) {
    Path root = folder.toAbsolutePath().normalize();
    Path file = root.resolve(name).normalize();
    String outside = "it is not a file in the recordings folder, " + root;
    require(file.startsWith(root) && Files.exists(file), outside);
    try {
      require(file.toRealPath().startsWith(root.toRealPath()), outside);
      return file;
    } catch (IOException e) {
      throw new BadInputException(InputFiles.reason(e), e);
    }
  }
}
