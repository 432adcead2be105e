package org.volition.acquisition.source;

import java.util.ServiceLoader;

/** Opens the sources named {@code kind:address}. Kinds are found by {@link ServiceLoader}. */
public interface SourceKind {
  /** What stands before the colon. */
  String id();

  /**
   * Opens a source.
   *
   * @throws BadInputException if the address is wrong
   */
  Source open(String address);
}
