package org.volition.recordings;

import static java.util.Objects.requireNonNullElse;
import static org.volition.contracts.BadInputException.require;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.volition.contracts.BadInputException;

/** Opens the files that users name, and says in plain words why one cannot be used. */
public final class InputFiles {
  private InputFiles() {}

  public static FileChannel open(Path file) {
    require(!Files.isDirectory(file), "it is a folder, not a file");
    require(Files.isRegularFile(file) || !Files.exists(file), "it is not a regular file");
    try {
      return FileChannel.open(file);
    } catch (IOException e) {
      throw new BadInputException(reason(e), e);
    }
  }

  /** The whole of a small file, which may be a pipe. */
  public static byte[] read(Path file, int maxBytes) {
    require(!Files.isDirectory(file), "it is a folder, not a file");
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(maxBytes + 1);
      require(bytes.length > 0, "the file is empty");
      require(
          bytes.length <= maxBytes, "the file is over the limit of " + maxBytes / 1024 + " KiB");
      return bytes;
    } catch (IOException e) {
      throw new BadInputException(reason(e), e);
    }
  }

  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof FileSystemException failure && failure.getReason() != null) {
      return failure.getReason();
    }
    return requireNonNullElse(e.getMessage(), e.getClass().getSimpleName());
  }
}
