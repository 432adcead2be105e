package org.volition.launcher.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.volition.contracts.BadInputException.require;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.volition.contracts.BadInputException;
import org.volition.contracts.codec.Json;
import org.volition.contracts.session.Profile;
import org.volition.dsp.analysis.Analyzer;
import org.volition.recordings.InputFiles;
import org.volition.recordings.Text;

/** Reads and writes profiles as files. */
public final class ProfileFile {
  public static final String HELP = "The person's profile, from calibrate.";

  private ProfileFile() {}

  /** Reads a profile, and checks that its detectors can run. */
  public static Profile read(Path file) {
    try {
      Profile profile =
          Profile.CODEC.decode(
              Text.decodeFile(InputFiles.read(file, Profile.MAX_BYTES)).getBytes(UTF_8));
      Analyzer.check(profile);
      return profile;
    } catch (BadInputException e) {
      throw e.in("the profile " + file);
    }
  }

  /** Refuses a place where a profile cannot go, or where it would replace something else. */
  public static void checkWritable(Path file) {
    require(!Files.isDirectory(file), file + " is a folder; name a file for the profile");
    require(
        Files.isDirectory(file.toAbsolutePath().resolveSibling("")),
        file + ": there is no such folder");
    if (Files.isRegularFile(file) && file.toFile().length() > 0) {
      try {
        read(file);
      } catch (BadInputException e) {
        throw new BadInputException(
            file + " exists and is not a profile, so it is left as it is; choose another name", e);
      }
    }
  }

  /** Refuses to write a new profile over the one that it starts from. */
  public static void checkApart(Path earlier, Path file) {
    try {
      require(
          !Files.exists(file) || !Files.isSameFile(earlier, file),
          file + " is the earlier profile, which is left as it is; choose another name");
    } catch (IOException e) {
      throw new BadInputException(file + ": " + InputFiles.reason(e), e);
    }
  }

  /** Writes all of the profile or nothing. */
  public static void write(Profile profile, Path file) {
    String json =
        Json.MAPPER
                .writerWithDefaultPrettyPrinter()
                .writeValueAsString(Profile.CODEC.toTree(profile))
            + "\n";
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) { // a pipe or a terminal
        Files.writeString(file, json);
        return;
      }
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      Path draft = target.resolveSibling(".profile-" + UUID.randomUUID());
      try {
        Files.writeString(draft, json, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new BadInputException(file + " cannot be written: " + InputFiles.reason(e), e);
    }
  }
}
