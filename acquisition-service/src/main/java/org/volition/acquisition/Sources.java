package org.volition.acquisition;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.volition.acquisition.file.EdfSource;
import org.volition.acquisition.source.Source;
import org.volition.acquisition.source.SourceKind;
import org.volition.contracts.BadInputException;

/** Opens a source by its name: a file, or {@code kind:address}. */
public final class Sources {
  private static final Pattern KIND = Pattern.compile("([a-z]{2,20}):(.*)");

  private Sources() {}

  /** Whether {@code name} is a file's, and not that of another kind of source. */
  public static boolean isFile(String name) {
    return kinds().noneMatch(kind -> name.startsWith(kind.id() + ":"));
  }

  /**
   * Opens a source.
   *
   * @param files finds the file of a name
   * @throws BadInputException if it cannot be used; the message begins with its name
   */
  public static Source open(String name, Function<String, Path> files) {
    try {
      Matcher parts = KIND.matcher(name);
      if (!parts.matches()) {
        return new EdfSource(files.apply(name));
      }
      Optional<SourceKind> kind =
          kinds().filter(each -> each.id().equals(parts.group(1))).findFirst();
      if (kind.isPresent()) {
        return kind.get().open(parts.group(2));
      }
      try {
        return new EdfSource(files.apply(name));
      } catch (BadInputException e) {
        throw new BadInputException(
            "no kind of source here is called '"
                + parts.group(1)
                + "', and as a file: "
                + e.getMessage(),
            e);
      }
    } catch (InvalidPathException e) {
      throw new BadInputException("this system cannot spell that file name; use a UTF-8 locale", e)
          .in(name);
    } catch (BadInputException e) {
      throw e.in(name);
    }
  }

  private static Stream<SourceKind> kinds() {
    return ServiceLoader.load(SourceKind.class, Sources.class.getClassLoader()).stream()
        .map(ServiceLoader.Provider::get);
  }
}
