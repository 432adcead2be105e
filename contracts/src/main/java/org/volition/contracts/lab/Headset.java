package org.volition.contracts.lab;

import org.volition.contracts.Names;
import org.volition.contracts.Owned;
import org.volition.contracts.session.Input;

/** A source that an administrator has given to a lab, whose operators choose it by its id. */
public record Headset(String id, String lab, Input input) implements Owned {
  public Headset {
    Names.checkId("a headset's id", id);
    Names.checkId("a lab's id", lab);
  }
}
