package org.volition.contracts;

import org.jspecify.annotations.Nullable;

/** Something that belongs to a lab, and perhaps to one of its participants. */
public interface Owned {
  /** The lab of whatever names none. */
  String DEFAULT_LAB = "main";

  String lab();

  default @Nullable String participant() {
    return null;
  }
}
