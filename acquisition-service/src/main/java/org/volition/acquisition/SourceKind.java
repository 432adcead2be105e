package org.volition.acquisition;

import java.util.ServiceLoader;
import org.volition.contracts.source.Source;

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
